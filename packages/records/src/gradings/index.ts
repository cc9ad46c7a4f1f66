import type { Feature } from '../core';
import {
  aggregateUseKind,
  materialDecisionKind,
  materialNonconformanceKind,
  materialNoticeKind,
  noticeAnswerKind,
} from './kinds';
import { gradingConditions, gradingRemarks } from './of-pour';

export * from './doubt';
export * from './entries-for-pour';
export * from './kinds';
export {
  type AggregateOfPour,
  aggregatesOf,
  type MaterialNotice,
  noticesOn,
  stockpileIdsOf,
} from './of-pour';

/** What a failing sieve analysis does to the pours that used its stockpile. */
export const gradingsFeature: Feature = {
  kinds: [
    materialNonconformanceKind,
    materialDecisionKind,
    aggregateUseKind,
    materialNoticeKind,
    noticeAnswerKind,
  ],
  conditions: gradingConditions,
  remarks: gradingRemarks,
};
