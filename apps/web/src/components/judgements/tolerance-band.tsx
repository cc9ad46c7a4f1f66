import { useShow } from '@/data/hooks/session';
import { asShown, type Check } from '@castbook/engine';
import clsx from 'clsx';
import type { ReactNode } from 'react';

/** Where the limits stand across the track, in percent. */
const [LOWER_AT, UPPER_AT] = [20, 80];

/** With one limit only, the band is drawn as wide as this part of that limit. */
const ONE_SIDED_WIDTH = 0.5;

const MARKERS = { pass: 'bg-pass', fail: 'bg-fail', incomplete: 'bg-incomplete' };

function placeOf(value: number, lower?: number, upper?: number): number {
  const limit = lower ?? upper ?? 0;
  const oneSided = Math.abs(limit) * ONE_SIDED_WIDTH;
  const width = (lower !== undefined && upper !== undefined ? upper - lower : oneSided) || 1;
  const start = lower ?? limit - width;
  return Math.min(98, Math.max(2, LOWER_AT + ((value - start) / width) * (UPPER_AT - LOWER_AT)));
}

type BandProps = Pick<Check, 'measured' | 'lower' | 'upper' | 'verdict'>;

/** A measurement as a marker on its band, so that the margin shows at a glance. */
export function ToleranceBand({ measured, lower, upper, verdict }: BandProps): ReactNode {
  const show = useShow();
  if (!lower && !upper) return null;
  const [left, right] = [lower ? LOWER_AT : 0, upper ? UPPER_AT : 100];
  const shown = asShown({ measured, lower, upper }, show.units);
  const edges = [
    { limit: shown.lower, at: LOWER_AT, word: 'min' },
    { limit: shown.upper, at: UPPER_AT, word: 'max' },
  ].filter(({ limit }) => limit);

  return (
    <div className="relative h-11 w-full">
      <div className="absolute inset-x-0 top-2 h-2.5 rounded-full bg-sunken" />
      <div
        className={clsx(
          'absolute top-2 h-2.5 border-ink bg-pass/30',
          lower && 'border-l-2',
          upper && 'border-r-2',
        )}
        style={{ left: `${left}%`, width: `${right - left}%` }}
      />
      {measured && (
        <div
          className={clsx(
            'absolute top-0 h-6.5 w-2 -translate-x-1/2 rounded-full ring-2 ring-card',
            MARKERS[verdict],
          )}
          style={{ left: `${placeOf(measured.value, lower?.value, upper?.value)}%` }}
        />
      )}
      {edges.map(({ limit, at, word }) => (
        <span
          key={word}
          className="absolute bottom-0 -translate-x-1/2 text-xs figure text-muted"
          style={{ left: `${at}%` }}
        >
          {word} {show.value(limit)}
        </span>
      ))}
    </div>
  );
}
