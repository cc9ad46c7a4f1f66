import type { Outline } from '@castbook/engine';
import { segmentsAt } from './cut';
import type { Axes } from './geometry';
import { SAME_SIZE } from './own-axes';
import { areaOf, steadySection } from './section';
import { dot, reachOf, type Solid, tidy, type Vector, volumeOf } from './vectors';

/** A piece as it is drawn, in inches. */
export interface Shape {
  /** Along the centerline if the ends are skewed, and otherwise overall. */
  length: number;
  overallLength: number;
  width: number;
  depth: number;
  section?: Outline;
  /** A point's distance from the end, from the middle of the width, and above the soffit. */
  locate: (point: Vector) => Vector;
}

/** The share of its concrete that a piece may lose to sleeves and recesses, and have a section. */
const SMALL_CUTS = 0.02;

export function shapeOf(drawn: Solid[], [along, across, up]: Axes): Shape {
  const [start, end] = reachOf(drawn, along);
  const [left, right] = reachOf(drawn, across);
  const [soffit, top] = reachOf(drawn, up);
  const locate = (point: Vector): Vector => [
    dot(point, along) - start,
    dot(point, across) - (left + right) / 2,
    dot(point, up) - soffit,
  ];
  const overallLength = tidy(end - start);
  const width = tidy(right - left);
  const depth = tidy(top - soffit);
  const box = { length: overallLength, overallLength, width, depth, locate };

  const solids = drawn.map((solid): Solid =>
    solid.map(([a, b, c]) => [locate(a), locate(b), locate(c)]),
  );
  const section = steadySection(solids, overallLength);
  if (!section || !fills(section, width, depth)) return box;

  const meanLength = volumeOf(solids) / areaOf(section);
  const centerline = centerlineOf(solids);
  const isSkewed =
    overallLength - centerline > SAME_SIZE &&
    Math.abs(meanLength - centerline) < (overallLength - centerline) / 2;
  const length = isSkewed ? tidy(centerline) : overallLength;
  return Math.abs(meanLength / length - 1) <= SMALL_CUTS ? { ...box, length, section } : box;
}

/** A corbel or an end block between two cuts makes the piece larger than its section. */
function fills({ outline }: Outline, width: number, depth: number): boolean {
  const spread = (values: number[]): number => Math.max(...values) - Math.min(...values);
  return (
    width - spread(outline.map(({ x }) => x)) < SAME_SIZE &&
    depth - spread(outline.map(({ y }) => y)) < SAME_SIZE
  );
}

function centerlineOf(solids: Solid[]): number {
  const stations = solids.flatMap((solid) => segmentsAt(solid, 1, 0).flat()).map(([at]) => at);
  const first = stations.reduce((a, b) => Math.min(a, b), Infinity);
  return stations.reduce((a, b) => Math.max(a, b), -Infinity) - first;
}
