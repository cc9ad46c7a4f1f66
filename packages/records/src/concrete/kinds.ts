import { type batchSchema, type freshTestSchema, valuesOf } from '@castbook/contracts';
import {
  flowTestsOf,
  FRESH_TESTS,
  type FreshTest,
  freshTests,
  type Instant,
  isBatchingRule,
  judge,
  Refusal,
} from '@castbook/engine';
import type * as z from 'zod/mini';
import {
  type Cause,
  type PlantRecord,
  type PourFile,
  pourKind,
  type PourKind,
  verdictOf,
} from '../core';
import { pourLimits, releasedAt } from '../pours';
import { answerToBadLoad, isBeforeSet, OUTSIDE_LIMITS } from './bad-loads';
import { batchOfTest, doubtsOfTotal, judgeTicket, refuseImpossibleMoisture } from './judge-ticket';
import {
  doubtsOfLoadMix,
  type LoadLabel,
  loadName,
  mixOfEntry,
  refuseUnplannedFaceMix,
} from './load-mix';
import { BATCH, FRESH_TEST } from './names';
import { isTurnedAway } from './turned-away';

function causeIfPlaced(file: PourFile, loadNumber: number, key: string, title: string) {
  const cause: Cause = { key, title, severity: 'major' };
  return isTurnedAway(file, loadNumber) ? undefined : cause;
}

/** Fresh concrete can be sampled again until it sets. */
function isStillFresh(record: PlantRecord<LoadLabel>, file: PourFile, at: Instant): boolean {
  return !releasedAt(file) && isBeforeSet(record, file, at);
}

export const batchKind: PourKind<typeof batchSchema> = pourKind({
  ...BATCH,
  route: 'batches',
  permission: 'measure',
  step: 'concrete',
  label: loadName,
  slot: ({ loadNumber }) => String(loadNumber),
  admit(entry, file) {
    refuseUnplannedFaceMix(entry, file);
    refuseImpossibleMoisture(entry.data);
  },
  doubts: (entry, file) => [...doubtsOfLoadMix(entry, file), ...doubtsOfTotal(entry.data)],
  judge: judgeTicket,
  cause({ body }, file) {
    const failed = body.judgement?.checks.filter(({ verdict }) => verdict === 'fail') ?? [];
    if (failed.length === 0) return undefined;
    const { loadNumber } = body.data;
    return failed.some(({ rule }) => isBatchingRule(rule))
      ? causeIfPlaced(file, loadNumber, 'batch-ticket', 'Batch ticket outside its limits')
      : causeIfPlaced(file, loadNumber, 'batch-water', 'Batch water outside its limits');
  },
  routineAnswer: answerToBadLoad,
  canMeasureAgain: isStillFresh,
});

/** The field of a fresh test in which a test is entered. */
export function fieldOfTest(test: FreshTest): Exclude<FreshTest, 'jRing'> | 'jRingFlow' {
  return test === 'jRing' ? 'jRingFlow' : test;
}

function testsIn(data: z.output<typeof freshTestSchema>): FreshTest[] {
  const tests = Object.keys(FRESH_TESTS) as FreshTest[];
  return tests.filter((test) => data[fieldOfTest(test)] !== undefined);
}

/** Unit weight is taken once for each mix, and every other test on each load that is sampled. */
function testsNotDue(file: PourFile, load: LoadLabel, correctedId?: string): FreshTest[] {
  const mix = mixOfEntry(file, load);
  const taken = file
    .current(freshTestKind)
    .filter(({ id, body }) => id !== correctedId && body.data.outcome === 'placed')
    .map(({ body }) => body.data)
    .filter((other) => !isTurnedAway(file, other.loadNumber))
    .filter((other) => mixOfEntry(file, other).id === mix.id)
    .flatMap((other) =>
      testsIn(other).filter(
        (test) => test === 'unitWeight' || other.loadNumber === load.loadNumber,
      ),
    );
  const eitherWay = flowTestsOf(mix.data.consistency);
  const hasFlow = eitherWay.some((test) => taken.includes(test));
  return [...new Set([...taken, ...(hasFlow ? eitherWay : [])])];
}

export const freshTestKind: PourKind<typeof freshTestSchema> = pourKind({
  ...FRESH_TEST,
  route: 'fresh-tests',
  permission: 'measure',
  step: 'concrete',
  label: loadName,
  admit(entry, file) {
    refuseUnplannedFaceMix(entry, file);
    if (testsIn(entry.data).length > 0) return;
    const [field = 'temperature'] = flowTestsOf(mixOfEntry(file, entry.data).data.consistency);
    throw new Refusal(field, 'Enter at least one test.');
  },
  doubts: doubtsOfLoadMix,
  judge(entry, file) {
    const { data, corrects } = entry;
    const { slump, slumpFlow, air, unitWeight, temperature } = valuesOf(data);
    const { t50Seconds, stabilityIndex, jRingFlow, penetrationMm } = valuesOf(data);
    const { ranges, waterReducer, consistency } = valuesOf(mixOfEntry(file, data).data);
    const input = {
      ...{ slump, slumpFlow, air, unitWeight, temperature },
      ...{ t50Seconds, stabilityIndex, jRingFlow, penetrationMm },
      mix: { ...ranges, waterReducer, consistency },
      batch: unitWeight && batchOfTest(entry, file),
      notDue: testsNotDue(file, data, corrects?.id),
    };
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
