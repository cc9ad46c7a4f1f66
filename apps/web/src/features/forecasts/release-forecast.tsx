import {
  dayOf,
  formatTime,
  type Instant,
  RELEASE_HORIZON_HOURS,
  type ReleaseTimeForecast,
} from '@castbook/engine';
import { type PourFile, stageOf } from '@castbook/records';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { useNow } from '@/data/hooks/use-now';
import { useSettled } from '@/features/trends/use-history';
import { ForecastNote, INTERVAL, notEnough } from './forecast-note';

const OF = 'release strength';

interface BreakTimeProps {
  file: PourFile;
  required: number;
  forecast: Extract<ReleaseTimeForecast, { status: 'forecast' }>;
}

function BreakTime({ file, required, forecast }: BreakTimeProps): ReactNode {
  const show = useShow();
  const now = useNow(file);
  const { estimate, lower, upper, sampleSize, readUntil } = forecast;
  const { timeZone } = show;
  const when = (at: Instant): string => {
    if (dayOf(at, timeZone) === dayOf(now, timeZone)) return formatTime(at, timeZone);
    const day = new Date(at).toLocaleDateString('en-US', {
      timeZone,
      month: 'short',
      day: 'numeric',
    });
    return `${formatTime(at, timeZone)} ${day}`;
  };
  const span = lower && (upper ? `${when(lower)} to ${when(upper)}` : `${when(lower)} or later`);
  const advice = estimate && (estimate <= now ? 'Break now' : `Break at ${when(estimate)}`);
  return (
    <ForecastNote of={OF} figure={advice ?? `Not within ${RELEASE_HORIZON_HOURS} hours`}>
      {span && `${INTERVAL} for ${show.amount(required, 'psi')}: ${span}. `}
      From {sampleSize} earlier cures of this mix, and temperatures until {when(readUntil)}. It
      opens no gate.
    </ForecastNote>
  );
}

interface ReleaseForecastProps {
  file: PourFile;
  /** Says nothing where there is no forecast. */
  isBrief?: boolean;
}

export function ReleaseForecast({ file, isBrief }: ReleaseForecastProps): ReactNode {
  const path = stageOf(file) === 'curing' ? (`/forecasts/release/${file.id}` as const) : undefined;
  const { required, forecast } = useSettled(path) ?? {};
  if (required === undefined) return null;
  if (forecast?.status === 'forecast') return <BreakTime {...{ file, required, forecast }} />;
  if (isBrief) return null;
  return (
    <ForecastNote of={OF}>
      {forecast
        ? notEnough(forecast, 'earlier cures of this mix')
        : 'It needs the concrete’s temperatures from the time of placing.'}
    </ForecastNote>
  );
}
