import { HOUR_MS } from '../quantities';

/** Milliseconds since the epoch, and °F. */
export type CureReading = readonly [at: number, temperature: number];

/** Readings in time order, joined by straight lines. Nothing here takes more than linear time. */
export type Series = readonly CureReading[];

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
    while ((series[next]?.[0] ?? Infinity) <= at) next += 1;
    const before = series[next - 1];
    const after = series[next];
    if (!before || !after) return (before ?? after)?.[1] ?? NaN;
    return before[1] + ((after[1] - before[1]) * (at - before[0])) / (after[0] - before[0]);
  };
}

export function spanOf(series: Series): CureSpan | undefined {
  const [first, last] = [series[0], series.at(-1)];
  return first && last && { from: first[0], to: last[0] };
}

/** The part of the line that lies in a span, with a point where it crosses each end. */
export function partIn(series: Series, { from, to }: CureSpan): Series {
  const whole = spanOf(series);
  if (!whole || from > whole.to || to < whole.from) return [];
  if (from <= whole.from && to >= whole.to) return series;
  const temperatureAt = follow(series);
  const [isStartCut, isEndCut] = [from > whole.from, to < whole.to];
  const first = series.findIndex(([at]) => at >= from);
  const last = series.findLastIndex(([at]) => at <= to);
  // One copy, in which the reading beyond each end gives way to the crossing.
  const part = series.slice(first - Number(isStartCut), last + 1 + Number(isEndCut));
  if (isStartCut) part[0] = [from, temperatureAt(from)];
  if (isEndCut) part[part.length - 1] = [to, temperatureAt(to)];
  return part;
}

/** The first of the hottest readings, or of the coldest. */
export function extremeOf(series: Series, which: 'hottest' | 'coldest'): CureReading | undefined {
  const sign = which === 'hottest' ? 1 : -1;
  let extreme = series[0];
  for (const reading of series) {
    if (extreme && sign * (reading[1] - extreme[1]) > 0) extreme = reading;
  }
  return extreme;
}

/** The line with everything below a floor raised to it, so that only changes above it count. */
export function raisedTo(series: Series, floor: number): Series {
  if (series.every(([, temperature]) => temperature >= floor)) return series;
  const raised: CureReading[] = [];
  series.forEach((reading, index) => {
    const [at, temperature] = reading;
    const before = series[index - 1];
    if (before && (before[1] - floor) * (temperature - floor) < 0) {
      const share = (floor - before[1]) / (temperature - before[1]);
      raised.push([before[0] + share * (at - before[0]), floor]);
    }
    raised.push(temperature < floor ? [at, floor] : reading);
  });
  return raised;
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
  for (const [at, temperature] of series) {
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
  for (const [at] of series) {
    if (at > to) break;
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
      for (const [at, temperature] of line) {
        if (at < span.from || at > span.to) continue;
        const difference = Math.abs(temperature - otherAt(at));
        if (!widest || difference > widest.difference) widest = { at, difference };
      }
    }
  }
  return widest;
}
