import type { Feature } from '../core';
import { pourConditions } from './conditions';
import { linePlaceKind } from './line';
import { placingKind, releaseKind, shipmentKind } from './milestones';
import { pourPlanKind } from './plan';

export * from './clashes';
export * from './limits';
export * from './line';
export * from './milestones';
export * from './plan';

export const poursFeature: Feature = {
  kinds: [pourPlanKind, linePlaceKind, placingKind, releaseKind, shipmentKind],
  conditions: pourConditions,
};
