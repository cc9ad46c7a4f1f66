import { SENSOR_PLACEMENTS } from '@castbook/engine';
import type { CureCurves } from '@castbook/records';
import { type CurePlot, plotCure, type PlottedCurve } from '@castbook/records/cure-plot';
import { type ReactNode, useId, useMemo } from 'react';
import { useShow } from '@/data/hooks/session';
import { useWidth } from './use-width';

const CONCRETE_COLOURS = ['text-accent', 'text-ink', 'text-steel'];
const HALO = 'stroke-card [paint-order:stroke] [stroke-width:4px]';

function colourOf({ placement }: PlottedCurve, index: number): string | undefined {
  return placement === 'concrete'
    ? CONCRETE_COLOURS[index % CONCRETE_COLOURS.length]
    : 'text-muted';
}

function Axes({ plot: { area, times, temperatures, events } }: { plot: CurePlot }): ReactNode {
  return (
    <g className="fill-muted">
      {temperatures.map(({ y, label }) => (
        <g key={label}>
          <path d={`M${area.left} ${y}H${area.right}`} className="stroke-line" />
          <text x={area.left - 6} y={y + 4} textAnchor="end">
            {label}
          </text>
        </g>
      ))}
      {times.map(({ x, label }) => (
        <g key={x}>
          <path d={`M${x} ${area.bottom}v6`} className="stroke-edge" />
          <text x={x} y={area.bottom + 20} textAnchor="middle">
            {label}
          </text>
        </g>
      ))}
      {events.map(({ x, label }) => (
        <g key={label}>
          <path
            d={`M${x} ${area.top - 4}V${area.bottom}`}
            className="stroke-edge"
            strokeDasharray="3 3"
          />
          <text x={x} y={area.top - 9} textAnchor={x > area.right - 30 ? 'end' : 'middle'}>
            {label}
          </text>
        </g>
      ))}
    </g>
  );
}

function Limits({ plot: { limits, area } }: { plot: CurePlot }): ReactNode {
  return limits.map(({ x, width, y, side, label }, index) => {
    const isAtTheEnd = x > area.right - 120;
    return (
      <g key={index}>
        <rect
          x={x}
          y={side === 'upper' ? y - 6 : y}
          width={width}
          height={6}
          className="fill-fail/25"
        />
        <path d={`M${x} ${y}h${width}`} className="stroke-fail" strokeWidth={2} />
        <text
          x={isAtTheEnd ? x + width : x + 4}
          y={side === 'upper' ? y - 10 : y + 20}
          textAnchor={isAtTheEnd ? 'end' : 'start'}
          className={`fill-fail font-semibold ${HALO}`}
        >
          {label}
        </text>
      </g>
    );
  });
}

function Key({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <li className="flex items-center gap-2">
      <svg aria-hidden width={36} height={14} className="shrink-0">
        {children}
      </svg>
      {label}
    </li>
  );
}

function Drawing({ plot, label }: { plot: CurePlot; label: string }): ReactNode {
  const hatch = useId();
  const { area, gaps, excursions, curves } = plot;
  const tall = { y: area.top, height: area.bottom - area.top };
  return (
    <>
      <svg
        role="img"
        aria-label={label}
        viewBox={`0 0 ${plot.width} ${plot.height}`}
        className="w-full text-[13px] figure"
      >
        <pattern
          id={hatch}
          width={7}
          height={7}
          patternUnits="userSpaceOnUse"
          patternTransform="rotate(45)"
        >
          <path d="M1 0v7" className="stroke-incomplete/50" strokeWidth={1.5} />
        </pattern>
        {excursions.map((stripe, index) => (
          <g key={index}>
            <rect {...stripe} {...tall} className="fill-fail-wash" />
            <rect {...stripe} y={area.bottom - 5} height={5} className="fill-fail" />
          </g>
        ))}
        {gaps.map((stripe, index) => (
          <rect key={index} {...stripe} {...tall} fill={`url(#${hatch})`} />
        ))}
        <Axes plot={plot} />
        <Limits plot={plot} />
        {curves.map((curve, index) => (
          <g key={index} className={colourOf(curve, index)}>
            <path
              d={curve.path}
              fill="none"
              stroke="currentColor"
              strokeWidth={2.5}
              strokeLinejoin="round"
              strokeDasharray={curve.dash}
            />
            {curve.dots.map(({ x, y }, dot) => (
              <circle key={dot} cx={x} cy={y} r={3.5} fill="currentColor" />
            ))}
          </g>
        ))}
      </svg>
      <ul aria-label="Key" className="flex flex-wrap gap-x-5 gap-y-1 text-sm">
        {curves.map((curve, index) => {
          const where = SENSOR_PLACEMENTS[curve.placement].toLowerCase();
          return (
            <Key
              key={index}
              label={curve.placement === 'concrete' ? curve.name : `${curve.name} (${where})`}
            >
              <path
                d="M0 7h36"
                stroke="currentColor"
                strokeWidth={2.5}
                strokeDasharray={curve.dash}
                className={colourOf(curve, index)}
              />
            </Key>
          );
        })}
        {excursions.length > 0 && (
          <Key label="Outside a limit">
            <rect width={36} height={14} className="fill-fail-wash" />
            <rect y={10} width={36} height={4} className="fill-fail" />
          </Key>
        )}
        {gaps.length > 0 && (
          <Key label="Too long without a reading">
            <rect width={36} height={14} fill={`url(#${hatch})`} />
          </Key>
        )}
      </ul>
    </>
  );
}

/** Temperature against time, inside the limits where the cure has them. */
export function CureChart({ cure, label }: { cure: CureCurves; label: string }): ReactNode {
  const show = useShow();
  const [ref, width] = useWidth();
  const plot = useMemo(() => {
    if (!width) return undefined;
    return plotCure(cure, { width, height: Math.min(Math.max(width / 2, 260), 380) }, show);
  }, [cure, width, show]);
  return (
    <div ref={ref} className="flex min-h-64 flex-col gap-2">
      {plot && <Drawing plot={plot} label={label} />}
    </div>
  );
}
