import type { Outline, PatternStrand } from '@castbook/engine';
import type { ReactNode } from 'react';
import { SectionOutline, toSvg, viewBoxOf } from './section-outline';
import { GroupRing, StrandSymbol, strandTypeOf } from './strand-symbol';

/** In inches: larger than life, but two on a standard grid do not touch. */
const STRAND_RADIUS = 0.7;
const MARGIN = 2;

interface SectionViewProps {
  /** One that comes from a model has no centroid yet. */
  section: Outline & { title: string; width: number; centroid?: number };
  strands?: PatternStrand[];
  at?: 'midspan' | 'end';
  className?: string;
}

/** A section to scale, with its centroid and its strands. */
export function SectionView({
  section,
  strands = [],
  at = 'midspan',
  className,
}: SectionViewProps): ReactNode {
  const reach = section.width / 2 + MARGIN;
  const label =
    strands.length > 0
      ? `${section.title}, with ${strands.length} strands at the ${at}`
      : section.title;
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={viewBoxOf(section.outline, MARGIN)}
      className={className}
    >
      <SectionOutline section={section} />
      {section.centroid !== undefined && (
        <path
          d={`M${-reach} ${-section.centroid}H${reach}`}
          vectorEffect="non-scaling-stroke"
          strokeDasharray="10 3 2 3"
          className="stroke-edge"
        />
      )}
      {strands.map((strand, index) => {
        const { x, y } = toSvg({
          x: strand.x,
          y: at === 'end' ? (strand.endY ?? strand.y) : strand.y,
        });
        return (
          <g key={index} transform={`translate(${x} ${y}) scale(${STRAND_RADIUS})`}>
            <StrandSymbol type={strandTypeOf(strand)} />
            {strand.group && <GroupRing />}
          </g>
        );
      })}
    </svg>
  );
}
