import {
  CAMBER_RULES,
  factsOfMember,
  type Limit,
  LimitBook,
  STRAND_SIZES,
  type StrandSizeName,
  TOLERANCE_RULES,
} from '@castbook/engine';
import { type MarkData, memberOfMark } from '../projects';

/** Each leaves a camber reading incomplete, and so keeps the mark's pieces from shipping. */
export const MARK_GAPS = {
  'release-camber': 'a strand pattern or a design camber at release',
  'shipping-camber': 'the least and greatest camber for shipping, from the plans',
};

export type MarkGap = keyof typeof MARK_GAPS;

/** What a project's limits need of a mark, and the mark does not give. */
export function gapsOfMark(mark: MarkData, limits: readonly Limit[]): MarkGap[] {
  const book = new LimitBook(limits);
  const facts = factsOfMember(memberOfMark(mark));
  const atRelease = book.band(TOLERANCE_RULES['product.camber'].id, { ...facts, stage: 'release' });
  const toShip = book.band(CAMBER_RULES.agencyBounds.id, { ...facts, stage: 'shipping' });

  const gaps: MarkGap[] = [];
  if (atRelease && !mark.releaseCamber && mark.strands.length === 0) gaps.push('release-camber');
  const lacksLeast = toShip?.lower && !mark.leastShippingCamber;
  const lacksGreatest = toShip?.upper && !mark.greatestShippingCamber;
  if (lacksLeast || lacksGreatest) gaps.push('shipping-camber');
  return gaps;
}

export interface BreakingForce {
  size: StrandSizeName;
  force: number;
  breaksAt: number;
}

/** The mark's strands whose force would break them, as when a size was picked wrongly. In pounds. */
export function breakingForcesOf(mark: MarkData): BreakingForce[] {
  const main = { size: mark.strandSize, finalForce: mark.finalForce };
  return [main, ...(mark.strandGroups ?? [])].flatMap(({ size, finalForce }) => {
    if (!size || !finalForce) return [];
    const breaksAt = STRAND_SIZES[size].area * STRAND_SIZES[size].tensileStrength;
    return finalForce.value < breaksAt ? [] : { size, force: finalForce.value, breaksAt };
  });
}
