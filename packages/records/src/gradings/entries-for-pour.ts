import type { Entry, materialDecisionSchema } from '@castbook/contracts';
import type * as z from 'zod/mini';
import { type PlantRecord, type PourFile, verdictOf } from '../core';
import { placedAt, projectsOf } from '../pours';
import { isInDoubt, timeInDoubt } from './doubt';
import {
  aggregateUseKind,
  type MaterialNonconformance,
  materialNoticeKind,
  noticeAnswerKind,
} from './kinds';
import { aggregatesOf, noticesOn } from './of-pour';

export type DecisionRecord = PlantRecord<z.output<typeof materialDecisionSchema>>;

/** All that the lab knows of one stockpile's grading. */
export interface GradingHistory {
  stockpileId: string;
  /** As they now stand, the latest first. */
  analyses: PlantRecord[];
  nonconformances: { nonconformance: MaterialNonconformance; decision?: DecisionRecord }[];
}

type PourEntry = Pick<Entry, 'kind' | 'data'>;

function useOf({ stockpileId, analyses }: GradingHistory, placed: string): PourEntry {
  const last = analyses.find(({ measuredAt }) => measuredAt <= placed);
  const grading = last && {
    recordId: last.id,
    sampledAt: last.measuredAt,
    verdict: verdictOf(last),
    finenessModulus: last.body.judgement?.values.finenessModulus?.value,
  };
  return { kind: aggregateUseKind.name, data: { stockpileId, grading } };
}

function answerOf(file: PourFile, { author, body }: DecisionRecord): PourEntry {
  const { nonconformanceId, decision, reason } = body.data;
  const needsOwner = projectsOf(file).some(({ data }) => data.needsConcurrence) || undefined;
  const data = { nonconformanceId, decision, reason, by: author.name, needsOwner };
  return { kind: noticeAnswerKind.name, data };
}

/**
 * What a pour's file still lacks of the history of a stockpile that went into it. A notice is never
 * taken away, so no later test and no change of a time frees a pour that has been named.
 */
export function entriesForPour(file: PourFile, history: GradingHistory): PourEntry[] {
  const { stockpileId, analyses } = history;
  const placed = placedAt(file);
  const isUseKnown = aggregatesOf(file).some(({ stockpile }) => stockpile.id === stockpileId);
  const entries = placed && !isUseKnown ? [useOf(history, placed)] : [];

  for (const { nonconformance, decision } of history.nonconformances) {
    const { id: nonconformanceId, data } = nonconformance;
    const notice = noticesOn(file).find((each) => each.nonconformanceId === nonconformanceId);
    if (!notice && !(placed && isInDoubt(timeInDoubt(data.failures, analyses), placed))) continue;
    if (!notice)
      entries.push({ kind: materialNoticeKind.name, data: { nonconformanceId, stockpileId } });
    if (decision && !notice?.answer) entries.push(answerOf(file, decision));
  }
  return entries;
}
