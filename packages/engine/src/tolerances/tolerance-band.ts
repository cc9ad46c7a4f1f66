import type { Band, LimitBook } from '../limits';
import { factsOfMember, type MeasuringStage, type Member } from '../sections';
import type { ToleranceRule } from './rules';

/** The departures from nominal that a rule allows, or undefined where nothing sets it. */
export function toleranceBand(
  rule: ToleranceRule,
  member: Member,
  stage: MeasuringStage | undefined,
  limits: LimitBook,
): Band | undefined {
  return limits.band(rule.id, { ...factsOfMember(member), stage: stage ?? rule.stages[0] });
}
