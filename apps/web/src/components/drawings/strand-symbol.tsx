import { isHarped, type PatternStrand } from '@castbook/engine';
import type { ReactNode } from 'react';

export const STRAND_TYPE_NAMES = { straight: 'Straight', harped: 'Harped', debonded: 'Debonded' };

export type StrandType = keyof typeof STRAND_TYPE_NAMES;

export function strandTypeOf(strand: PatternStrand): StrandType {
  if (isHarped(strand)) return 'harped';
  return strand.debonded ? 'debonded' : 'straight';
}

/** About one unit in radius. Each type has its own shape, so that colour is never the only sign. */
export function StrandSymbol({ type }: { type: StrandType }): ReactNode {
  if (type === 'harped') return <path d="M0 -1.2L1.2 1L-1.2 1Z" className="fill-accent" />;
  if (type === 'straight') return <circle r={1} className="fill-steel" />;
  return (
    <rect
      x={-0.8}
      y={-0.8}
      width={1.6}
      height={1.6}
      strokeWidth={0.45}
      className="fill-card stroke-ink"
    />
  );
}

/** Drawn around a strand that belongs to a group, and not to the main strands. */
export function GroupRing(): ReactNode {
  return <circle r={1.55} strokeWidth={0.3} className="fill-none stroke-ink" />;
}

export function StrandIcon({
  type,
  isInGroup,
}: {
  type: StrandType;
  isInGroup?: boolean;
}): ReactNode {
  return (
    <svg
      aria-hidden
      viewBox={isInGroup ? '-1.8 -1.8 3.6 3.6' : '-1.3 -1.3 2.6 2.6'}
      className="size-5 shrink-0"
    >
      <StrandSymbol type={type} />
      {isInGroup && <GroupRing />}
    </svg>
  );
}
