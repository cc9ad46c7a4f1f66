import { numberIn } from '../values/numbers';
import { type Evidence, evidenceIn, namesTemperature, objectionTo, type Reason } from './evidence';
import { isUnitOrProcessing } from './header-rows';
import { headingOf, type Column, type Layout } from './layout';
import type { TemperatureUnit } from './logger-file';
import { givesDegrees, givesOtherUnits } from './unit-columns';
import { isCompoundUnit, isOtherUnit, letterUnit, markedUnit, nameIn } from './units';
import { splitUnit, unitAlone } from './units';

/** What one column shows of itself, whatever its neighbors are. */
export interface JudgedColumn {
  column: Column;
  name: string;
  unit?: TemperatureUnit;
  /** The column that gives the unit of each reading. */
  units?: Column;
  evidence: Evidence;
  objection?: Reason;
}

/** `isLettered`: the file has sensors A and B, so a C is no unit. */
export function judgeColumn(
  column: Column,
  layout: Layout,
  units: Column | undefined,
  isLettered: boolean,
): JudgedColumn {
  const heading = column.headings.join(' ');
  const ownUnit =
    column.headings.map(unitAlone).findLast(Boolean) ??
    markedUnit(heading) ??
    (isLettered ? undefined : letterUnit(heading));
  const legend = ownUnit ? '' : (column.legend ?? '');
  const unit = ownUnit ?? markedUnit(legend) ?? letterUnit(legend);
  const isMarked = Boolean(unit) || column.sample.some((cell) => splitUnit(`${cell}`).unit);

  const ownName = nameOf(column, isLettered);
  const name = legend && !/\p{L}/u.test(ownName) ? nameIn(legend) : ownName;
  const words = name === ownName ? `${name} ${nameIn(legend)}`.trim() : name;
  const evidence = evidenceIn(words, isMarked || Boolean(units && givesDegrees(units)));
  const objection =
    objectionToUnit(column, layout, isMarked ? undefined : { legend, units }) ??
    (column.headings.some((each) => /^(std|math)$/i.test(each)) ? 'derived' : undefined) ??
    objectionTo(words, isMarked) ??
    objectionTo(nameIn(column.legend ?? ''), true) ??
    (isMarked || namesTemperature(words) ? undefined : objectionToValues(column, layout));
  return { column, name, unit, units, evidence, objection };
}

/** `unmarked` is given for a column that has no temperature unit of its own. */
function objectionToUnit(
  column: Column,
  { header }: Layout,
  unmarked?: { legend: string; units?: Column },
): Reason | undefined {
  if (column.headings.some(isCompoundUnit)) return 'otherUnit';
  if (!unmarked) return undefined;

  const { legend, units } = unmarked;
  const written = [...column.headings.slice(1), unitAfter(headingOf(column)), unitAfter(legend)];
  // "(A)" is more likely a sensor's letter than amperes, and a thermocouple's K is its type.
  const notAUnit = /thermocouple|\btc\b/i.test(headingOf(column)) ? /^[AK]$/ : /^A$/;
  const isKnown =
    /^(hours?|hrs?|min(ute)?s|sec(ond)?s|days|m?v|volts)$/i.test(headingOf(column)) ||
    written.some((unit) => !notAUnit.test(unit) && isOtherUnit(unit));
  // Whatever stands in a row of units is a unit, whether or not it is a known one.
  const isInUnitsRow = header.slice(1).some(({ cells }) => {
    const cell = String(cells[column.index] ?? '');
    const isName = evidenceIn(cell, false) !== 'none';
    return /\p{L}/u.test(cell) && !isName && cells.some((each) => unitAlone(String(each)));
  });
  const isBeside = units && isOtherUnit(String(units.sample[0])) && !givesDegrees(units);
  const isOther = isKnown || isInUnitsRow || (isBeside && givesOtherUnits(units));
  return isOther ? 'otherUnit' : undefined;
}

function unitAfter(heading: string): string {
  const match = /[([]([^()[\]]+)[)\]]$|, (\S+)$/.exec(nameIn(heading));
  return match?.[1] ?? match?.[2] ?? '';
}

function objectionToValues(column: Column, layout: Layout): Reason | undefined {
  if (column.kind === 'text') return 'text';
  const numbers = column.sample.map((cell) => numberIn(cell, layout.decimalMark));
  if (isCounter(column, numbers)) return 'counter';
  const isState = numbers.length > 2 && numbers.every((number) => number === 0 || number === 1);
  return isState ? 'state' : undefined;
}

/** A row number, which some programs head with the logger's name. */
function isCounter({ index, headings }: Column, numbers: number[]): boolean {
  const byOne = numbers.filter((number, row) => Math.abs(number - (numbers[row - 1] ?? NaN)) === 1);
  const isWhole = numbers.every(Number.isInteger) && new Set(numbers).size * 2 > numbers.length;
  if (!isWhole) return false;
  if (index === 0 || headings.length === 0) return byOne.length >= (numbers.length - 1) * 0.8;
  return numbers.length > 2 && (numbers[0] ?? NaN) <= 1 && byOne.length === numbers.length - 1;
}

function nameOf({ headings }: Column, isLettered: boolean): string {
  const names = headings.filter((heading) => !isUnitOrProcessing(heading));
  const cleaned = names.map((name) => (isLettered && !markedUnit(name) ? name : nameIn(name)));
  return [...new Set(cleaned)].join(' ').trim();
}
