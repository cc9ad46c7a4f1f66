import type { CureReading, Readings } from '@castbook/engine';

/** At most about `most` readings. Each slice of time keeps its hottest and coldest, so no spike is lost. */
export function thinReadings(readings: Readings, max: number): CureReading[] {
  const [first, last] = [readings.at(0), readings.at(-1)];
  if (!first || !last || readings.length <= max) return [...readings];
  const slice = (2 * (last[0] - first[0])) / max;

  const kept = [first];
  const keep = (reading: CureReading): void => {
    const [at, temperature] = kept.at(-1) ?? [];
    if (reading[0] !== at || reading[1] !== temperature) kept.push(reading);
  };
  let [start, low, high] = [first[0], first, first];
  const keepSlice = (): void => (low[0] < high[0] ? [low, high] : [high, low]).forEach(keep);
  for (const reading of readings) {
    if (reading[0] - start > slice) {
      keepSlice();
      [start, low, high] = [reading[0], reading, reading];
    }
    if (reading[1] < low[1]) low = reading;
    if (reading[1] > high[1]) high = reading;
  }
  keepSlice();
  keep(last);
  return kept;
}
