import type { PackedReadings } from '@castbook/contracts';
import { quantity, Series } from '@castbook/engine';

/** `times` are milliseconds since the epoch, oldest first. */
export function packReadings(
  unit: PackedReadings['unit'],
  times: ArrayLike<number>,
  values: ArrayLike<number>,
): PackedReadings {
  // Sized at once and filled by a loop, which for a million readings is many times quicker.
  const packed = {
    unit,
    steps: new Array<number>(times.length),
    values: new Array<number>(times.length),
  };
  for (let index = 0, before = 0; index < times.length; index++) {
    const at = Math.round(times[index] ?? NaN);
    packed.steps[index] = at - before;
    packed.values[index] = values[index] ?? NaN;
    before = at;
  }
  return packed;
}

/** In °F, as the engine takes them. */
export function unpackReadings({ unit, steps, values }: PackedReadings): Series {
  return Series.built(values.length, (add) => {
    let at = 0;
    values.forEach((value, index) => add((at += steps[index] ?? 0), quantity(value, unit)));
  });
}

/** How many readings a file's bulk data holds. */
export function readingCountIn(bulk: Record<string, unknown>): number {
  const counts = Object.values(bulk).map(
    (each) => (each as Partial<PackedReadings>).values?.length ?? 0,
  );
  return counts.reduce((sum, count) => sum + count, 0);
}

export function lastTimeIn({ steps }: PackedReadings): number {
  return steps.reduce((at, step) => at + step, 0);
}

/** By hand, since a schema would copy a million numbers to check them. */
export function isPackedReadings(bulk: unknown): bulk is PackedReadings {
  const { unit, steps, values } = (bulk ?? {}) as Partial<PackedReadings>;
  return (
    (unit === 'F' || unit === 'C') &&
    Array.isArray(steps) &&
    Array.isArray(values) &&
    steps.length > 0 &&
    steps.length === values.length &&
    steps.every((step) => Number.isSafeInteger(step) && step >= 0) &&
    values.every(Number.isFinite)
  );
}
