import { say } from '@castbook/engine';
import { type Stockpile, stockpileKind } from '../aggregates';
import { batchKind } from '../concrete';
import {
  type GateCondition,
  type GateQuestion,
  type PourFile,
  type RecordOf,
  referencesIn,
  type Remark,
} from '../core';
import { mixKind } from '../plant';
import { mixesOf, poursThatCast } from '../pours';
import { aggregateUseKind, GRADING_OUT, materialNoticeKind, noticeAnswerKind } from './kinds';

/** Those of its mixes as it was cast, and any that a ticket has named. */
export function stockpileIdsOf(file: PourFile): string[] {
  const named = [
    ...mixesOf(file).flatMap(({ data }) => referencesIn(mixKind, data)),
    ...file.ever(batchKind).flatMap(({ body }) => referencesIn(batchKind, body.data)),
  ];
  return [...new Set(named.filter(({ kind }) => kind === stockpileKind.name).map(({ id }) => id))];
}

export interface AggregateOfPour extends Pick<
  RecordOf<typeof aggregateUseKind>['body']['data'],
  'grading'
> {
  stockpile: Stockpile;
}

export function aggregatesOf(file: PourFile): AggregateOfPour[] {
  return file.current(aggregateUseKind).map(({ body: { data } }) => ({
    stockpile: file.definitions.get(stockpileKind, data.stockpileId),
    grading: data.grading,
  }));
}

/** A material nonconformance that names a pour. */
export interface MaterialNotice {
  nonconformanceId: string;
  name: string;
  stockpile: string;
  answer?: RecordOf<typeof noticeAnswerKind>['body']['data'];
}

export function noticesOn(file: PourFile): MaterialNotice[] {
  const nameOf = (id: string): string => file.definitions.withId(id)?.name ?? '';
  const answers = file.current(noticeAnswerKind).map(({ body }) => body.data);
  return file.current(materialNoticeKind).map(({ body: { data } }) => ({
    nonconformanceId: data.nonconformanceId,
    name: nameOf(data.nonconformanceId),
    stockpile: nameOf(data.stockpileId),
    answer: answers.find((answer) => answer.nonconformanceId === data.nonconformanceId),
  }));
}

/** A piece takes them along if it is moved off a pour in which it had concrete. */
function noticesOfPiece(file: PourFile, pieceId: string): MaterialNotice[] {
  const notices = poursThatCast(file, pieceId).flatMap(noticesOn);
  return [...new Map(notices.map((notice) => [notice.nonconformanceId, notice])).values()];
}

/** Work on the bed goes on. Only shipping waits for the engineer. */
export function gradingConditions(
  { gate, pieceId }: GateQuestion,
  file: PourFile,
): GateCondition[] {
  if (gate !== 'ship' || !pieceId) return [];
  return noticesOfPiece(file, pieceId).map(({ nonconformanceId, name, stockpile, answer }) => ({
    key: `grading:${nonconformanceId}`,
    title: `${name} decided`,
    verdict: answer ? 'pass' : 'fail',
    detail: say`${GRADING_OUT}: ${stockpile}. It went into this pour between its last good test and its next.`,
    step: 'concrete',
    cannotBeOverridden: true,
  }));
}

/** One that was referred is told by the pour's own nonconformance. */
export function gradingRemarks(file: PourFile, pieceId: string): Remark[] {
  return noticesOfPiece(file, pieceId).flatMap(({ name, stockpile, answer }): Remark[] => {
    if (answer?.decision !== 'accept') return [];
    const detail = say`${stockpile} failed a sieve analysis. The concrete was accepted by ${answer.by}: ${answer.reason}`;
    return [{ title: `${name}: ${GRADING_OUT}`, detail, isException: true, step: 'concrete' }];
  });
}
