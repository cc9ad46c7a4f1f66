import {
  type CamberPredictionInput,
  inUnit,
  predictCamber,
  quantity,
  unitFor,
} from '@castbook/engine';
import { type MarkData, type ShapeReading, storageOfMark } from '@castbook/records';
import { scaleLinear, scaleSqrt } from 'd3-scale';
import type { ReactNode } from 'react';
import { Legend, pathThrough, type Place, Stretched } from '@/components/drawings/plot';
import { useShow } from '@/data/hooks/session';

const MIN_DAYS = 180;
const DAY_TICKS = [0, 3, 14, 30, 60, 120, 180, 365, 730, 1825];
const SAMPLES = 40;

const DESIGN_LINE = 'stroke-muted fill-none stroke-2 [stroke-dasharray:6_4]';
const AS_CAST_LINE = 'stroke-accent fill-none stroke-[2.5]';

interface CamberChartProps {
  mark: MarkData;
  design?: CamberPredictionInput;
  asCast?: CamberPredictionInput;
  readings?: ShapeReading[];
}

function Dot({ failed }: { failed?: boolean }): ReactNode {
  if (failed) return <path d="M-6 -6L6 6M6 -6L-6 6" className="stroke-fail stroke-[3.5]" />;
  return <circle r={6} className="fill-ink stroke-card stroke-2" />;
}

/** Days since release against inches of camber, closest together where it grows fastest. */
function curveOf(
  mark: MarkData,
  input: CamberPredictionInput | undefined,
  lastDay: number,
): Place[] {
  if (!input) return [];
  return Array.from({ length: SAMPLES + 1 }, (_each, step) => {
    const days = lastDay * (step / SAMPLES) ** 2;
    const { release, storage } = predictCamber({
      ...input,
      storage: storageOfMark(mark, quantity(days, 'd')),
    });
    return [days, storage ?? release];
  });
}

/** Camber in storage as it is predicted to grow, with the readings on it. */
export function CamberChart({ mark, design, asCast, readings = [] }: CamberChartProps): ReactNode {
  const show = useShow();
  const unit = unitFor('in', show.units);
  const dots = readings.map((reading) => ({
    ...reading,
    days: inUnit(reading.age ?? 0, 'd').value,
  }));
  const lastDay = Math.max(MIN_DAYS, ...dots.map(({ days }) => days * 1.1));
  const [designCurve, asCastCurve] = [
    curveOf(mark, design, lastDay),
    curveOf(mark, asCast, lastDay),
  ];

  const cambers = [
    ...[...designCurve, ...asCastCurve].map(([, camber]) => camber),
    ...dots.map((dot) => dot.measured),
  ];
  const ends = [Math.min(0, ...cambers), Math.max(1 / 2, ...cambers) * 1.05];
  const x = scaleSqrt([0, lastDay], [0, 100]);
  const y = scaleLinear(
    ends.map((end) => inUnit(end, unit).value),
    [100, 0],
  ).nice(4);
  const placed = ([days, camber]: Place): Place => [x(days), y(inUnit(camber, unit).value)];
  const dayTicks = DAY_TICKS.filter(
    (day, index) => day <= lastDay && (index === 0 || x(day) - x(DAY_TICKS[index - 1] ?? 0) > 9),
  );

  const legend = [
    design && { label: 'From the design', symbol: <path d="M0 6H24" className={DESIGN_LINE} /> },
    asCast && { label: 'As cast', symbol: <path d="M0 6H24" className={AS_CAST_LINE} /> },
    dots.length > 0 && {
      label: 'Reading',
      symbol: (
        <g transform="translate(12 6)">
          <Dot />
        </g>
      ),
    },
    dots.some(({ verdict }) => verdict === 'fail') && {
      label: 'Failed',
      symbol: (
        <g transform="translate(12 6)">
          <Dot failed />
        </g>
      ),
    },
  ];

  return (
    <figure className="flex flex-col gap-2">
      <div className="pt-2 pr-4 pb-11 pl-14">
        <svg
          role="img"
          aria-label="Camber against days since release"
          className="h-48 w-full overflow-visible fill-muted text-sm"
        >
          {y.ticks(4).map((tick) => (
            <g key={tick}>
              <line
                x2="100%"
                y1={`${y(tick)}%`}
                y2={`${y(tick)}%`}
                className={tick === 0 ? 'stroke-edge' : 'stroke-line'}
              />
              <text x={-10} y={`${y(tick)}%`} dy="0.35em" textAnchor="end">
                {show.value({ value: tick, unit })}
              </text>
            </g>
          ))}
          {dayTicks.map((day) => (
            <text key={day} x={`${x(day)}%`} y="100%" dy={20} textAnchor="middle">
              {day}
            </text>
          ))}
          <text x="50%" y="100%" dy={40} textAnchor="middle">
            Days since release
          </text>
          <Stretched>
            {design && <path d={pathThrough(designCurve.map(placed))} className={DESIGN_LINE} />}
            {asCast && <path d={pathThrough(asCastCurve.map(placed))} className={AS_CAST_LINE} />}
          </Stretched>
          {dots.map(({ record, days, measured, verdict }) => {
            const [left, top] = placed([days, measured]);
            return (
              <svg key={record.id} x={`${left}%`} y={`${top}%`} className="overflow-visible">
                <Dot failed={verdict === 'fail'} />
              </svg>
            );
          })}
        </svg>
      </div>
      <Legend items={legend.flatMap((item) => item || [])} />
    </figure>
  );
}
