import { valuesOf } from '@castbook/contracts';
import { type Point, type Section, worstOf } from '@castbook/engine';
import { type DimensionLine, type Mark, sectionFrom, verdictOf } from '@castbook/records';
import type { ReactNode } from 'react';
import { SectionOutline, toSvg } from '@/components/drawings/section-outline';
import { useShow } from '@/data/hooks/session';

const COLOURS = { pass: 'text-pass', fail: 'text-fail', incomplete: 'text-muted' };
const SIGNS = { pass: ' ✓', fail: ' ✗', incomplete: '' };

function middleAt(section: Section, height: number): number {
  const xs = section.outline.filter(({ y }) => Math.abs(y - height) < 1).map(({ x }) => x);
  return xs.length > 0 ? (Math.min(...xs) + Math.max(...xs)) / 2 : 0;
}

/** The ends of a line's dimension line, `gap` clear of the concrete. Only the main ones are drawn. */
function endsOf(line: DimensionLine, section: Section, gap: number): [Point, Point] | undefined {
  const { id, place, nominal = 0 } = line;
  const right = section.width / 2 + gap;
  if (id === 'product.depth')
    return [
      { x: right, y: 0 },
      { x: right, y: nominal },
    ];
  if (id !== 'product.width') return undefined;
  const isBelow = place?.startsWith('Bottom');
  const y = isBelow ? -gap : section.depth + gap;
  const middle = place ? middleAt(section, isBelow ? 0 : section.depth) : 0;
  return [
    { x: middle - nominal / 2, y },
    { x: middle + nominal / 2, y },
  ];
}

interface DimensionLineProps {
  line: DimensionLine;
  ends: [Point, Point];
  /** Of the text, in the drawing's inches. */
  size: number;
}

function DrawnDimension({ line, ends, size }: DimensionLineProps): ReactNode {
  const show = useShow();
  const [from, to] = [toSvg(ends[0]), toSvg(ends[1])];
  const verdict = worstOf(line.readings.map(verdictOf));
  const isUpright = from.x === to.x;
  const tick = ({ x, y }: Point): string =>
    isUpright ? `M${x - size / 3} ${y}h${size / 1.5}` : `M${x} ${y - size / 3}v${size / 1.5}`;
  const beside = from.y > 0 ? 1.2 * size : -size / 2;
  return (
    <g className={COLOURS[verdict]}>
      <path
        d={`M${from.x} ${from.y}L${to.x} ${to.y}${tick(from)}${tick(to)}`}
        vectorEffect="non-scaling-stroke"
        className="stroke-current stroke-[1.5]"
      />
      <text
        x={isUpright ? from.x + size / 2 : (from.x + to.x) / 2}
        y={isUpright ? to.y / 2 + size / 3 : from.y + beside}
        fontSize={size}
        textAnchor={isUpright ? 'start' : 'middle'}
        className="fill-current font-semibold"
      >
        {show.amount(line.nominal, 'in') + SIGNS[verdict]}
      </text>
    </g>
  );
}

/** The section, with its strands, and where its main dimensions are taken. */
export function SectionDimensions({
  mark,
  lines,
}: {
  mark: Mark;
  lines: DimensionLine[];
}): ReactNode {
  const section = sectionFrom(mark.data.section);
  const size = Math.max(section.depth / 11, section.width / 20);
  const [across, above] = [section.width / 2 + 7.5 * size, 2.6 * size];
  return (
    <svg
      role="img"
      aria-label={`${section.title}, with its main dimensions`}
      viewBox={`${-across} ${-section.depth - above} ${2 * across} ${section.depth + 2 * above}`}
      className="mx-auto max-h-56 w-full max-w-xl"
    >
      <SectionOutline section={section} />
      {valuesOf(mark.data.strands).map(({ x, y }, index) => (
        <circle key={index} cx={x} cy={-y} r={Math.min(0.6, size / 4)} className="fill-steel" />
      ))}
      {lines.map((line, index) => {
        const ends = endsOf(line, section, size);
        return ends && <DrawnDimension key={index} {...{ line, ends, size }} />;
      })}
    </svg>
  );
}
