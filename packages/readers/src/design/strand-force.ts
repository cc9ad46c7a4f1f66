import { STRAND_SIZES } from '@castbook/engine';
import type { Note } from './notes';

/** What a model says of one strand, in inches, pounds and psi. */
export interface Tension {
  diameter: number;
  area?: number;
  /** On this strand, or on its whole group. */
  force?: number;
  stress?: number;
}

/** In psi. Outside these, a figure has the wrong unit or is not one strand's. */
const LIKELY_STRESS = { least: 10_000, most: 270_000 };
/** In inches. It lets 15.2 mm be 0.6 in. */
const SAME_DIAMETER = 0.006;

function isLikely(stress: number): boolean {
  return stress >= LIKELY_STRESS.least && stress <= LIKELY_STRESS.most;
}

/** The areas that a strand may have, the usual one first. */
function areasOf({ area, diameter }: Tension): number[] {
  const circle = (Math.PI * diameter ** 2) / 4;
  // Some exporters give the area of the whole circle, or of the group, which is not the steel's.
  if (area && area > 0.6 * circle && area < 0.95 * circle) return [area];
  return Object.values(STRAND_SIZES)
    .filter((size) => Math.abs(size.diameter - diameter) < SAME_DIAMETER)
    .map((size) => size.area);
}

/** `sharing` counts the piece's strands that state this same force. */
export function forceOnOne(tension: Tension, sharing: number): { force?: number; note?: Note } {
  const { force, stress } = tension;
  if (!force && !stress) return {};
  const areas = areasOf(tension);

  if (stress) {
    const forces = isLikely(stress) ? areas.map((area) => area * stress) : [];
    // A stated force must be that of a whole number of strands.
    const misfit = (one: number): number =>
      force ? Math.min(...countsTo(sharing).map((count) => Math.abs(force / count / one - 1))) : 0;
    const agreed = forces.find((one) => misfit(one) < 0.005);
    return agreed ? { force: Math.round(agreed) } : { note: 'unknownForce' };
  }

  const [area] = areas;
  if (!force || !area) return { note: 'unknownForce' };
  if (isLikely(force / area)) return { force: Math.round(force) };
  if (!isLikely(force / sharing / area)) return { note: 'unknownForce' };
  return { force: Math.round(force / sharing), note: 'sharedForce' };
}

function countsTo(most: number): number[] {
  return Array.from({ length: most }, (_, index) => index + 1);
}
