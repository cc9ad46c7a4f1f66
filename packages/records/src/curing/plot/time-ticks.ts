import {
  type CureSpan,
  DAY_MS,
  dayOf,
  formatDay,
  formatTime,
  HOUR_MS,
  instantAt,
  instantOf,
} from '@castbook/engine';

const STEP_HOURS = [0.25, 0.5, 1, 2, 3, 6, 12];

export interface TimeTick {
  at: number;
  label: string;
}

/** Round times by the plant's clock, which d3's time scale cannot follow. Midnight shows its day. */
export function timeTicks({ from, to }: CureSpan, max: number, timeZone: string): TimeTick[] {
  const wanted = (to - from) / max;
  const hours = STEP_HOURS.find((step) => step * HOUR_MS >= wanted);
  const step = hours ? hours * HOUR_MS : Math.ceil(wanted / DAY_MS) * DAY_MS;

  const ticks = new Map<number, TimeTick>();
  // Stepping along the wall clock keeps the times round through a clock change.
  for (let wall = Date.parse(dayOf(instantOf(from), timeZone)); ; wall += step) {
    const instant = instantAt(instantOf(wall).slice(0, 16), timeZone);
    const at = Date.parse(instant);
    if (at > to) return [...ticks.values()];
    const label =
      wall % DAY_MS === 0
        ? formatDay(dayOf(instant, timeZone)).replace(/, \d+$/, '')
        : formatTime(instant, timeZone).replace(':00', '');
    if (at >= from) ticks.set(at, { at, label });
  }
}
