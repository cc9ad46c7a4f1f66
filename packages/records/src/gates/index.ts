import type { Feature } from '../core';
import { gateOverrideKind, gateResultKind } from './kinds';
import { recordGateResult, refuseAtShutGate } from './pass-gate';

export * from './evaluate-gate';
export * from './kinds';
export { MILESTONE_KINDS } from './pass-gate';

export const gatesFeature: Feature = {
  kinds: [gateOverrideKind, gateResultKind],
  admit: refuseAtShutGate,
  react: recordGateResult,
};
