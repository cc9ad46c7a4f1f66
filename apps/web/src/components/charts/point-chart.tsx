import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Legend } from '@/components/drawings/plot';
import { useShow } from '@/data/hooks/session';
import { Button } from '@/ui/button';
import { Folded } from '@/ui/folded';
import { type Column, Table } from '@/ui/table';
import { TextLink } from '@/ui/text-link';
import type { ChartData, ChartPoint } from './chart-data';
import { PointPlot } from './point-plot';
import { LINE_LOOKS, POINT_SYMBOLS, type PointLook } from './symbols';

function RecordLink({ point: { href, title } }: { point: ChartPoint }): ReactNode {
  if (href) return <TextLink href={href}>{title}</TextLink>;
  return <span className="inline-flex min-h-12 items-center font-medium">{title}</span>;
}

function ChartLegend({ points, lines, looks }: ChartData): ReactNode {
  const used = new Set(points.map(({ look = 'plain' }) => look));
  const ofPoints = (Object.entries(looks) as [PointLook, string][])
    .filter(([look]) => used.has(look))
    .map(([look, label]) => {
      return { label, symbol: <g transform="translate(12 6)">{POINT_SYMBOLS[look]}</g> };
    });
  const drawn = new Map(
    lines.filter(({ at }) => at !== undefined).map((line) => [line.label, line]),
  );
  const ofLines = [...drawn.values()].map(({ label, look }) => {
    return { label, symbol: <path d="M0 6H24" className={LINE_LOOKS[look]} /> };
  });
  return <Legend items={[...ofPoints, ...ofLines]} />;
}

/** Each point's record is reached by a tap on the plot, by two buttons, or from a table. */
export function PointChart(chart: ChartData): ReactNode {
  const { points, label, unit } = chart;
  const show = useShow();
  const [picked, pick] = useState(Infinity);
  const chosen = Math.min(picked, points.length - 1);
  const point = points[chosen];
  if (!point) return null;

  const step = (by: number) => () => pick((chosen + by + points.length) % points.length);
  const columns: Column<ChartPoint>[] = [
    { title: 'Record', cell: (each) => <RecordLink point={each} /> },
    { title: 'Value', numeric: true, cell: ({ y }) => <b>{show.amount(y, unit)}</b> },
    { title: 'Detail', cell: ({ detail }) => detail },
  ];
  return (
    <figure aria-label={label} className="flex flex-col gap-2">
      <PointPlot chart={chart} chosen={chosen} onChoose={pick} />
      <ChartLegend {...chart} />
      <div className="flex items-center gap-3 rounded-lg bg-sunken p-2">
        <Button icon={ChevronLeft} aria-label="Previous point" onClick={step(-1)} />
        <p aria-live="polite" className="flex min-w-0 flex-1 flex-wrap items-center gap-x-3">
          <RecordLink point={point} />
          <b className="text-lg figure">{show.amount(point.y, unit)}</b>
          <span className="text-sm text-muted">{point.detail}</span>
        </p>
        <Button icon={ChevronRight} aria-label="Next point" onClick={step(1)} />
      </div>
      <Folded title="Every point">
        <Table
          label={`${label}: every point`}
          columns={columns}
          rows={points.toReversed()}
          keyOf={(each) => String(points.indexOf(each))}
        />
      </Folded>
    </figure>
  );
}
