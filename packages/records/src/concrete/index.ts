import type { Feature } from '../core';
import { concreteConditions, concreteRemarks } from './conditions';
import { judgeLoadAgain } from './judge-again';
import { batchKind, freshTestKind } from './kinds';

export { verdictOfLoad } from './conditions';
export * from './kinds';
export { isFaceLoad, mixOfEntry, mixOfLoad } from './load-mix';
export * from './load-figures';
export * from './loads';
export { designOf } from './ticket-input';
export * from './turned-away';

export const concreteFeature: Feature = {
  kinds: [batchKind, freshTestKind],
  conditions: concreteConditions,
  judgeAgain: judgeLoadAgain,
  remarks: concreteRemarks,
};
