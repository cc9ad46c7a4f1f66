import { bedRemovalSchema } from '@castbook/contracts';
import {
  type Band,
  CURING_RULES,
  type Instant,
  judge,
  leavingBed,
  LimitBook,
  type Rule,
  say,
} from '@castbook/engine';
import {
  type GateCondition,
  type PourFile,
  pourKind,
  type PourKind,
  type Remark,
  verdictOf,
  whenFailed,
} from '../core';
import {
  firstLoadedAt,
  lineOf,
  linePiece,
  marksOf,
  pieceLimits,
  pourLimits,
  revisedViewsOf,
} from '../pours';
import { isTemperatureFresh, refuseBeforePlacing } from './kinds';

/** What a piece's own project allows its product under one rule. */
export function bandOfPiece(file: PourFile, pieceId: string, rule: Rule): Band | undefined {
  const { product } = linePiece(file, pieceId).mark.data;
  return new LimitBook(pieceLimits(file, pieceId)).band(rule.id, { product });
}

export function needsBedRemoval(file: PourFile): boolean {
  return [file, ...revisedViewsOf(file)].some((view) =>
    lineOf(view).some(({ id }) => bandOfPiece(view, id, CURING_RULES.leavingBed)),
  );
}

/** Pieces may cool on the bed after their strands are cut, so this is not part of the detensioning. */
export const bedRemovalKind: PourKind<typeof bedRemovalSchema> = pourKind({
  name: 'bed-removal',
  title: 'Temperatures on leaving the bed',
  route: 'bed-removals',
  permission: 'measure',
  step: 'curing',
  schema: bedRemovalSchema,
  admit: refuseBeforePlacing,
  doubts({ measuredAt }, file) {
    if (isAfterRelease(file, measuredAt)) return [];
    const question = say`No release is recorded by this time, and only a reading from after it counts.`;
    return [{ field: 'measuredAt', question }];
  },
  judge({ data }, file) {
    const input = {
      concreteTemperature: data.concreteTemperature.value,
      airTemperature: data.airTemperature.value,
      products: [...new Set(marksOf(file).map((mark) => mark.data.product))],
    };
    const judgement = judge(leavingBed, input, pourLimits(file));
    return judgement.checks.length > 0 ? judgement : undefined;
  },
  cause: whenFailed({
    key: 'leaving-bed',
    title: 'Left the bed too warm for the air',
    severity: 'major',
  }),
  canMeasureAgain: isTemperatureFresh,
});

function isAfterRelease(file: PourFile, at: Instant): boolean {
  const released = firstLoadedAt(file);
  return released !== undefined && released <= at;
}

export function bedRemovalConditions(file: PourFile, pieceId: string): GateCondition[] {
  if (!bandOfPiece(file, pieceId, CURING_RULES.leavingBed)) return [];
  const readings = file.current(bedRemovalKind);
  const failures = readings.filter((reading) => verdictOf(reading) === 'fail');
  const isRead = readings.some(
    (reading) => isAfterRelease(file, reading.measuredAt) && verdictOf(reading) !== 'incomplete',
  );
  const verdictOtherwise = isRead ? 'pass' : 'incomplete';
  const lacking = isRead
    ? undefined
    : say`Read the concrete and the air as the pieces are lifted out, after release.`;
  return [
    {
      key: 'leaving-bed',
      title: 'Temperatures on leaving the bed',
      task: 'Record the temperatures on leaving the bed',
      step: 'curing',
      verdict: failures.length > 0 ? 'fail' : verdictOtherwise,
      detail: failures.length > 0 ? say`The concrete was too much warmer than the air.` : lacking,
      failures,
      verdictOtherwise,
    },
  ];
}

export function bedRemovalRemarks(file: PourFile): Remark[] {
  return file
    .current(bedRemovalKind)
    .filter(({ body }) => !body.judgement)
    .map(({ body: { data } }) => ({
      title: 'Not judged',
      detail: say`On leaving the bed, the concrete was at ${data.concreteTemperature.typed} and the air at ${data.airTemperature.typed}.`,
    }));
}
