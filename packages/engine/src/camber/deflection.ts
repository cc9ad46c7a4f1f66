import { atMost } from '../quantities';
import { Refusal } from '../refusal';
import { refuseHarpPastMidspan } from '../sections';
import type { CamberPredictionInput } from './prediction-input';

// Each function gives a midspan movement times the stiffness Eci I, measured from the ends.

function underPointLoad(load: number, fromEnd: number, span: number): number {
  return (load * fromEnd * (3 * span ** 2 - 4 * fromEnd ** 2)) / 48;
}

/** Downward, on simple supports `span` apart. */
export function sagOnSpan(
  { section, pointLoads = [] }: CamberPredictionInput,
  span: number,
): number {
  return pointLoads.reduce(
    (sum, { load, at }) => sum + underPointLoad(load, Math.min(at, 1 - at) * span, span),
    (5 * section.weight * span ** 4) / 384,
  );
}

/** Downward. Dunnage acts as two upward point loads on a piece that spans its whole length. */
export function sagOnDunnage(input: CamberPredictionInput, overhang: number): number {
  const { length, section, pointLoads = [] } = input;
  const weight = pointLoads.reduce((sum, { load }) => sum + load, section.weight * length);
  return sagOnSpan(input, length) - underPointLoad(weight, overhang, length);
}

/** Upward, for each pound of prestress, with every strand bonded. */
export function liftPerPound({ length, eccentricity, harp }: CamberPredictionInput): number {
  const { middle, end = middle } = eccentricity;
  if (harp !== undefined) refuseHarpPastMidspan(harp, length);
  else if (!atMost(Math.abs(middle - end), 0)) {
    throw new Refusal(
      'harp',
      'The strands are harped, so give the distance from an end to its harp point.',
    );
  }
  return (middle * length ** 2) / 8 - ((middle - end) * (harp ?? 0) ** 2) / 6;
}

/** What debonding takes from `liftPerPound`: those strands bend nothing near the ends. */
export function debondingPerPound(input: CamberPredictionInput): number {
  const { length, eccentricity, prestress, debonded = [] } = input;
  if (debonded.length === 0) return 0;
  const { strands } = prestress;
  if (strands === undefined) {
    throw new Refusal('prestress.strands', 'Give the number of strands, as some are debonded.');
  }
  if (debonded.reduce((sum, group) => sum + group.strands, 0) > strands) {
    throw new Refusal('debonded', 'More strands are debonded than there are strands.');
  }

  return debonded.reduce((sum, group, index) => {
    if (!atMost(group.length, length / 2)) {
      throw new Refusal(`debonded.${index}.length`, 'Debonding cannot run past midspan.');
    }
    const e = group.eccentricity ?? eccentricity.end ?? eccentricity.middle;
    const share = group.share ?? group.strands / strands;
    return sum + (share * e * group.length ** 2) / 2;
  }, 0);
}
