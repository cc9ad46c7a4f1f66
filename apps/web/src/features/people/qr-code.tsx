import { create } from 'qrcode';
import type { ReactNode } from 'react';

/** The blank border that a scanner needs, in modules. */
const QUIET_ZONE = 4;

/** Black on white in both themes, because some cameras cannot read it the other way round. */
export function QrCode({ text, label }: { text: string; label: string }): ReactNode {
  const { size, data } = create(text).modules;
  const side = size + 2 * QUIET_ZONE;
  const squares = Array.from(data, (isDark, index) =>
    isDark
      ? `M${QUIET_ZONE + (index % size)} ${QUIET_ZONE + Math.floor(index / size)}h1v1h-1z`
      : '',
  );
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${side} ${side}`}
      className="size-52 shrink-0 rounded-lg border"
    >
      <rect width={side} height={side} fill="white" />
      <path d={squares.join('')} fill="black" shapeRendering="crispEdges" />
    </svg>
  );
}
