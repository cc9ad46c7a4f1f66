import type { Feature } from '../core';
import { gateOverrideKind, gateResultKind } from './kinds';
import { recordGateResult, refuseAtShutGate } from './pass-gate';

export type { JudgedCondition } from './conditions';
export * from './evaluate-gate';
export * from './kinds';
export { isWithEngineer, passedAt } from './needs';
export { REVISED_KEY, shortfallsUnder } from './shortfalls';
export { MILESTONE_KINDS } from './pass-gate';

export const gatesFeature: Feature = {
  kinds: [gateOverrideKind, gateResultKind],
  admit: refuseAtShutGate,
  react: recordGateResult,
};
