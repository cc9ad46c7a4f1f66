import { headingOf, type Column } from './layout';
import { unitAlone } from './units';

export function isUnitColumn(column: Column): boolean {
  if (column.kind !== 'text') return false;
  const cells = column.sample.filter((cell) => cell !== '').map(String);
  const isUnit = (cell: string): boolean => Boolean(unitAlone(cell)) || /^%|^m?V$/.test(cell);
  return /\bunits?\b|^uom$|einheit/i.test(headingOf(column)) || cells.every(isUnit);
}

/** A lone unit column serves every column. Several stand each beside its own. */
export function unitColumnFor(column: Column, unitColumns: Column[]): Column | undefined {
  if (unitColumns.length === 1) return unitColumns[0];
  const beside = (step: number): Column | undefined =>
    unitColumns.find((units) => units.index === column.index + step);
  return beside(1) ?? beside(-1);
}

export function givesDegrees({ sample }: Column): boolean {
  return sample.some((cell) => unitAlone(String(cell)));
}

export function givesOtherUnits({ sample }: Column): boolean {
  return sample.some((cell) => cell !== '' && !unitAlone(String(cell)));
}
