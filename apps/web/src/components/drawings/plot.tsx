import type { ReactNode } from 'react';

/** A place in a plot, in percent from its left and its top. */
export type Place = [x: number, y: number];

export function pathThrough(places: Place[]): string {
  return `M${places.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}`;
}

/** Stretches paths in percent over their drawing, while its text and strokes keep their size. */
export function Stretched({ children }: { children: ReactNode }): ReactNode {
  return (
    <svg
      viewBox="0 0 100 100"
      preserveAspectRatio="none"
      className="overflow-visible *:[vector-effect:non-scaling-stroke]"
    >
      {children}
    </svg>
  );
}

/** `symbol` is drawn in a box 24 wide and 12 high. */
export function Legend({ items }: { items: { label: string; symbol: ReactNode }[] }): ReactNode {
  return (
    <ul className="flex flex-wrap gap-x-5 gap-y-1 text-sm text-muted">
      {items.map(({ label, symbol }) => (
        <li key={label} className="flex items-center gap-1.5">
          <svg aria-hidden viewBox="0 0 24 12" className="h-3 w-6 shrink-0 overflow-visible">
            {symbol}
          </svg>
          {label}
        </li>
      ))}
    </ul>
  );
}
