import { LimitBook, type Band, type Limit } from '../limits';
import { quantity } from '../quantities';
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

const SHORTEST_AND_LONGEST = [quantity(1, 'in'), quantity(1000, 'ft')];

/** Whether a tolerance steps with the piece's length, or is pro rata of it. */
export function dependsOnLength(
  rule: ToleranceRule,
  member: Member,
  stage: MeasuringStage | undefined,
  limits: readonly Limit[],
): boolean {
  const [short, long] = SHORTEST_AND_LONGEST.map((length) =>
    toleranceBand(rule, { ...member, length }, stage, new LimitBook(limits)),
  );
  return short?.lower?.value !== long?.lower?.value || short?.upper?.value !== long?.upper?.value;
}
