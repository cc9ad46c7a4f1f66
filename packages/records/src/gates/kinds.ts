import {
  GATE_NAMES,
  GATE_OUTCOME_NAMES,
  gateOverrideSchema,
  gateResultSchema,
} from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { badNewsOf } from '../bad-news';
import { isOf, pourKind, type PourFile } from '../core';
import { strengthTestKind } from '../cylinders';
import { projectsOf } from '../pours';

const DONE_TOO_SOON = {
  pour: 'Placed before its conditions were met',
  release: 'Released before its conditions were met',
  ship: 'Shipped before its conditions were met',
};

/** The project of the record that a condition's key names, such as a piece's place on the bed. */
export function projectOfKey(key: string, file: PourFile): string | undefined {
  return (
    file.records.find(({ id, projectId }) => projectId && key.includes(id))?.projectId ?? undefined
  );
}

/** An override of one project's conditions is that project's alone, and so is its reason. */
export const gateOverrideKind = pourKind({
  name: 'gate-override',
  title: 'Gate overridden',
  route: 'gate-overrides',
  permission: 'decide',
  step: 'plan',
  final: true,
  schema: gateOverrideSchema,
  label: ({ gate }) => GATE_NAMES[gate],
  projectOf({ conditionKeys }, file) {
    const [only, ...others] = new Set(conditionKeys.map((key) => projectOfKey(key, file)));
    return others.length === 0 ? only : undefined;
  },
  admit({ data }, file) {
    const owners = new Set(data.conditionKeys.map((key) => projectOfKey(key, file)));
    if (!data.pieceId && owners.size > 1 && projectsOf(file).length > 1) {
      const message = "Override what the pour shares, and each project's own, one at a time.";
      throw new Refusal('conditionKeys', message);
    }
    if ((data.gate === 'ship') === (data.pieceId !== undefined)) return;
    throw new Refusal('pieceId', 'The ship gate is for one piece, and the others for the pour.');
  },
});

/** A low release test opens no nonconformance of its own, so it is the evidence of this one. */
function lowTestsAndBreaks(file: PourFile, projectId?: string): string[] {
  return badNewsOf(file).flatMap(({ record, answer }) => {
    const isOpen = answer.state === 'unanswered' || answer.state === 'awaited';
    if (
      !isOpen ||
      !isOf(strengthTestKind, record) ||
      record.projectId !== (projectId ?? record.projectId)
    )
      return [];
    return record.body.data.purpose === 'release' ? [record.id, ...record.body.data.breakIds] : [];
  });
}

/** What a gate found when its work was done. A shared pour has one for each project. */
export const gateResultKind = pourKind({
  name: 'gate-result',
  title: 'Gate',
  permission: 'measure',
  step: 'plan',
  final: true,
  schema: gateResultSchema,
  label: ({ gate, outcome }) => `${GATE_NAMES[gate]}. ${GATE_OUTCOME_NAMES[outcome]}`,
  projectOf: (result) => result.projectId,
  cause({ body: { data } }, file) {
    if (data.outcome !== 'unmet') return undefined;
    return {
      key: `gate:${data.gate}`,
      title: DONE_TOO_SOON[data.gate],
      severity: data.gate === 'pour' ? 'major' : 'critical',
      measurementIds: data.gate === 'release' ? lowTestsAndBreaks(file, data.projectId) : [],
      fingerprint: JSON.stringify([data.pieceId, data.waivedKeys]),
    };
  },
});
