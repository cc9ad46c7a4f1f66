import type { Outline, Point } from '@castbook/engine';

/** A section drawn around some of its strands, in cells of one strand's spacing. */
export interface PatternLayout {
  section: Outline;
  strands: Point[];
  width: number;
  height: number;
}

const WIDEST_GAP = 1.05;
/** Kept to scale around the outer strands, so that they are drawn inside the concrete. */
const COVER = 0.6;
/** In inches. */
const USUAL_GRID = 2;
const MARGIN = 0.1;
const POINTS_ON_AN_EDGE = 12;

/** Maps an axis so that strands keep their spacing and the empty concrete between them shrinks. */
function squeeze(stops: number[], spacing: number): (at: number) => number {
  const ordered = [...new Set(stops)].sort((a, b) => a - b);
  return (at) =>
    ordered.slice(1).reduce((mapped, end, index) => {
      const start = ordered[index] ?? end;
      const share = Math.min(1, Math.max(0, (at - start) / (end - start)));
      return mapped + share * Math.min(WIDEST_GAP, (end - start) / spacing);
    }, MARGIN);
}

function spacingOf(strands: Point[]): number {
  const distances = strands.flatMap((a, index) =>
    strands.slice(index + 1).map((b) => Math.hypot(a.x - b.x, a.y - b.y)),
  );
  return Math.min(USUAL_GRID, ...distances.filter((distance) => distance > 0));
}

/** The map bends straight edges, so each is drawn through several points. */
function divided(ring: Point[]): Point[] {
  return ring.flatMap((from, index) => {
    const to = ring[(index + 1) % ring.length] ?? from;
    return Array.from({ length: POINTS_ON_AN_EDGE }, (_, step) => ({
      x: from.x + ((to.x - from.x) * step) / POINTS_ON_AN_EDGE,
      y: from.y + ((to.y - from.y) * step) / POINTS_ON_AN_EDGE,
    }));
  });
}

/** To scale, a girder's strands are far too small for a glove. */
export function layOutPattern({ outline, voids }: Outline, strands: Point[]): PatternLayout {
  const spacing = spacingOf(strands);
  const axis = (name: 'x' | 'y') => {
    const edges = outline.map((point) => point[name]);
    const [min, max] = [Math.min(...edges), Math.max(...edges)];
    const places = strands.map((strand) => strand[name]);
    const covered = [
      Math.max(min, Math.min(...places) - COVER * spacing),
      Math.min(max, Math.max(...places) + COVER * spacing),
    ];
    const map = squeeze([min, max, ...covered, ...places], spacing);
    return { map, size: map(max) + MARGIN };
  };
  const [across, up] = [axis('x'), axis('y')];
  const place = ({ x, y }: Point): Point => ({ x: across.map(x), y: up.map(y) });
  const draw = (ring: Point[]): Point[] => divided(ring).map(place);
  return {
    section: { outline: draw(outline), voids: voids.map(draw) },
    strands: strands.map(place),
    width: across.size,
    height: up.size,
  };
}
