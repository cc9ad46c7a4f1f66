import { type Band, type Limit, LimitBook } from '../limits';
import { type Length, quantity } from '../quantities';
import type { MeasuringStage, Member, Product, Section, Variants } from '../sections';
import {
  type DimensionRuleId,
  TOLERANCE_RULES,
  type ToleranceRule,
  type ToleranceRuleId,
} from './rules';
import { toleranceBand } from './tolerance-band';

/** A line of an inspection sheet. */
export interface ToleranceItem {
  id: DimensionRuleId;
  rule: ToleranceRule;
  /** The departures from nominal that are allowed. It has no edges where the limit is by project. */
  band: Band;
  place?: string;
  /** Absent where it comes from the drawings or the camber calculation. */
  nominal?: Length;
}

/** A mark as its limits see it. Its own choice of variants goes over what its section settles. */
export function memberOf(
  product: Product,
  length: Length,
  section: Section,
  chosen: Variants = {},
): Member & { length: Length } {
  const answered = Object.entries(chosen).filter(([, option]) => option !== undefined);
  const variants = { ...section.variants, ...Object.fromEntries(answered) };
  return { product, length, width: section.width, depth: section.depth, variants };
}

type Place = Pick<ToleranceItem, 'place' | 'nominal'>;

function placesFor({ comparedWith }: ToleranceRule, member: Member, section?: Section): Place[] {
  if (comparedWith === 'length') return [{ nominal: member.length }];
  if (comparedWith === 'nothing') return [{ nominal: quantity(0, 'in') }];
  if (comparedWith === 'camber' || comparedWith === 'drawings' || !section) return [{}];
  // A section with no such part, such as a solid slab's web, has nothing to measure.
  const sizes = section.nominals.filter((each) => each.dimension === comparedWith);
  return sizes.map(({ place, size }) => ({ place, nominal: size }));
}

/** What can be judged on a piece at a stage. A section gives the nominal sizes, flange by flange. */
export function tolerancesAt(
  stage: MeasuringStage,
  member: Member,
  limits: readonly Limit[],
  section?: Section,
): ToleranceItem[] {
  const book = new LimitBook(limits);
  const rules = Object.entries(TOLERANCE_RULES) as [ToleranceRuleId, ToleranceRule][];
  return rules.flatMap(([id, rule]) => {
    const band = rule.stages.includes(stage) && toleranceBand(rule, member, stage, book);
    return band
      ? placesFor(rule, member, section).map((place) => ({ id, rule, band, ...place }))
      : [];
  });
}
