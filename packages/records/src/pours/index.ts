import type { Feature } from '../core';
import { pourConditions } from './conditions';
import { linePlaceKind } from './line';
import { placingKind, releaseKind, shipmentKind } from './milestones';
import { pourPlanKind } from './plan';
import { rulingKind } from './revisions';

export * from './as-cast';
export * from './basis';
export * from './cast';
export * from './clashes';
export * from './life';
export * from './limits';
export * from './line';
export * from './milestones';
export { DETENSIONING } from './names';
export * from './piece-drawings';
export * from './plan';
export * from './revisions';
export * from './stripping';
export { bedIdsOf } from './tables';
export * from './where-cast';

export const poursFeature: Feature = {
  kinds: [pourPlanKind, linePlaceKind, placingKind, releaseKind, shipmentKind, rulingKind],
  conditions: pourConditions,
};
