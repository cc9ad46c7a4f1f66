import { atMost, quantity } from '../quantities';
import { clearance, type Point } from './polygon';
import type { Section } from './section';

/** As strand templates are drilled. */
export const STRAND_PITCH = { us: quantity(2, 'in'), si: quantity(50, 'mm') };

/** In inches. */
const MIN_CLEARANCE = 1.75;

/** Larger than any bed. A slip of the keyboard must not make an editor try millions of positions. */
const MAX_SIDE = 240;

function gridFrom(section: Section, offset: number, pitch: number): Point[] {
  if (Math.max(section.width, section.depth) > MAX_SIDE) return [];
  const reach = Math.ceil(section.width / 2 / pitch) * pitch;
  const positions: Point[] = [];
  for (let y = pitch; y < section.depth; y += pitch) {
    for (let x = offset - reach; x < reach; x += pitch) {
      if (atMost(MIN_CLEARANCE, clearance(section, { x, y }))) positions.push({ x, y });
    }
  }
  return positions;
}

/**
 * The positions that a pattern editor offers, from the bottom row up. The grid has a column on
 * the centreline or a pair astride it: whichever has the longer bottom row, unless `onCentreline`
 * or the section says.
 */
export function strandGrid(
  section: Section,
  onCentreline?: boolean,
  pitch = STRAND_PITCH.us,
): Point[] {
  if (onCentreline !== undefined) return gridFrom(section, onCentreline ? 0 : pitch / 2, pitch);
  if (section.hasPairedStrands) return strandGrid(section, false, pitch);
  const [centred, astride] = [strandGrid(section, true, pitch), strandGrid(section, false, pitch)];
  const bottomRow = (grid: Point[]): number => grid.filter(({ y }) => y === pitch).length;
  return bottomRow(centred) > bottomRow(astride) ? centred : astride;
}
