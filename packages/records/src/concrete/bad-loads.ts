import { atMost, baseOf, type Check, hoursBetween, type Instant, say } from '@castbook/engine';
import { originalIdOf, type PlantRecord, type PourFile, type RoutineAnswer } from '../core';
import { type LoadLabel, mixOfEntry } from './load-mix';
import { FRESH_TEST } from './names';
import { turningAway } from './turned-away';

export const OUTSIDE_LIMITS = 'Fresh concrete outside its limits';

type LoadRecord = PlantRecord<LoadLabel & { turnedAway?: boolean; outcome?: string }>;

/** Once a load has set, it can be neither tested again nor sent back. */
export function isBeforeSet(
  { measuredAt, body }: LoadRecord,
  file: PourFile,
  at: Instant,
): boolean {
  const { presetTime } = mixOfEntry(file, body.data).data;
  return !presetTime || hoursBetween(measuredAt, at) <= presetTime.value;
}

/** A retest that fails has its own answer. One that passes must pass the very limits that were failed. */
function answersCheck({ rule, lower, upper }: Check, retest: Check): boolean {
  if (retest.rule !== rule || !retest.measured) return false;
  const measured = baseOf(retest.measured);
  const isWithin =
    (!lower || atMost(baseOf(lower), measured)) && (!upper || atMost(measured, baseOf(upper)));
  return isWithin || retest.verdict === 'fail';
}

function isRetested(record: LoadRecord, retests: PlantRecord[]): boolean {
  const checksOf = ({ body }: PlantRecord): Check[] => body.judgement?.checks ?? [];
  return checksOf(record)
    .filter(({ verdict }) => verdict === 'fail')
    .every((failed) => retests.flatMap(checksOf).some((each) => answersCheck(failed, each)));
}

/** A bad load is routine if its own entry said that it went back or was adjusted, and so it was. */
export function answerToBadLoad(record: LoadRecord, file: PourFile): RoutineAnswer {
  const { turnedAway, outcome } = record.body.data;
  const latest = file.versionsOf(record).findLast((each) => file.isCurrent(each));
  const { loadNumber } = (latest ?? record).body.data;
  const isInTime = ({ measuredAt }: PlantRecord): boolean => isBeforeSet(record, file, measuredAt);
  const answered = (how: string): RoutineAnswer => ({
    state: 'answered',
    note: say`Load ${loadNumber} was outside its limits, and was ${how}.`,
  });
  const awaited = (need: string): RoutineAnswer => ({
    state: 'awaited',
    gate: 'release',
    need: [need],
  });

  const placed = file.current(FRESH_TEST).filter(({ body: { data }, measuredAt }) => {
    const isPlaced = data.loadNumber === loadNumber && data.outcome === 'placed';
    return isPlaced && measuredAt >= record.measuredAt;
  });
  if (turningAway(file, loadNumber).some(isInTime) && (turnedAway || outcome !== 'placed')) {
    if (placed.every((test) => test.measuredAt === record.measuredAt))
      return answered('turned away');
    return awaited(
      `A later test says that load ${loadNumber} was placed. If that was the next load, correct its number.`,
    );
  }
  if (outcome !== 'adjusted') {
    const cause = { key: 'fresh-concrete', title: OUTSIDE_LIMITS, severity: 'major' } as const;
    return { state: 'unanswered', cause };
  }

  // Renumbering an entry must not lend it a test that another load had passed already.
  const since = loadNumber === record.body.data.loadNumber ? '' : (latest?.receivedAt ?? '');
  const retests = placed.filter(
    (test) =>
      originalIdOf(test) !== originalIdOf(record) && isInTime(test) && test.receivedAt >= since,
  );
  return isRetested(record, retests)
    ? answered('adjusted and tested again')
    : awaited(`Test load ${loadNumber} again, as it was adjusted.`);
}
