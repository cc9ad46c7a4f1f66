import type { Feature } from '../core';
import { completedTaskKind, routineFrequencyKind, routineTaskKind } from './kinds';

export * from './frequency';
export * from './kinds';
export * from './obligations';
export * from './schedule';

export const routineFeature: Feature = {
  kinds: [routineFrequencyKind, routineTaskKind, completedTaskKind],
};
