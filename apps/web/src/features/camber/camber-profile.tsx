import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import { Legend, Stretched } from '@/components/drawings/plot';
import { useShow } from '@/data/hooks/session';

/** In percent of the drawing's height. */
const BEAM_DEPTH = 18;
const EXPECTED_LINE = 'stroke-accent fill-none stroke-2 [stroke-dasharray:6_4]';

interface CamberProfileProps {
  measured?: number;
  expected?: number;
}

/** The piece from the side, with its camber much enlarged. */
export function CamberProfile({ measured, expected }: CamberProfileProps): ReactNode {
  const show = useShow();
  const cambers = [measured ?? 0, expected ?? 0];
  const y = scaleLinear(
    [Math.min(0, ...cambers), Math.max(1 / 2, ...cambers)],
    [88, BEAM_DEPTH + 4],
  );
  const ends = y(0);
  // A parabola's control point lies twice as far from the chord as its crown.
  const control = (camber: number): number => 2 * y(camber) - ends;
  const soffit = (camber: number): string => `M2 ${ends}Q50 ${control(camber)} 98 ${ends}`;
  const shown = measured ?? expected ?? 0;

  const legend = [
    measured !== undefined && {
      label: `Measured ${show.amount(measured, 'in')}`,
      symbol: <rect width={24} height={12} className="fill-concrete stroke-ink" />,
    },
    expected !== undefined && {
      label: `Expected ${show.amount(expected, 'in')}`,
      symbol: <path d="M0 6H24" className={EXPECTED_LINE} />,
    },
  ];
  return (
    <figure className="flex flex-col gap-1">
      <svg role="img" aria-label="Camber profile, with the height enlarged" className="h-24 w-full">
        <Stretched>
          <path
            d={`${soffit(shown)}v${-BEAM_DEPTH}Q50 ${control(shown) - BEAM_DEPTH} 2 ${ends - BEAM_DEPTH}Z`}
            className="fill-concrete stroke-ink stroke-[1.5]"
          />
          <path d={`M0 ${ends}H100M50 ${ends}V${y(shown)}`} className="stroke-edge" />
          <path d={`M2 ${ends}l-1.5 11h3ZM98 ${ends}l-1.5 11h3Z`} className="fill-edge" />
          {expected !== undefined && <path d={soffit(expected)} className={EXPECTED_LINE} />}
        </Stretched>
      </svg>
      <Legend items={legend.flatMap((item) => item || [])} />
    </figure>
  );
}
