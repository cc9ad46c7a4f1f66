import type { Outline, Point } from '@castbook/engine';
import type { ReactNode } from 'react';

/** A drawing's units are inches. Its origin is the middle of the soffit, and SVG's y runs down. */
export function toSvg({ x, y }: Point): Point {
  return { x, y: -y };
}

function ringPath(ring: Point[]): string {
  const corners = ring.map(toSvg).map(({ x, y }) => `${x} ${y}`);
  return `M${corners.join('L')}Z`;
}

export function viewBoxOf(points: Point[], margin: number): string {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs) - margin, Math.max(...ys) + margin];
  return `${left} ${-top} ${Math.max(...xs) + margin - left} ${top - Math.min(...ys) + margin}`;
}

/** A section's concrete, with its voids, for inside an `<svg>`. */
export function SectionOutline({ section }: { section: Outline }): ReactNode {
  return (
    <path
      d={[section.outline, ...section.voids].map(ringPath).join('')}
      fillRule="evenodd"
      vectorEffect="non-scaling-stroke"
      className="fill-concrete stroke-ink stroke-[1.5]"
    />
  );
}
