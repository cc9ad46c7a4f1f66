import type { Feature } from '../core';
import { ownerConditions } from './conditions';
import { lapseStamps } from './lapse-stamps';
import { OWNER_KINDS } from './remarks';

export * from './comments';
export * from './comparison-tests';
export * from './holds';
export { isRemark } from './remarks';
export * from './side-by-side';
export * from './stamp';
export * from './witnessing';

export const ownerFeature: Feature = {
  kinds: OWNER_KINDS,
  react: lapseStamps,
  conditions: ownerConditions,
};
