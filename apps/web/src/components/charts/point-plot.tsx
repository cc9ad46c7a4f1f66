import type { MouseEvent, ReactNode } from 'react';
import { pathThrough, type Place, Stretched } from '@/components/drawings/plot';
import { useShow } from '@/data/hooks/session';
import type { ChartData, ChartLine } from './chart-data';
import { axesOf } from './scales';
import { LINE_LOOKS, POINT_SYMBOLS } from './symbols';

interface PointPlotProps {
  chart: ChartData;
  chosen: number;
  onChoose: (index: number) => void;
}

/** A tap anywhere chooses the nearest point, since a glove cannot hit a dot. */
export function PointPlot({ chart, chosen, onChoose }: PointPlotProps): ReactNode {
  const { points, lines, across, label } = chart;
  const { x, y } = axesOf(chart, useShow());
  const placed = ([atX, atY]: Place): Place => [x.place(atX), y.place(atY)];
  const places = points.map((point) => placed([point.x, point.y]));

  const pathOf = ({ at = [] }: ChartLine): string | undefined => {
    if (typeof at === 'number') return `M0 ${y.place(at)}H100`;
    return at.length > 0 ? pathThrough(at.map(placed)) : undefined;
  };
  const whiskers = points.flatMap(({ x: at, range }) =>
    range ? pathThrough(range.map((end) => placed([at, end]))) : [],
  );
  const chooseNearest = ({ currentTarget, clientX, clientY }: MouseEvent): void => {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    const distances = places.map(([atX, atY]) =>
      Math.hypot(left + (atX * width) / 100 - clientX, top + (atY * height) / 100 - clientY),
    );
    onChoose(distances.indexOf(Math.min(...distances)));
  };

  return (
    <div className="pt-2 pr-2 pb-11 pl-[4.5rem]">
      <svg
        role="img"
        aria-label={label}
        onClick={chooseNearest}
        className="h-56 w-full cursor-pointer overflow-visible fill-muted text-sm"
      >
        {y.ticks.map(({ place, label: text }) => (
          <g key={place}>
            <line x2="100%" y1={`${place}%`} y2={`${place}%`} className="stroke-line" />
            <text x={-8} y={`${place}%`} dy="0.35em" textAnchor="end">
              {text}
            </text>
          </g>
        ))}
        {x.ticks.map(({ place, label: text }) => (
          <text key={place} x={`${place}%`} y="100%" dy={20} textAnchor="middle">
            {text}
          </text>
        ))}
        <text x="50%" y="100%" dy={40} textAnchor="middle">
          {across.title}
        </text>
        <Stretched>
          <path d={whiskers.join('')} className={LINE_LOOKS.joining} />
          {across.labelAt && <path d={pathThrough(places)} className={LINE_LOOKS.joining} />}
          {lines.map((line, index) => (
            <path key={index} d={pathOf(line)} className={LINE_LOOKS[line.look]} />
          ))}
        </Stretched>
        {places.map(([left, top], index) => (
          <svg key={index} x={`${left}%`} y={`${top}%`} className="overflow-visible">
            {index === chosen && <circle r={12} className="fill-none stroke-accent stroke-2" />}
            {POINT_SYMBOLS[points[index]?.look ?? 'plain']}
          </svg>
        ))}
      </svg>
    </div>
  );
}
