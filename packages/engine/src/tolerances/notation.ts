import type { Condition, ProRata, StatedLimit } from '../limits';
import { quantity } from '../quantities';

// Shorthand for writing tolerance tables as their sources print them, in inches.

/** A limit's bounds, with whatever sets it apart from the rest of its table. */
export type Tolerance = Partial<Omit<StatedLimit, 'rule' | 'unit'>>;

export type ToleranceTable<Name extends string> = Partial<Record<Name, Tolerance | Tolerance[]>>;

export const BY_PROJECT: Tolerance = {};

export function plusOrMinus(size: number): Tolerance {
  return { lower: -size, upper: size };
}

export function plusMinus(plus: number, minus: number): Tolerance {
  return { lower: -minus, upper: plus };
}

/** `amount` to either side for each `feet` of the piece's length, or of its size named by `of`. */
export function perFeet(amount: number, feet: number, rest: Partial<ProRata> = {}): Tolerance {
  const upper = { amount, per: quantity(feet, 'ft'), of: 'length', ...rest };
  return { lower: { ...upper, amount: -amount }, upper };
}

export function where(when: Record<string, Condition>, tolerance: Tolerance): Tolerance {
  return { ...tolerance, when: { ...tolerance.when, ...when } };
}

/** One tolerance more than there are steps of length. A step includes its upper end. */
export function byLength(stepsInFeet: number[], tolerances: Tolerance[]): Tolerance[] {
  const steps = stepsInFeet.map((feet) => quantity(feet, 'ft'));
  return tolerances.map((tolerance, index) => {
    const [above, upTo] = [steps[index - 1], steps[index]];
    return where({ length: { ...(above && { above }), ...(upTo && { upTo }) } }, tolerance);
  });
}

/** Spells a table out as limits, each with the citation and conditions that the table shares. */
export function limitsOf<Name extends string>(
  prefix: 'product' | 'erection',
  shared: Pick<StatedLimit, 'source' | 'mark' | 'when'>,
  table: ToleranceTable<Name>,
): StatedLimit[] {
  const rows = Object.entries(table) as [Name, Tolerance | Tolerance[]][];
  return rows.flatMap(([name, tolerances]) =>
    [tolerances].flat().map((tolerance) => ({
      rule: `${prefix}.${name}`,
      unit: 'in' as const,
      ...shared,
      ...tolerance,
      when: { ...shared.when, ...tolerance.when },
    })),
  );
}
