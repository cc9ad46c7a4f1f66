import { POINT_SYMBOLS } from '@/components/charts/symbols';
import { Legend, pathThrough, type Place, Stretched } from '@/components/drawings/plot';
import {
  type Judgement,
  passingIn,
  type Sieve,
  SIEVE_STACK,
  type SieveBand,
  SIEVES,
} from '@castbook/engine';
import type { ReactNode } from 'react';
import { checkOnSieve } from './sieve-results';

const GRID = [0, 20, 40, 60, 80, 100];
const BAND = 'fill-pass-wash stroke-pass stroke-1';
const CURVE = 'fill-none stroke-accent stroke-[2.5]';

const LEGEND = [
  { label: 'Percent passing', symbol: <path d="M0 6H24" className={CURVE} /> },
  { label: 'Allowed', symbol: <rect width={24} height={12} className={BAND} /> },
];

interface GradingCurveProps {
  band: SieveBand[];
  /** Left out, the band is drawn alone. */
  judgement?: Judgement;
}

/** Percent passing against the sieves' openings, which are spaced by their logarithms. */
export function GradingCurve({ band, judgement }: GradingCurveProps): ReactNode {
  const measured = SIEVE_STACK.flatMap((sieve) => {
    const percent = judgement && passingIn(judgement, sieve);
    return percent === undefined ? [] : { sieve, percent };
  });
  const sizeOf = (sieve: Sieve): number => Math.log(SIEVES[sieve].opening);
  const sizes = [...band, ...measured].map(({ sieve }) => sizeOf(sieve));
  const [least, greatest] = [Math.min(...sizes), Math.max(...sizes)];
  const across = (sieve: Sieve): number =>
    (100 * (sizeOf(sieve) - least)) / (greatest - least || 1);
  const place = (sieve: Sieve, percent: number): Place => [across(sieve), 100 - percent];
  const outline = [
    ...band.map((each) => place(each.sieve, each.band.upper?.value ?? 100)),
    ...band.map((each) => place(each.sieve, each.band.lower?.value ?? 0)).reverse(),
  ];
  const curve = measured.map(({ sieve, percent }) => place(sieve, percent));

  return (
    <figure className="flex flex-col gap-2">
      <div className="pt-2 pr-3 pb-12 pl-12">
        <svg
          role="img"
          aria-label="The grading curve and its band"
          className="h-56 w-full overflow-visible fill-muted text-sm"
        >
          <Stretched>
            {band.length > 0 && <path d={`${pathThrough(outline)}Z`} className={BAND} />}
            <path d={GRID.map((y) => `M0 ${y}H100`).join('')} className="stroke-line" />
            {curve.length > 0 && <path d={pathThrough(curve)} className={CURVE} />}
          </Stretched>
          {GRID.map((percent) => (
            <text key={percent} x={-8} y={`${100 - percent}%`} dy="0.35em" textAnchor="end">
              {percent}%
            </text>
          ))}
          {band.map(({ sieve }) => (
            <svg key={sieve} x={`${across(sieve)}%`} y="100%" className="overflow-visible">
              <text transform="translate(6 16) rotate(-45)" textAnchor="end">
                {SIEVES[sieve].name}
              </text>
            </svg>
          ))}
          {measured.map(({ sieve, percent }) => (
            <svg
              key={sieve}
              x={`${across(sieve)}%`}
              y={`${100 - percent}%`}
              className="overflow-visible"
            >
              {POINT_SYMBOLS[checkOnSieve(judgement, sieve)?.verdict === 'fail' ? 'fail' : 'plain']}
            </svg>
          ))}
        </svg>
      </div>
      <Legend items={LEGEND} />
    </figure>
  );
}
