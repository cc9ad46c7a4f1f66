import {
  remembered,
  type Cause,
  type PlantRecord,
  type PourFile,
  type RoutineAnswer,
} from '../core';
import { nonconformanceAbout, slipBehind } from '../nonconformances';
import { workKindOf } from '../work-features';

export type Answer = RoutineAnswer | { state: 'slip' } | { state: 'with-engineer' };

/** A measurement that was outside its limit, and what has answered it. */
export interface BadNews {
  record: PlantRecord;
  answer: Answer;
}

function answerTo(record: PlantRecord, file: PourFile): Answer {
  if (nonconformanceAbout(file, record.id)) return { state: 'with-engineer' };
  if (slipBehind(file, record)) return { state: 'slip' };
  return workKindOf(record)?.routineAnswer?.(record, file) ?? { state: 'unanswered' };
}

/**
 * Every measurement of a pour that was ever outside its limit. It reads every record, so it makes
 * no difference how one stopped counting: corrected, withdrawn, relabeled or outranked.
 */
export const badNewsOf = remembered((file: PourFile): BadNews[] =>
  file.records
    .filter((record) => record.body.judgement?.verdict === 'fail' && !workKindOf(record)?.isAid)
    .map((record) => ({ record, answer: answerTo(record, file) })),
);

/** The nonconformance that a record opens when it is sent to an engineer after the fact. */
export function causeOfFailure(record: PlantRecord, file: PourFile): Cause {
  const kind = workKindOf(record);
  const answer = badNewsOf(file).find((news) => news.record.id === record.id)?.answer;
  const cause =
    (answer?.state === 'unanswered' ? answer.cause : undefined) ?? kind?.cause?.(record, file);
  const usual: Cause = {
    key: `referred:${record.kind}`,
    title: `${kind?.title ?? 'Entry'} sent to an engineer`,
    severity: 'major',
  };
  const { breakIds } = record.body.data as { breakIds?: string[] };
  return {
    measurementIds: breakIds,
    ...(cause ?? usual),
    fingerprint: record.id,
    failureId: record.id,
  };
}

/**
 * The failures that an entry has left with no answer but an engineer's. One that was unanswered
 * before, as in the records of an earlier release, opens nothing by itself.
 */
export function newlyUnanswered(before: PourFile, after: PourFile): PlantRecord[] {
  const unansweredIn = (file: PourFile): PlantRecord[] =>
    badNewsOf(file)
      .filter(({ answer }) => answer.state === 'unanswered')
      .map(({ record }) => record);
  const found = unansweredIn(after);
  if (found.length === 0) return [];
  const known = new Set(unansweredIn(before).map(({ id }) => id));
  return found.filter(({ id }) => !known.has(id));
}
