import type { MaterialNonconformanceListing } from '@castbook/contracts';
import { AGGREGATE_RULES, type Instant } from '@castbook/engine';
import { originalIdOf, type PlantRecord, verdictOf } from '../core';
import type { MaterialNonconformance } from './kinds';

type Failure = MaterialNonconformance['data']['failures'][number];

/** The time in which a stockpile is not known to have been good. An end is left out where it is open. */
export interface TimeInDoubt {
  lastGood?: Instant;
  nextGood?: Instant;
}

export interface MaterialNonconformanceDetail extends MaterialNonconformanceListing, TimeInDoubt {
  /** The sieve analyses, as they were when they failed. */
  failures: PlantRecord[];
}

/** Masses that do not add up, with every sieve in its band, show only that the test must be run again. */
export function showsBadGrading({ body }: PlantRecord): boolean {
  const checks = body.judgement?.checks ?? [];
  return checks.some(
    ({ rule, verdict }) => verdict === 'fail' && rule !== AGGREGATE_RULES.massCheck.id,
  );
}

export function failureOf(analysis: PlantRecord): Failure {
  const { id: recordId, author, measuredAt: sampledAt } = analysis;
  return { analysisId: originalIdOf(analysis), recordId, authorId: author.id, sampledAt };
}

/** `analyses` are the stockpile's, as they now stand. One that was corrected to pass is no good test. */
export function timeInDoubt(failures: Failure[], analyses: PlantRecord[]): TimeInDoubt {
  const failed = failures.map(({ sampledAt }) => sampledAt).sort();
  const [first = '', last = ''] = [failed[0], failed.at(-1)];
  const passed = analyses
    .filter((analysis) => verdictOf(analysis) === 'pass' && !isOneOf(failures, analysis))
    .map(({ measuredAt }) => measuredAt)
    .sort();
  return {
    lastGood: passed.findLast((at) => at < first),
    nextGood: passed.find((at) => at > last),
  };
}

function isOneOf(failures: Failure[], analysis: PlantRecord): boolean {
  return failures.some(({ analysisId }) => analysisId === originalIdOf(analysis));
}

export function isInDoubt({ lastGood = '', nextGood = '9999' }: TimeInDoubt, at: Instant): boolean {
  return at > lastGood && at < nextGood;
}

/** A retest that fails again joins the nonconformance of the first, until an engineer has decided. */
export function nonconformanceJoinedBy(
  analysis: PlantRecord,
  undecided: MaterialNonconformance[],
  analyses: PlantRecord[],
): MaterialNonconformance | undefined {
  return undecided.find(({ data }) =>
    isInDoubt(timeInDoubt(data.failures, analyses), analysis.measuredAt),
  );
}
