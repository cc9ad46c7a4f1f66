import { valuesOf } from '@castbook/contracts';
import {
  baseOf,
  camberPredictionCalculation,
  judge,
  quantity,
  STRAND_SIZES,
  TRANSFER_DIAMETERS,
  withAsCast,
  type AsCast,
  type Density,
  type Force,
  type Length,
  type TransferPlace,
} from '@castbook/engine';
import { camberDesignOf, sectionFrom, type MarkData } from '../projects';

export function transferLengthOf({ strandSize }: MarkData): number {
  return strandSize ? TRANSFER_DIAMETERS * STRAND_SIZES[strandSize].diameter : 0;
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
  let acting = 0;
  let heights = 0;
  for (const { y, endY = y, debonded = 0 } of valuesOf(mark.strands)) {
    const bonded = Math.min(1, Math.max(0, (fromEnd - debonded) / transferLengthOf(mark)));
    acting += bonded;
    heights += bonded * (endY + (y - endY) * harpedShare);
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
  const transferLength = transferLengthOf(mark);
  const debonds = [...new Set(mark.strands.flatMap(({ debonded }) => debonded?.value || []))].sort(
    (a, b) => a - b,
  );
  const places: [string, number][] = [
    ['Near the end', transferLength],
    ...debonds.map((length, index): [string, number] => [
      `Past debonding ${index + 1}`,
      length + transferLength,
    ]),
    ['Harp point', mark.harp?.value ?? midspan],
  ];
  return [...places.filter(([, fromEnd]) => fromEnd < midspan), ['Midspan', midspan] as const].map(
    ([name, fromEnd]) => ({ name, fromEnd: quantity(fromEnd, 'in') }),
  );
}
