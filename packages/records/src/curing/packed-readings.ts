import type { PackedReadings } from '@castbook/contracts';
import { quantity, type CureReading } from '@castbook/engine';

/** `times` are milliseconds since the epoch, oldest first. */
export function packReadings(
  unit: PackedReadings['unit'],
  times: ArrayLike<number>,
  values: ArrayLike<number>,
): PackedReadings {
  const steps = Array.from(times, (at, index) => Math.round(at) - Math.round(times[index - 1] ?? 0));
  return { unit, steps, values: Array.from(values) };
}

/** In °F, as the engine takes them. */
export function unpackReadings({ unit, steps, values }: PackedReadings): CureReading[] {
  let at = 0;
  return values.map((value, index) => {
    at += steps[index] ?? 0;
    return [at, quantity(value, unit)];
  });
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
