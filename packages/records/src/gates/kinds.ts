import { GATE_NAMES, gateOverrideSchema, gateResultSchema } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { pourKind } from '../core';

const DONE_TOO_SOON = {
  pour: 'Placed before its conditions were met',
  release: 'Released before its conditions were met',
  ship: 'Shipped before its conditions were met',
};

export const gateOverrideKind = pourKind({
  name: 'gate-override',
  title: 'Gate overridden',
  route: 'gate-overrides',
  permission: 'decide',
  step: 'plan',
  final: true,
  schema: gateOverrideSchema,
  label: ({ gate }) => GATE_NAMES[gate],
  admit({ data }) {
    if ((data.gate === 'ship') === (data.pieceId !== undefined)) return;
    throw new Refusal('pieceId', 'The ship gate is for one piece, and the others for the pour.');
  },
});

/** What a gate found when its work was done. A shared pour has one for each project. */
export const gateResultKind = pourKind({
  name: 'gate-result',
  title: 'Gate',
  permission: 'measure',
  step: 'plan',
  final: true,
  schema: gateResultSchema,
  label: ({ gate }) => GATE_NAMES[gate],
  projectOf: (result) => result.projectId,
  cause({ body: { data } }) {
    if (data.outcome !== 'unmet') return undefined;
    return {
      key: `gate:${data.gate}`,
      title: DONE_TOO_SOON[data.gate],
      severity: data.gate === 'pour' ? 'major' : 'critical',
      fingerprint: JSON.stringify([data.pieceId, data.waivedKeys]),
    };
  },
});
