import { atMost } from '../quantities';
import { clearance, type Point } from './polygon';
import type { Section } from './section';

/** In inches, as the standard sections' strand templates are drilled. */
const PITCH = 2;
const LEAST_CLEARANCE = 1.75;

function gridFrom(section: Section, offset: number): Point[] {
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
 * the centreline or a pair astride it: whichever holds more strands, unless `onCentreline` says.
 */
export function strandGrid(section: Section, onCentreline?: boolean): Point[] {
  if (onCentreline !== undefined) return gridFrom(section, onCentreline ? 0 : PITCH / 2);
  const [centred, astride] = [strandGrid(section, true), strandGrid(section, false)];
  return centred.length > astride.length ? centred : astride;
}
