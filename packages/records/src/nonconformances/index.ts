import type { Feature } from '../core';
import { nonconformanceConditions } from './conditions';
import { holdKind, holdLiftedKind } from './holds';
import { dispositionKind, evidenceKind, nonconformanceKind } from './kinds';

export * from './acceptance';
export * from './holds';
export * from './join';
export * from './kinds';
export * from './read-nonconformances';

export const nonconformancesFeature: Feature = {
  kinds: [nonconformanceKind, evidenceKind, dispositionKind, holdKind, holdLiftedKind],
  conditions: nonconformanceConditions,
};
