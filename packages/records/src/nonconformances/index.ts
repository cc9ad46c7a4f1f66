import type { Feature } from '../core';
import { admitStep } from './admit-step';
import { askConcurrence, concurrencesDue } from './ask-concurrence';
import { byHandKind } from './by-hand';
import { nonconformanceConditions } from './conditions';
import { correctiveActionsDue } from './corrective-actions';
import { holdKind, holdLiftedKind } from './holds';
import { evidenceKind, nonconformanceKind } from './kinds';
import * as stepKinds from './step-kinds';

export * from './acceptance';
export { pieceNamed } from './admit-step';
export * from './affected-piece';
export * from './by-hand';
export * from './concurrence-words';
export * from './corrective-actions';
export * from './holds';
export * from './join';
export * from './kinds';
export * from './listing';
export * from './own-work';
export * from './read-nonconformances';
export * from './remeasurements';
export * from './slips';
export * from './step-kinds';

export const nonconformancesFeature: Feature = {
  kinds: [
    nonconformanceKind,
    evidenceKind,
    byHandKind,
    holdKind,
    holdLiftedKind,
    ...Object.values(stepKinds),
  ],
  admit: admitStep,
  react: askConcurrence,
  conditions: nonconformanceConditions,
  due: (file) => [...concurrencesDue(file), ...correctiveActionsDue(file)],
};
