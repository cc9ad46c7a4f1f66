import { HOUR_MS } from '../quantities';
import { type CureReading, Series } from './readings';

// Here a series is in time order, and its readings are joined by straight lines. Nothing takes more
// than linear time.

/** Milliseconds since the epoch. Both ends are included. */
export interface CureSpan {
  from: number;
  to: number;
}

/** A change in °F, always positive, and when it happened. */
export interface CureChange extends CureSpan {
  change: number;
}

/**
 * Gives the temperature at any time, level beyond the ends of the series.
 * It only walks forward, so the times asked for must not go back.
 */
export function follow(series: Series): (at: number) => number {
  let next = 0;
  return (at) => {
    while (series.time(next) <= at) next += 1;
    if (next === 0 || next === series.length) return series.temperature(Math.max(next - 1, 0));
    const [from, before] = [series.time(next - 1), series.temperature(next - 1)];
    return (
      before + ((series.temperature(next) - before) * (at - from)) / (series.time(next) - from)
    );
  };
}

export function spanOf(series: Series): CureSpan | undefined {
  const [first, last] = [series.at(0), series.at(-1)];
  return first && last && { from: first[0], to: last[0] };
}

/** The part of the line that lies in a span, with a point where it crosses each end. */
export function partIn(series: Series, { from, to }: CureSpan): Series {
  const whole = spanOf(series);
  if (!whole || from > whole.to || to < whole.from) return Series.EMPTY;
  if (from <= whole.from && to >= whole.to) return series;
  const temperatureAt = follow(series);
  const start = from > whole.from ? ([from, temperatureAt(from)] as const) : undefined;
  const end = to < whole.to ? ([to, temperatureAt(to)] as const) : undefined;
  // The reading beyond each end gives way to the crossing.
  const first = start ? series.findIndex((at) => at >= from) - 1 : 0;
  const last = end ? series.findIndex((at) => at > to) : series.length - 1;
  return series.part(first, last + 1, start, end);
}

/** The first of the hottest readings, or of the coldest. */
export function extremeOf(series: Series, which: 'hottest' | 'coldest'): CureReading | undefined {
  const sign = which === 'hottest' ? 1 : -1;
  let extreme = 0;
  for (let index = 1; index < series.length; index++) {
    if (sign * (series.temperature(index) - series.temperature(extreme)) > 0) extreme = index;
  }
  return series.at(extreme);
}

/** The line with everything below a floor raised to it, so that only changes above it count. */
export function raisedTo(series: Series, floor: number): Series {
  if (!series.some((_at, temperature) => temperature < floor)) return series;
  // Room that is never written to takes no memory.
  return Series.built(2 * series.length, (add) => {
    for (let index = 0; index < series.length; index++) {
      const [from, before] = [series.time(index - 1), series.temperature(index - 1)];
      const [at, temperature] = [series.time(index), series.temperature(index)];
      if ((before - floor) * (temperature - floor) < 0) {
        const share = (floor - before) / (temperature - before);
        add(from + share * (at - from), floor);
      }
      add(at, Math.max(temperature, floor));
    }
  });
}

/**
 * The greatest change over any 60 minutes. Between straight lines it is greatest when one end of
 * the hour is on a reading, so only those hours are tried. An hour may overhang an end of the
 * record, so that a sharp change in its first or last minutes still counts.
 */
export function steepestHour(series: Series, way: 'rise' | 'fall'): CureChange | undefined {
  const whole = spanOf(series);
  if (!whole || whole.from === whole.to) return undefined;
  const sign = way === 'rise' ? 1 : -1;
  const [earlier, later] = [follow(series), follow(series)];

  let steepest = { change: 0, from: whole.from };
  for (let index = 0; index < series.length; index++) {
    const [at, temperature] = [series.time(index), series.temperature(index)];
    const ahead = sign * (later(at + HOUR_MS) - temperature);
    const behind = sign * (temperature - earlier(at - HOUR_MS));
    if (ahead > steepest.change) steepest = { change: ahead, from: at };
    if (behind > steepest.change) steepest = { change: behind, from: at - HOUR_MS };
  }
  const { change, from } = steepest;
  return { change, from: Math.max(from, whole.from), to: Math.min(from + HOUR_MS, whole.to) };
}

/** The stretches of a span between its readings, those at its two ends included. */
export function* silencesIn(series: Series, { from, to }: CureSpan): Generator<CureSpan> {
  let last = from;
  for (let index = 0; series.time(index) <= to; index++) {
    const at = series.time(index);
    yield { from: last, to: at };
    last = at;
  }
  yield { from: last, to };
}

/** The greatest difference between two lines at one time, while both have readings. */
export function widestSpread(lines: Series[]): { at: number; difference: number } | undefined {
  let widest: { at: number; difference: number } | undefined;
  for (const [index, line] of lines.entries()) {
    // Two sensors that read alike may share one list.
    for (const other of lines.toSpliced(index, 1)) {
      const span = spanOf(other);
      if (!span) continue;
      const otherAt = follow(other);
      for (let place = 0; place < line.length; place++) {
        const [at, temperature] = [line.time(place), line.temperature(place)];
        if (at < span.from || at > span.to) continue;
        const difference = Math.abs(temperature - otherAt(at));
        if (!widest || difference > widest.difference) widest = { at, difference };
      }
    }
  }
  return widest;
}
