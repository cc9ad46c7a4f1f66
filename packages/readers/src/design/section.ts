import { encloses, integrate, type Outline, type Point, ringArea } from '@castbook/engine';
import { ringsAt } from './cut';
import { SAME_SIZE } from './own-axes';
import { type Solid, tidy } from './vectors';

const MAX_CORNERS = 200;
const MAX_VOIDS = 20;

/** Fractions of the length, off the round ones where a joint or a sleeve would be. */
const STATIONS = [0.507, 0.113, 0.309, 0.691, 0.887];

export function areaOf(section: Outline): number {
  return integrate(section).area;
}

export function isTooIntricate({ outline, voids }: Outline): boolean {
  return voids.length > MAX_VOIDS || [outline, ...voids].some((ring) => ring.length > MAX_CORNERS);
}

/** The section that every cut along a piece shows, if they all show the same. */
export function steadySection(solids: Solid[], length: number): Outline | undefined {
  let section: Outline | undefined;
  for (const station of STATIONS) {
    const cut = sectionAt(solids, station * length);
    if (!cut || (section && !isSame(section, cut))) return undefined;
    section ??= cut;
  }
  if (!section) return undefined;
  const voids = section.voids.map(inOrder);
  voids.sort(([a], [b]) => (a && b ? a.x - b.x || a.y - b.y : 0));
  return { outline: inOrder(section.outline), voids };
}

function sectionAt(solids: Solid[], station: number): Outline | undefined {
  const cuts = solids.map((solid) => ringsAt(solid, station));
  const [rings, ...others] = cuts.filter((cut) => cut?.length !== 0);
  // Parts that lie side by side have no one outline.
  if (!rings || others.length > 0) return undefined;
  const [outline, ...voids] = rings.sort((a, b) => Math.abs(ringArea(b)) - Math.abs(ringArea(a)));
  if (!outline || !voids.flat().every((point) => encloses(outline, point))) return undefined;
  return { outline, voids };
}

function isSame(one: Outline, other: Outline): boolean {
  const [corners = [], others = []] = [one, other].map(({ outline, voids }) =>
    [outline, ...voids].flat(),
  );
  const isNear = (a: Point, b: Point): boolean => Math.hypot(a.x - b.x, a.y - b.y) < SAME_SIZE;
  const isWithin = (some: Point[], all: Point[]): boolean =>
    some.every((a) => all.some((b) => isNear(a, b)));
  return isWithin(corners, others) && isWithin(others, corners);
}

/** Counterclockwise from the lowest corner on the left, so that a new export gives the same list. */
function inOrder(ring: Point[]): Point[] {
  const corners = ring.map(({ x, y }) => ({ x: tidy(x), y: tidy(y) }));
  if (ringArea(corners) < 0) corners.reverse();
  const first = corners.reduce((a, b) => ((b.y - a.y || b.x - a.x) < 0 ? b : a));
  const at = corners.indexOf(first);
  return [...corners.slice(at), ...corners.slice(0, at)];
}
