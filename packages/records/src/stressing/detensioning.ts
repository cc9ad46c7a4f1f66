import type { detensioningSchema } from '@castbook/contracts';
import {
  detensioning,
  type DetensioningInput,
  judge,
  quantity,
  Refusal,
  say,
  STRAND_SIZES,
  STRESSING_RULES,
} from '@castbook/engine';
import { type GateCondition, type PourFile, pourKind, type PourKind } from '../core';
import { DETENSIONING, marksOf, placedAt, pourLimits, releasedAt, shipmentKind } from '../pours';
import { bedPatternOf } from './bed-pattern';
import { sheetsOf } from './sheet';

export function strandsOnBed(file: PourFile): DetensioningInput['strands'] {
  const drawn = marksOf(file).flatMap(({ data }) => {
    const { strandSize: size, finalForce } = data;
    return [{ size, finalForce }, ...(data.strandGroups ?? [])];
  });
  const sheets = sheetsOf(file).map(({ body }) => body.data);
  return (sheets.length > 0 ? sheets : drawn).flatMap(({ size, finalForce }) => {
    if (!size || !finalForce) return [];
    const { area, diameter } = STRAND_SIZES[size];
    return { stress: quantity(finalForce.value / area, 'psi'), diameter };
  });
}

export const detensioningKind: PourKind<typeof detensioningSchema> = pourKind({
  ...DETENSIONING,
  route: 'detensionings',
  permission: 'measure',
  step: 'release',
  slot: () => 'detensioning',
  admit({ measuredAt }, file) {
    const placed = placedAt(file);
    if (placed && measuredAt < placed) {
      throw new Refusal('measuredAt', 'This is before the concrete was placed.');
    }
  },
  doubts({ measuredAt }, file) {
    const released = releasedAt(file);
    if (released && released <= measuredAt) return [];
    const question = say`No release is recorded by this time, and strands are cut only after it.`;
    return [{ field: 'measuredAt', question }];
  },
  judge({ data: { slip, restraintsFreed } }, file) {
    const input = { slip: slip?.value, restraintsFreed, strands: strandsOnBed(file) };
    const judgement = judge(detensioning, input, pourLimits(file));
    return judgement.checks.length > 0 ? judgement : undefined;
  },
  cause({ body: { data, judgement } }) {
    const failed = judgement?.checks.filter(({ verdict }) => verdict === 'fail') ?? [];
    if (data.outcome === 'in-sequence' && failed.length === 0) return undefined;
    const hasSlipped = failed.some(({ rule }) => rule === STRESSING_RULES.slip.id);
    const title = hasSlipped
      ? 'Strands slipped too far'
      : 'Strands were not detensioned as planned';
    const fingerprint = [
      data.outcome,
      ...failed.map(({ rule, measured }) => `${rule} ${measured?.value}`),
    ].join(' ');
    return { key: 'detensioning', title, severity: 'major', fingerprint };
  },
  canMeasureAgain: (_record, file) => file.current(shipmentKind).length === 0,
});

export function isPretensioned(file: PourFile): boolean {
  return bedPatternOf(file) !== undefined || sheetsOf(file).length > 0;
}

export function detensioningConditions(file: PourFile): GateCondition[] {
  if (!isPretensioned(file)) return [];
  const record = file.latest(detensioningKind);
  const verdict = record ? (record.body.judgement?.verdict ?? 'pass') : 'incomplete';
  const unjudged = record?.body.judgement?.checks.find((check) => check.verdict === 'incomplete');
  return [
    {
      key: 'detensioning',
      title: 'Detensioning recorded',
      task: 'Record the detensioning',
      step: 'release',
      verdict,
      detail: unjudged?.note,
      failures: record && verdict === 'fail' ? [record] : [],
      verdictOtherwise: unjudged ? 'incomplete' : 'pass',
    },
  ];
}
