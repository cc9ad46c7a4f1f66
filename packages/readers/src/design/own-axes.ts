import type { Axes } from './geometry';
import { cross, dot, extentOf, minus, sizeOf, type Solid, times, unitOf } from './vectors';
import type { Vector } from './vectors';

/** How a piece stands in the structure, which decides what its length and depth are. */
export type Stance = 'upright' | 'wall' | 'lying';

interface Face {
  normal: Vector;
  area: number;
}

const FACES_TRIED = 8;
/** A short mitered piece has a slightly smaller box along its miter, which is not its length. */
const MUCH_SMALLER = 0.8;
/** A circle is drawn with flat sides, and its diameter is across their corners. */
const ROUND = { faces: 24, boxAcrossFlats: 0.995 };
/** Whatever its type, a piece stands upright if it is this many times as tall as it is wide. */
const POST = 3;
const SQUARE = 1e-3;
/** In inches. */
export const SAME_SIZE = 0.04;

/** The area that looks each way, the largest first. Opposite ways count as one. */
function facesOf(solids: Solid[]): Face[] {
  const faces = new Map<string, Face>();
  for (const [a, b, c] of solids.flat()) {
    const product = cross(minus(b, a), minus(c, a));
    const area = sizeOf(product) / 2;
    if (!(area > 0)) continue;
    const lead = product.find((part) => Math.abs(part) > area) ?? 1;
    const normal = times(unitOf(product), Math.sign(lead));
    const key = normal.map((part) => Math.round(part / SQUARE)).join();
    const face = faces.get(key) ?? { normal, area: 0 };
    face.area += area;
    faces.set(key, face);
  }
  return [...faces.values()].sort((a, b) => b.area - a.area);
}

/**
 * The placement's axes, unless the exporter has turned the shape within them. A shape that was
 * turned has a smaller box on other axes, and more of its faces are square to those.
 */
function boxAxes(solids: Solid[], placement: Axes): Axes {
  const faces = facesOf(solids);
  const boxOf = (axes: Axes): number => axes.reduce((box, axis) => box * extentOf(solids, axis), 1);
  const areaSquareTo = (axes: Vector[]): number =>
    faces
      .filter(({ normal }) => axes.some((axis) => sizeOf(cross(normal, axis)) < SQUARE))
      .reduce((sum, { area }) => sum + area, 0);

  const placedArea = areaSquareTo(placement);
  const fitsPlacement = placement.filter((axis) => areaSquareTo([axis]) > 0).length > 1;
  const facets = faces.length > ROUND.faces ? ROUND.boxAcrossFlats : 1;
  let best = { axes: placement, box: boxOf(placement) * (fitsPlacement ? MUCH_SMALLER : facets) };
  const normals = faces.slice(0, FACES_TRIED).map(({ normal }) => normal);
  for (const [index, first] of normals.entries()) {
    for (const other of normals.slice(index + 1)) {
      if (sizeOf(cross(first, other)) < 0.1) continue;
      const edge = unitOf(cross(first, other));
      const axes: Axes = [first, edge, cross(first, edge)];
      if (areaSquareTo(axes) <= placedArea) continue;
      const box = boxOf(axes);
      if (box < best.box * (1 - SQUARE)) best = { axes, box };
    }
  }
  return best.axes;
}

/** The directions of a piece's length, width and depth. */
export function ownAxes(
  solids: Solid[],
  placement: Axes,
  stance: Stance,
  statedLength = NaN,
): Axes {
  const sides = boxAxes(solids, placement).map((axis) => ({
    axis,
    extent: extentOf(solids, axis),
  }));
  type Side = (typeof sides)[number];
  // Of two that score alike, the earlier is taken.
  const take = (score: (side: Side) => number): Vector => {
    const best = sides.reduce((a, b) => (score(b) > score(a) + SQUARE ? b : a));
    sides.splice(sides.indexOf(best), 1);
    return best.axis;
  };
  const steepness = ({ axis }: Side): number => Math.abs(axis[2]);
  const lengthiness = ({ extent }: Side): number =>
    Math.abs(extent - statedLength) < SAME_SIZE ? Infinity : extent;

  let along: Vector;
  let up: Vector;
  const tallest = sides.reduce((a, b) => (steepness(b) > steepness(a) ? b : a));
  const isPost = sides.every((side) => side === tallest || tallest.extent > POST * side.extent);
  if (stance === 'upright' || (stance === 'lying' && isPost)) {
    along = take(lengthiness);
    up = take((side) => dot(side.axis, placement[1]) ** 2 + dot(side.axis, placement[2]) ** 2);
  } else {
    up = take(stance === 'wall' ? ({ extent }) => -extent : steepness);
    along = take(lengthiness);
  }
  if (up[2] < -0.5) up = times(up, -1);
  return [along, cross(up, along), up];
}
