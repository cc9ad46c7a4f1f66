import { inUnit, type Unit, unitFor, type UnitSystem } from '@castbook/engine';
import type { DesignMark } from '@castbook/readers';
import type { Mark, MarkData } from '@castbook/records';
import type { Ask } from '../questions';

/** A mark's fields, as they would be typed. */
export type Fields = Record<string, unknown>;

export interface Setting {
  ask: Ask;
  units: UnitSystem;
  /** The mark as it stands, if the project has it. */
  known?: MarkData;
  /** The project's marks that have strands. */
  stranded: Mark[];
}

/** A part of a design that is taken from a model, or left as it is, as a whole. */
export interface Part {
  title: string;
  /** Where a model gives it. */
  keys: (keyof DesignMark)[];
  /** Whether the mark says the same as the model. True if the model does not say. */
  agrees(mark: MarkData, found: DesignMark): boolean;
  fieldsOf(found: DesignMark, setting: Setting): Fields;
}

/** In inches. A model in millimeters and a drawing in fractions differ by less. */
const SAME_LENGTH_WITHIN = 1 / 32;

/** For a weight, a strength or a force that was converted and rounded. */
const SAME_AMOUNT_WITHIN = 0.002;

export function isSameLength(own = 0, given = own): boolean {
  return Math.abs(own - given) <= SAME_LENGTH_WITHIN;
}

export function isSameAmount(own = 0, given = own): boolean {
  return Math.abs(own - given) <= SAME_AMOUNT_WITHIN * given;
}

const DECIMALS: Partial<Record<Unit, number>> = {
  in: 4,
  mm: 1,
  kip: 2,
  kN: 1,
  MPa: 2,
  lbm: 2,
  kg: 2,
};

export function typed(base: number | undefined, unit: Unit, units: UnitSystem): string | undefined {
  if (base === undefined) return undefined;
  const shown = unitFor(unit, units);
  const digits = inUnit(base, shown).value.toFixed(DECIMALS[shown] ?? 0);
  return `${Number(digits)} ${shown}`;
}

/** What marks of one sort have in common, for a question about all of them. */
export function sortOf({ name, description = '' }: DesignMark): string {
  // Some programs describe each mark with its own name, as in "Slab [12]".
  const words = description.split(/\s+/).filter((word) => word.replace(/[[\]()]/g, '') !== name);
  const sort = words.join(' ');
  return sort ? `Pieces that the model calls ${sort}` : 'Pieces with no description';
}
