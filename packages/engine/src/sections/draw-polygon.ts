import { atMost } from '../quantities';
import { Refusal } from '../refusal';
import { overall, type Drawing } from './drawing';
import { clearance, encloses, ringArea, ringsCross, type Point } from './polygon';
import type { PolygonShape } from './shapes';

function refuseBadRing(ring: Point[], field: string): void {
  if (ringsCross(ring, ring)) {
    throw new Refusal(field, 'Two sides cross. Give the corners in order around the shape.');
  }
  if (atMost(Math.abs(ringArea(ring)), 0)) {
    throw new Refusal(field, 'These corners enclose nothing. Give three or more, not in a line.');
  }
}

function refuseBadVoids(outline: Point[], voids: Point[][]): void {
  voids.forEach((ring, index) => {
    const field = `section.voids.${index}`;
    const earlier = voids.slice(0, index);
    refuseBadRing(ring, field);
    const isClear =
      ring.every((corner) => clearance({ outline, voids: earlier }, corner) > 0) &&
      !earlier.flat().some((corner) => encloses(ring, corner)) &&
      ![outline, ...earlier].some((other) => ringsCross(ring, other));
    if (!isClear) throw new Refusal(field, 'A void must lie in the concrete, clear of the others.');
  });
}

/** Moves the corners so that the soffit is at y = 0 and the middle of the width at x = 0. */
export function drawPolygon({ outline, voids = [], webWidth }: PolygonShape<number>): Drawing {
  refuseBadRing(outline, 'section.outline');
  refuseBadVoids(outline, voids);

  const xs = outline.map((corner) => corner.x);
  const ys = outline.map((corner) => corner.y);
  const [left, right, soffit] = [Math.min(...xs), Math.max(...xs), Math.min(...ys)];
  const move = ({ x, y }: Point): Point => ({ x: x - (left + right) / 2, y: y - soffit });

  const nominals = overall(right - left, Math.max(...ys) - soffit);
  if (webWidth) nominals.push({ dimension: 'webWidth', size: webWidth });
  return { outline: outline.map(move), voids: voids.map((ring) => ring.map(move)), nominals };
}
