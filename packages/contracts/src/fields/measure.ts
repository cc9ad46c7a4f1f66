import {
  parseQuantity,
  UnreadableQuantity,
  type DimensionOf,
  type Quantity,
  type Typed,
  type Unit,
} from '@castbook/engine';
import * as z from 'zod/mini';
import { titled, type FieldOptions } from './input';

const ABSOLUTE_ZERO_F = -459.67;
const BEYOND_ANY_PLANT = 1e12;

export interface MeasureOptions extends FieldOptions {
  /** What is possible. Temperatures default to `any`, and everything else to `positive`. */
  sign?: 'positive' | 'zero-or-more' | 'any';
  /** In the field's unit. A value outside is queried once, and kept if the user confirms it. */
  plausible?: [number, number];
}

export type Measure<U extends Unit> = Typed<Quantity<DimensionOf<U>>>;

function impossibility(value: number, unit: Unit, options: MeasureOptions): string | undefined {
  const isTemperature = unit === 'F' || unit === 'C';
  const { sign = isTemperature ? 'any' : 'positive' } = options;
  if (Math.abs(value) > BEYOND_ANY_PLANT) return 'This is too large to be real.';
  if (isTemperature && value < ABSOLUTE_ZERO_F) return 'This is below absolute zero.';
  if (sign === 'positive' && value <= 0) return 'This must be more than zero.';
  if (sign === 'zero-or-more' && value < 0) return 'This cannot be negative.';
  return undefined;
}

/**
 * A quantity typed with its unit, such as `31 1/4 in`. Any unit of the same dimension is taken.
 * `unit` is the one that a US user is shown.
 */
export function measure<U extends Unit>(
  title: string,
  unit: U,
  options: MeasureOptions = {},
): z.ZodMiniType<Measure<U>, string> {
  const read = (typed: string, context: z.core.ParsePayload): Measure<U> => {
    const refuse = (message: string): never => {
      context.issues.push({ code: 'custom', message, input: typed });
      return z.NEVER;
    };
    try {
      const parsed = parseQuantity(typed, unit);
      const problem = impossibility(parsed.value, unit, options);
      return problem ? refuse(problem) : parsed;
    } catch (error) {
      if (!(error instanceof UnreadableQuantity)) throw error;
      return refuse(error.message);
    }
  };
  const missing = (issue: { input: unknown }): string | undefined =>
    typeof issue.input === 'number'
      ? `Give text with a unit: "${issue.input} ${unit}".`
      : undefined;

  return z
    .pipe(z.string({ error: missing }), z.transform(read))
    .check(titled(title, { type: 'quantity', unit, plausible: options.plausible }, options));
}
