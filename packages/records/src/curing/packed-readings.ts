import type { PackedReadings } from '@castbook/contracts';
import { type CureReading, quantity } from '@castbook/engine';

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

/** A million take 70 MB unpacked. Whoever needs them at one time shares them, and nobody keeps them. */
const unpacked = new WeakMap<PackedReadings, WeakRef<readonly CureReading[]>>();

/** In °F, as the engine takes them. */
export function unpackReadings(packed: PackedReadings): readonly CureReading[] {
  const known = unpacked.get(packed)?.deref();
  if (known) return known;
  const { unit, steps, values } = packed;
  let at = 0;
  const readings = values.map((value, index): CureReading => {
    at += steps[index] ?? 0;
    return [at, quantity(value, unit)];
  });
  unpacked.set(packed, new WeakRef(readings));
  return readings;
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
