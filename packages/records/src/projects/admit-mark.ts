import { atMost, type Length, Refusal, refuseHarpPastMidspan } from '@castbook/engine';
import { type MarkData, patternOfMark } from './design-of-mark';
import { sectionFrom } from './section-of-mark';

function refuseBeyondThePiece(mark: MarkData): void {
  const length = mark.length.value;
  const refusePastMidspan = (field: string, fromEnd?: { value: Length }): void => {
    if (!fromEnd || !atMost(length / 2, fromEnd.value)) return;
    throw new Refusal(field, 'This is measured from each end, so it must stop short of midspan.');
  };
  if (mark.span && !atMost(mark.span.value, length)) {
    throw new Refusal('span', 'The span cannot be longer than the piece.');
  }
  if (mark.harp) refuseHarpPastMidspan(mark.harp.value, length);
  refusePastMidspan('dunnageOverhang', mark.dunnageOverhang);
  refusePastMidspan('liftingOverhang', mark.liftingOverhang);
  mark.strands.forEach(({ debonded }, index) =>
    refusePastMidspan(`strands.${index}.debonded`, debonded),
  );
  mark.pointLoads?.forEach(({ at }, index) => {
    if (atMost(at.value, length)) return;
    throw new Refusal(`pointLoads.${index}.at`, 'This lies beyond the end of the piece.');
  });
}

function refuseImpossibleFigures(mark: MarkData): void {
  const { leastShippingCamber: least, greatestShippingCamber: greatest } = mark;
  if (mark.releaseStrength.value > mark.designStrength.value) {
    throw new Refusal('releaseStrength', 'This cannot be more than the design strength.');
  }
  if (least && greatest && least.value > greatest.value) {
    throw new Refusal('leastShippingCamber', 'This cannot be more than the greatest camber.');
  }
  for (const field of ['transferLoss', 'longTermLoss'] as const) {
    if ((mark[field]?.value ?? 0) >= 100)
      throw new Refusal(field, 'A loss must be less than 100%.');
  }
}

function refuseStrandsWithoutSteel(mark: MarkData): void {
  const { strands, strandGroups = [] } = mark;
  if (strands.some(({ group }) => !group)) {
    if (!mark.strandSize) throw new Refusal('strandSize', 'A mark with strands needs their size.');
    if (!mark.finalForce) throw new Refusal('finalForce', 'A mark with strands needs their force.');
  }
  strands.forEach(({ group = 0 }, index) => {
    if (group <= strandGroups.length) return;
    const message = `Strand ${index + 1} is in group ${group}, which the mark does not list.`;
    throw new Refusal(`strands.${index}.group`, message);
  });
  // Otherwise its strands would be missing from the camber and from the stressing sheets.
  strandGroups.forEach((_group, index) => {
    if (strands.some(({ group }) => group === index + 1)) return;
    const message = 'No strand is in this group. Place its strands, or remove it.';
    throw new Refusal(`strandGroups.${index}.name`, message);
  });
}

/** Refuses here all that would later stop a piece's camber from being judged. */
export function admitMark(mark: MarkData): void {
  refuseImpossibleFigures(mark);
  refuseBeyondThePiece(mark);
  sectionFrom(mark.section);
  refuseStrandsWithoutSteel(mark);
  const pattern = patternOfMark(mark);
  if (!pattern) return;
  if (pattern.harped > 0 && !mark.harp)
    throw new Refusal('harp', 'Harped strands need a harp point.');
}
