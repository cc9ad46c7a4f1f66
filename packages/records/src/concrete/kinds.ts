import { batchSchema, freshTestSchema, valuesOf } from '@castbook/contracts';
import {
  batchWater,
  designWaterOf,
  FRESH_TESTS,
  freshTests,
  hoursBetween,
  judge,
  Refusal,
  say,
  type Check,
  type FreshTest,
  type Instant,
} from '@castbook/engine';
import {
  originalIdOf,
  pourKind,
  verdictOf,
  type Cause,
  type PlantRecord,
  type PourFile,
  type PourKind,
  type RoutineAnswer,
} from '../core';
import { mixOf, pourLimits, releasedAt } from '../pours';

const OUTSIDE_LIMITS = 'Fresh concrete outside its limits';

function loadName({ loadNumber }: { loadNumber: number }): string {
  return `Load ${loadNumber}`;
}

/** Any of a load's entries may say so. */
export function isTurnedAway(file: PourFile, loadNumber: number): boolean {
  const saysSo = [
    ...file.current(batchKind).filter(({ body }) => body.data.turnedAway),
    ...file.current(freshTestKind).filter(({ body }) => body.data.outcome === 'turned-away'),
  ];
  return saysSo.some(({ body }) => body.data.loadNumber === loadNumber);
}

export function wasEverPlaced(file: PourFile, loadNumber: number): boolean {
  const tests = file.whole.ever(freshTestKind).map(({ body }) => body.data);
  return tests.some((test) => test.loadNumber === loadNumber && test.outcome === 'placed');
}

function causeIfPlaced(file: PourFile, loadNumber: number, key: string, title: string) {
  const cause: Cause = { key, title, severity: 'major' };
  return isTurnedAway(file, loadNumber) ? undefined : cause;
}

type LoadRecord = PlantRecord<{ loadNumber: number; turnedAway?: boolean; outcome?: string }>;

/** A bad load is routine if its own entry said that it went back or was adjusted, and so it was. */
function answerToBadLoad(record: LoadRecord, file: PourFile): RoutineAnswer {
  const { turnedAway, outcome } = record.body.data;
  const latest = file.versionsOf(record).findLast((each) => file.isCurrent(each));
  const { loadNumber } = (latest ?? record).body.data;
  const tests = file
    .current(freshTestKind)
    .filter(({ body }) => body.data.loadNumber === loadNumber);
  const placed = tests.filter(
    (test) => test.body.data.outcome === 'placed' && test.measuredAt >= record.measuredAt,
  );
  if (
    isTurnedAway(file, loadNumber) &&
    (turnedAway || outcome !== 'placed') &&
    placed.every((test) => test.measuredAt === record.measuredAt)
  ) {
    return {
      state: 'answered',
      note: say`Load ${loadNumber} was outside its limits, and was turned away.`,
    };
  }
  if (outcome !== 'adjusted') {
    return {
      state: 'unanswered',
      cause: { key: 'fresh-concrete', title: OUTSIDE_LIMITS, severity: 'major' },
    };
  }

  const retests = placed.filter((test) => originalIdOf(test) !== originalIdOf(record));
  const failed = record.body.judgement?.checks.filter(({ verdict }) => verdict === 'fail') ?? [];
  const isRetested = ({ rule }: Check): boolean =>
    retests.some(({ body }) =>
      body.judgement?.checks.some((each) => each.rule === rule && each.measured),
    );
  if (failed.every(isRetested)) {
    return {
      state: 'answered',
      note: say`Load ${loadNumber} was outside its limits, and was adjusted and tested again.`,
    };
  }
  return {
    state: 'awaited',
    gate: 'release',
    need: say`Test load ${loadNumber} again, as it was adjusted.`,
  };
}

/** Fresh concrete can be sampled again until it sets. */
function isStillFresh({ measuredAt }: PlantRecord, file: PourFile, at: Instant): boolean {
  const { presetTime } = mixOf(file).data;
  return !releasedAt(file) && (!presetTime || hoursBetween(measuredAt, at) <= presetTime.value);
}

export const batchKind: PourKind<typeof batchSchema> = pourKind({
  name: 'batch',
  title: 'Batch',
  route: 'batches',
  permission: 'measure',
  step: 'concrete',
  schema: batchSchema,
  label: loadName,
  slot: ({ loadNumber }) => String(loadNumber),
  judge({ data }, file) {
    const { volume, addedWater, aggregates, cementitious, designWater } = valuesOf(data);
    const { ranges, waterPerVolume } = valuesOf(mixOf(file).data);
    const input = {
      addedWater,
      aggregates,
      cementitious,
      designWater:
        designWater ?? (volume && waterPerVolume && designWaterOf(volume, waterPerVolume)),
      mix: { waterRatio: ranges?.waterRatio },
    };
    const judgement = judge(batchWater, input, pourLimits(file));
    // A ticket that only traces its lots has nothing to judge.
    return judgement.checks.length > 0 ? judgement : undefined;
  },
  cause(record, file) {
    if (verdictOf(record) !== 'fail') return undefined;
    const { loadNumber } = record.body.data;
    return causeIfPlaced(file, loadNumber, 'batch-water', 'Batch water outside its limits');
  },
  routineAnswer: answerToBadLoad,
  canMeasureAgain: isStillFresh,
});

/** Unit weight is taken once in a pour, and every other test on each load that is sampled. */
function testsNotDue(file: PourFile, loadNumber: number, correctedId?: string): FreshTest[] {
  const others = file
    .current(freshTestKind)
    .filter(({ id, body }) => id !== correctedId && body.data.outcome === 'placed')
    .map(({ body }) => body.data)
    .filter((test) => !isTurnedAway(file, test.loadNumber));
  const isTaken = (name: FreshTest): boolean =>
    others.some((test) => test[name] && (name === 'unitWeight' || test.loadNumber === loadNumber));
  const taken = (Object.keys(FRESH_TESTS) as FreshTest[]).filter(isTaken);
  return taken.includes('slump') || taken.includes('slumpFlow')
    ? [...new Set<FreshTest>([...taken, 'slump', 'slumpFlow'])]
    : taken;
}

export const freshTestKind: PourKind<typeof freshTestSchema> = pourKind({
  name: 'fresh-test',
  title: 'Fresh concrete test',
  route: 'fresh-tests',
  permission: 'measure',
  step: 'concrete',
  schema: freshTestSchema,
  label: loadName,
  admit({ data }) {
    if (Object.keys(FRESH_TESTS).some((test) => data[test as FreshTest])) return;
    throw new Refusal('slump', 'Enter at least one test.');
  },
  judge({ data, corrects }, file) {
    const { slump, slumpFlow, air, unitWeight, temperature } = valuesOf(data);
    const { ranges, waterReducer } = valuesOf(mixOf(file).data);
    const mix = { ...ranges, waterReducer };
    const notDue = testsNotDue(file, data.loadNumber, corrects?.id);
    const input = { slump, slumpFlow, air, unitWeight, temperature, mix, notDue };
    return judge(freshTests, input, pourLimits(file));
  },
  cause(record, file) {
    const { loadNumber, outcome } = record.body.data;
    if (verdictOf(record) !== 'fail' || outcome !== 'placed') return undefined;
    return causeIfPlaced(file, loadNumber, 'fresh-concrete', OUTSIDE_LIMITS);
  },
  routineAnswer: answerToBadLoad,
  canMeasureAgain: isStillFresh,
});
