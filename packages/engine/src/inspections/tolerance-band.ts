import { type Band, type Edge, type Facts, type Limit, LimitBook } from '../limits';
import { inUnit, type Length, quantity, type Stress } from '../quantities';
import { factsOfMember, type MeasuringStage, type Member } from '../sections';
import type { ToleranceRule } from './rules';

/** A piece as its tolerances see it. */
export interface MeasuredMember extends Member {
  /** For slip: each kind of strand that it may hold. The one that may slip least sets the limit. */
  strands?: { stress: Stress; diameter: Length }[];
}

export function toleranceFacts(member: MeasuredMember): Facts {
  const { length, width, strands = [] } = member;
  const products = strands.map(({ stress, diameter }) => inUnit(stress, 'ksi').value * diameter);
  return {
    ...factsOfMember(member),
    diagonal: length && width && Math.hypot(length, width),
    shorterSide: length && width && Math.min(length, width),
    stressTimesDiameter: products.length > 0 ? Math.min(...products) : undefined,
  };
}

/** Where nothing limits sweep later, its limit at release goes on holding, by Castbook's own rule. */
function heldLater({ lower, upper, limits }: Band): Band {
  const cited = (edge?: Edge): Edge | undefined => {
    if (!edge) return undefined;
    const source = `The limit at release (${edge.limit.source}, ${edge.limit.mark}), held later`;
    return { ...edge, limit: { ...edge.limit, source, mark: 'house' } };
  };
  return { lower: cited(lower), upper: cited(upper), limits };
}

/** The departures from nominal that a rule allows, or undefined where nothing sets it. */
export function toleranceBand(
  rule: ToleranceRule,
  member: MeasuredMember,
  stage: MeasuringStage | undefined,
  limits: LimitBook,
): Band | undefined {
  const bandAt = (when?: MeasuringStage): Band | undefined =>
    limits.band(rule.id, { ...toleranceFacts(member), stage: when });
  const band = bandAt(stage ?? rule.stages[0]);
  if (rule.id !== 'product.sweep' || band?.limits.some((limit) => !limit.isFallback)) return band;
  const atRelease = bandAt('release');
  return atRelease && stage && stage !== 'release' ? heldLater(atRelease) : (atRelease ?? band);
}

const LENGTH_RANGE = [quantity(1, 'in'), quantity(1000, 'ft')];

/** Whether a tolerance steps with the piece's length, or is pro rata of it. */
export function dependsOnLength(
  rule: ToleranceRule,
  member: Member,
  stage: MeasuringStage | undefined,
  limits: readonly Limit[],
): boolean {
  const [short, long] = LENGTH_RANGE.map((length) =>
    toleranceBand(rule, { ...member, length }, stage, new LimitBook(limits)),
  );
  return short?.lower?.value !== long?.lower?.value || short?.upper?.value !== long?.upper?.value;
}
