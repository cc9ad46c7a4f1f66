import { isTyped, Problem, type slipConfirmationSchema } from '@castbook/contracts';
import { type Check, type Instant, MINUTE_MS, Refusal } from '@castbook/engine';
import { canonicalJson } from '@castbook/ledger';
import {
  pieceIdOf,
  type PlantRecord,
  type PourFile,
  pourKind,
  type PourKind,
  sourceOf,
} from '../core';
import { nonconformancesOf, SLIP_CONFIRMATION, slipsOf } from '../nonconformances';
import { workKindOf } from '../work-features';
import { badNewsOf } from './find';

export const MINUTES_TO_CORRECT_A_SLIP = 10;

/** When its author saved it: on the tablet, if it waited there. */
export function timeEntered({ body, receivedAt }: PlantRecord): Instant {
  return body.enteredAt ?? receivedAt;
}

/** Values that are typed with no unit. */
const PLAIN_VALUES = ['note', 'answer', 'wires', 't50Seconds', 'stabilityIndex', 'penetrationMm'];

/** All that says what was measured, without the values that a finger can get wrong. */
function withoutValues(data: unknown): unknown {
  if (isTyped(data)) return true;
  if (Array.isArray(data)) return data.map(withoutValues);
  if (typeof data !== 'object' || data === null) return data;
  const fields = Object.entries(data).filter(([name]) => !PLAIN_VALUES.includes(name));
  return Object.fromEntries(fields.map(([name, value]) => [name, withoutValues(value)]));
}

/** The failures that these entries were, or led to. */
function failuresFrom(file: PourFile, entries: PlantRecord[]): PlantRecord[] {
  const failures = new Set([
    ...badNewsOf(file).map(({ record }) => record),
    ...nonconformancesOf(file).flatMap((nonconformance) => nonconformance.failures),
  ]);
  return [...failures].filter((failure) => entries.includes(sourceOf(failure, file.records)));
}

function passesWhatFailed(correction: PlantRecord, mistyped: PlantRecord[]): boolean {
  const checksOf = ({ body }: PlantRecord): Check[] => body.judgement?.checks ?? [];
  return mistyped
    .flatMap(checksOf)
    .filter(({ verdict }) => verdict === 'fail')
    .every(({ rule }) =>
      checksOf(correction).some((each) => each.rule === rule && each.verdict === 'pass'),
    );
}

/** Why a correction cannot be confirmed as a typing slip at this time. Undefined if it can. */
export function obstacleToSlip(
  file: PourFile,
  correction: PlantRecord,
  at: Instant,
): string | undefined {
  const mistyped = file.versionsOf(correction).filter((each) => each !== correction);
  const [first] = mistyped;
  if (!first || !file.isCurrent(correction))
    return 'This is not the latest correction of an entry.';
  if (failuresFrom(file, mistyped).length === 0)
    return 'What it corrected was not outside a limit.';
  if (!workKindOf(correction)?.canMeasureAgain?.(correction, file, at)) {
    return 'This can no longer be measured again, so an engineer must decide.';
  }
  if (mistyped.some(({ author }) => author.id !== correction.author.id)) {
    return 'Only the author of an entry can correct it as a typing slip.';
  }
  const delay = Math.abs(Date.parse(timeEntered(correction)) - Date.parse(timeEntered(first)));
  if (delay > MINUTES_TO_CORRECT_A_SLIP * MINUTE_MS) {
    return `It was corrected after more than ${MINUTES_TO_CORRECT_A_SLIP} minutes, so an engineer must decide.`;
  }
  const whatOf = ({ body, measuredAt }: PlantRecord): string =>
    canonicalJson([withoutValues(body.data), measuredAt]);
  if (mistyped.some((each) => whatOf(each) !== whatOf(correction))) {
    return 'The correction changes more than the values, so an engineer must decide.';
  }
  const isSound =
    failuresFrom(file, [correction]).length === 0 && passesWhatFailed(correction, mistyped);
  return isSound ? undefined : 'The corrected value does not pass either.';
}

/** The corrections that wait for a second person. */
export function slipsToConfirm(file: PourFile, at: Instant): PlantRecord[] {
  const confirmed = slipsOf(file).map(({ correction }) => correction.id);
  return file.records.filter(
    (record) =>
      record.body.corrects && !confirmed.includes(record.id) && !obstacleToSlip(file, record, at),
  );
}

export const slipConfirmationKind: PourKind<typeof slipConfirmationSchema> = pourKind({
  ...SLIP_CONFIRMATION,
  route: 'slip-confirmations',
  permission: 'measure',
  step: 'nonconformance',
  final: true,
  timeless: true,
  projectOf: ({ correctionId }, file) => file.record(correctionId)?.projectId ?? undefined,
  admit({ data, author, enteredAt, measuredAt }, file) {
    const correction = file.record(data.correctionId);
    if (!correction) throw new Refusal('correctionId', 'This pour has no such entry.');
    if (data.pieceId && data.pieceId !== pieceIdOf(correction)) {
      throw new Refusal('pieceId', 'The correction is not about this piece.');
    }
    if (correction.author.id === author.id) {
      throw new Problem(
        'forbidden',
        'You made this entry. Anyone else on the staff can confirm it.',
      );
    }
    const obstacle = obstacleToSlip(file, correction, enteredAt ?? measuredAt);
    if (obstacle) throw new Problem('conflict', obstacle, { field: 'correctionId' });
  },
});
