import { atMost } from '../quantities';
import { clearance, type Point } from './polygon';
import type { Section } from './section';

/** In inches, as the standard sections' strand templates are drilled. */
const PITCH = 2;
const LEAST_CLEARANCE = 1.75;

/** Larger than any bed. A slip of the keyboard must not make an editor try millions of positions. */
const LARGEST_SIDE = 240;

function gridFrom(section: Section, offset: number): Point[] {
  if (Math.max(section.width, section.depth) > LARGEST_SIDE) return [];
  const reach = Math.ceil(section.width / 2 / PITCH) * PITCH;
  const positions: Point[] = [];
  for (let y = PITCH; y < section.depth; y += PITCH) {
    for (let x = offset - reach; x < reach; x += PITCH) {
      if (atMost(LEAST_CLEARANCE, clearance(section, { x, y }))) positions.push({ x, y });
    }
  }
  return positions;
}

/**
 * The positions that a pattern editor offers, from the bottom row up. The grid has a column on
 * the centreline or a pair astride it: whichever has the longer bottom row, unless `onCentreline` says.
 */
export function strandGrid(section: Section, onCentreline?: boolean): Point[] {
  if (onCentreline !== undefined) return gridFrom(section, onCentreline ? 0 : PITCH / 2);
  const [centred, astride] = [strandGrid(section, true), strandGrid(section, false)];
  const bottomRow = (grid: Point[]): number => grid.filter(({ y }) => y === PITCH).length;
  return bottomRow(centred) > bottomRow(astride) ? centred : astride;
}
