import { inUnit, type Phrase, type Unit, type Value } from '../quantities';
import type { Check } from './check';

/** A line of working: a given input, or a formula with its result. */
export interface Step {
  label: string;
  formula?: string;
  value: Value;
  source?: string;
}

/** Everything a calculation found. */
export interface Findings {
  values: Record<string, Value>;
  checks: Check[];
  working: Step[];
  /** Worth knowing, but no part of the verdict. */
  warnings: Phrase[];
}

interface Line {
  label: string;
  unit: Unit;
  formula?: string;
  source?: string;
  /** Also reports the amount under this name in `values`. */
  as?: string;
}

/** Collects a calculation's findings as it goes, so the working is what was really computed. */
export class Worksheet implements Findings {
  readonly values: Record<string, Value> = {};
  readonly checks: Check[] = [];
  readonly working: Step[] = [];
  readonly warnings: Phrase[] = [];

  /** Writes down an amount of base units and hands it back. */
  write<N extends number>(amount: N, { label, unit, formula, source, as }: Line): N {
    const value = inUnit(amount, unit);
    this.working.push({ label, formula, value, source });
    if (as) this.values[as] = value;
    return amount;
  }

  add(checks: Check[]): void {
    this.checks.push(...checks);
  }

  warn(warning: Phrase): void {
    this.warnings.push(warning);
  }
}
