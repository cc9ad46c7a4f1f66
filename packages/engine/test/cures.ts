import {
  type CureReading,
  cureRecord,
  HOUR_MS,
  instantOf,
  Series,
  type SpecificationId,
} from '../src';
import { follow } from '../src/curing/series';
import { judged } from './judging';

export const PLACED = Date.UTC(2026, 3, 1, 15);
export const ms = (hours: number) => PLACED + hours * HOUR_MS;
export const at = (hours: number) => instantOf(ms(hours));
export const points = (corners: number[][]) =>
  corners.map(([hours = NaN, f = NaN]): CureReading => [ms(hours), f]);

/** A reading every quarter of an hour, along straight lines through `[hours, °F]` corners. */
export function logged(corners: number[][]): CureReading[] {
  const [from, to] = [corners[0]?.[0] ?? 0, corners.at(-1)?.[0] ?? 0];
  const temperatureAt = follow(Series.of(points(corners)));
  const times = Array.from({ length: (to - from) * 4 + 1 }, (_, index) => ms(from + index / 4));
  return times.map((time) => [time, temperatureAt(time)]);
}

export const GOOD = [
  [0, 70],
  [4, 82],
  [7, 142],
  [12, 142],
];
export const sensor = (corners: number[][], more = {}) => ({
  name: 'Live end',
  readings: logged(corners),
  ...more,
});
export const input = (corners: number[][], changes = {}) => ({
  placedAt: at(0),
  initialSetAt: at(4),
  releasedAt: at(12),
  channels: [sensor(corners)],
  ...changes,
});
export const cure = (corners: number[][], changes = {}, specs?: SpecificationId[]) =>
  judged(cureRecord, input(corners, changes), specs);
export const withReadings = (readings: CureReading[], changes = {}) =>
  cure(GOOD, { channels: [{ name: 'Live end', readings }], ...changes });
