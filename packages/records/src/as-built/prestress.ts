import {
  type AsCast,
  baseOf,
  camberPredictionCalculation,
  type Density,
  type Force,
  judge,
  type Length,
  quantity,
  STRAND_SIZES,
  TRANSFER_DIAMETERS,
  type TransferPlace,
  withAsCast,
} from '@castbook/engine';
import {
  camberDesignOf,
  type MarkData,
  type MarkStrand,
  meanForceOfMark,
  sectionFrom,
  strandsOfMark,
} from '../projects';

function transferLengthOfStrand({ steel }: MarkStrand): number {
  return TRANSFER_DIAMETERS * STRAND_SIZES[steel.size].diameter;
}

/** That of the mark's thickest strand. */
export function transferLengthOf(mark: MarkData): number {
  return Math.max(0, ...strandsOfMark(mark).map(transferLengthOfStrand));
}

/** Of all the strands together. Zero for a mark that has none. */
export function forceAfterTransfer(mark: MarkData, unitWeight: Density, asCast: AsCast): number {
  const design = camberDesignOf(mark, unitWeight);
  const values = design && judge(camberPredictionCalculation, withAsCast(design, asCast)).values;
  return values?.forceAfterTransfer ? baseOf(values.forceAfterTransfer) : 0;
}

/** What acts at a distance from an end, allowing for harping and for strands not yet bonded there. */
export function prestressAt(
  mark: MarkData,
  wholeForce: number,
  fromEnd: number,
): { force: Force; eccentricity: Length } {
  const harpedShare = Math.min(1, fromEnd / (mark.harp?.value ?? fromEnd));
  const meanForce = meanForceOfMark(mark);
  let acting = 0;
  let heights = 0;
  for (const strand of strandsOfMark(mark)) {
    const { y, endY = y, debonded = 0, force } = strand;
    const bonded = Math.min(1, Math.max(0, (fromEnd - debonded) / transferLengthOfStrand(strand)));
    const weight = bonded * (force / meanForce);
    acting += weight;
    heights += weight * (endY + (y - endY) * harpedShare);
  }
  if (acting === 0) return { force: quantity(0, 'lb'), eccentricity: quantity(0, 'in') };
  return {
    force: quantity((wholeForce * acting) / mark.strands.length, 'lb'),
    eccentricity: quantity(sectionFrom(mark.section).centroid - heights / acting, 'in'),
  };
}

/** Where the stresses at transfer can peak: wherever a strand has just taken hold, bends, or sags most. */
export function transferPlacesOf(mark: MarkData): Pick<TransferPlace, 'name' | 'fromEnd'>[] {
  const midspan = mark.length.value / 2;
  const strands = strandsOfMark(mark);
  const rising = (lengths: number[]): number[] => [...new Set(lengths)].sort((a, b) => a - b);
  const nearEnd = rising(strands.map(transferLengthOfStrand));
  const pastDebonding = rising(
    strands.flatMap((strand) =>
      strand.debonded ? strand.debonded + transferLengthOfStrand(strand) : [],
    ),
  );
  const places: [string, number][] = [
    ...nearEnd.map((fromEnd, index): [string, number] => [
      nearEnd.length > 1 ? `Near the end ${index + 1}` : 'Near the end',
      fromEnd,
    ]),
    ...pastDebonding.map((fromEnd, index): [string, number] => [
      `Past debonding ${index + 1}`,
      fromEnd,
    ]),
    ['Harp point', mark.harp?.value ?? midspan],
  ];
  return [...places.filter(([, fromEnd]) => fromEnd < midspan), ['Midspan', midspan] as const].map(
    ([name, fromEnd]) => ({ name, fromEnd: quantity(fromEnd, 'in') }),
  );
}
