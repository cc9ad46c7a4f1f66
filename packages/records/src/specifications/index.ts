import type { Feature } from '../core';
import { confirmationKind } from './confirmations';
import { overrideKind } from './overrides';
import { ownSpecificationKind } from './own-specifications';

export { conditionsInWords } from './condition-words';
export * from './confirmations';
export * from './governing';
export * from './limit-shape';
export * from './limit-words';
export * from './limits-in-force';
export * from './overrides';
export * from './own-specifications';
export * from './read-limit';
export * from './scope-key';
export * from './shown-cases';
export * from './specifications-of';
export * from './write-limit';

export const specificationsFeature: Feature = {
  kinds: [ownSpecificationKind, confirmationKind, overrideKind],
};
