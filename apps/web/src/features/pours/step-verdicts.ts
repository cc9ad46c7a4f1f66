import type { Step } from '@castbook/contracts';
import { type Verdict, worstOf } from '@castbook/engine';
import type { GateCondition } from '@castbook/records';

/** How a step stands, by what the gates need of it. Undefined if they need nothing. */
export function verdictOfStep(conditions: GateCondition[], step: Step): Verdict | undefined {
  const ofStep = conditions.filter((condition) => condition.step === step);
  return ofStep.length > 0 ? worstOf(ofStep.map((condition) => condition.verdict)) : undefined;
}
