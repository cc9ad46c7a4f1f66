import { type batchSchema, type freshTestSchema, valuesOf } from '@castbook/contracts';
import {
  batchWater,
  designWaterOf,
  FRESH_TESTS,
  freshTests,
  judge,
  Refusal,
  type FreshTest,
  type Instant,
} from '@castbook/engine';
import {
  pourKind,
  verdictOf,
  type Cause,
  type PlantRecord,
  type PourFile,
  type PourKind,
} from '../core';
import { mixOf, pourLimits, releasedAt } from '../pours';
import { answerToBadLoad, isBeforeSet, OUTSIDE_LIMITS } from './bad-loads';
import { BATCH, FRESH_TEST } from './names';
import { isTurnedAway } from './turned-away';

function loadName({ loadNumber }: { loadNumber: number }): string {
  return `Load ${loadNumber}`;
}

function causeIfPlaced(file: PourFile, loadNumber: number, key: string, title: string) {
  const cause: Cause = { key, title, severity: 'major' };
  return isTurnedAway(file, loadNumber) ? undefined : cause;
}

/** Fresh concrete can be sampled again until it sets. */
function isStillFresh(record: PlantRecord, file: PourFile, at: Instant): boolean {
  return !releasedAt(file) && isBeforeSet(record, file, at);
}

export const batchKind: PourKind<typeof batchSchema> = pourKind({
  ...BATCH,
  route: 'batches',
  permission: 'measure',
  step: 'concrete',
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
  ...FRESH_TEST,
  route: 'fresh-tests',
  permission: 'measure',
  step: 'concrete',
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
