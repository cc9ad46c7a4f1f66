import type { Point } from '@castbook/engine';
import { crossing, type Solid, type Vector } from './vectors';

/** In inches. Points this near are one. */
const WELD = 0.004;
/** Far more than a section that could be kept has. */
const MAX_SEGMENTS = 5000;

type Segment = [Vector, Vector];

/** Where a solid's faces meet a plane. */
export function segmentsAt(solid: Solid, axis: 0 | 1, at: number): Segment[] {
  const segments: Segment[] = [];
  for (const [a, b, c] of solid) {
    const side = a[axis] < at;
    if (b[axis] < at === side && c[axis] < at === side) continue;
    const edges: Segment[] = [
      [a, b],
      [b, c],
      [c, a],
    ];
    const [from, to] = edges
      .filter(([start, end]) => start[axis] < at !== end[axis] < at)
      .map(([start, end]) => crossing(start, end, axis, at));
    if (from && to) segments.push([from, to]);
  }
  return segments;
}

/** The rings of a cut across the length, or nothing if the surface does not close there. */
export function ringsAt(solid: Solid, station: number): Point[][] | undefined {
  const left = segmentsAt(solid, 0, station).filter(([from, to]) => gap(from, to) > 1e-9);
  if (left.length > MAX_SEGMENTS) return undefined;

  const rings: Point[][] = [];
  for (let first = left.pop(); first; first = left.pop()) {
    const ring = [first[0]];
    let end = first[1];
    while (ring.length < 3 || gap(end, first[0]) > WELD) {
      ring.push(end);
      const next = takeNearest(left, end);
      if (!next) break;
      end = next;
    }
    if (gap(end, first[0]) > WELD) return undefined;
    rings.push(cornersOf(ring.map(([, x, y]) => ({ x, y }))));
  }
  return rings.filter((ring) => ring.length >= 3);
}

function gap(a: Vector, b: Vector): number {
  return Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2]);
}

/** Removes the segment that begins at a point, and gives its other end. */
function takeNearest(segments: Segment[], point: Vector): Vector | undefined {
  let nearest = -1;
  let least = WELD;
  segments.forEach(([from, to], index) => {
    const distance = Math.min(gap(from, point), gap(to, point));
    if (distance >= least) return;
    nearest = index;
    least = distance;
  });
  const [segment] = nearest < 0 ? [] : segments.splice(nearest, 1);
  return segment && (gap(segment[0], point) === least ? segment[1] : segment[0]);
}

/** Drops the points that lie along a side. */
function cornersOf(ring: Point[]): Point[] {
  const corners = [...ring];
  for (let index = corners.length - 1; index >= 0; index--) {
    const [before, point, after] = [index - 1, index, (index + 1) % corners.length].map((at) =>
      corners.at(at),
    );
    if (before && point && after && offLine(point, before, after) < WELD / 2) {
      corners.splice(index, 1);
    }
  }
  return corners;
}

function offLine(point: Point, a: Point, b: Point): number {
  const twiceArea = (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
  return Math.abs(twiceArea) / (Math.hypot(b.x - a.x, b.y - a.y) || 1);
}
