import type { RawCell } from '../table/sheet';
import { numberIn } from '../values/numbers';
import { isUnitOrProcessing } from './header-rows';
import { headingOf, type Column, type Layout } from './layout';
import type { TemperatureUnit } from './logger-file';
import { isCompoundUnit, isOtherUnit, letterUnit, markedUnit, nameIn } from './units';
import { splitUnit, unitAlone } from './units';
import { DERIVED, OTHER_QUANTITY, TEMPERATURE, wordsOf } from './words';

export interface ChannelColumn {
  index: number;
  name: string;
  /** From its heading. A unit beside a reading overrides it. */
  unit?: TemperatureUnit;
  /** The column that gives the unit of each reading. */
  unitColumn?: number;
}

export interface ChannelColumns {
  channels: ChannelColumn[];
  /** Headings over numbers that may be temperatures, but that nothing marks as such. */
  doubtful: string[];
  /** Headings in degrees whose words say that they were calculated or set. */
  derived: string[];
}

/** Picks the temperatures from the columns that tell neither the time nor the sensor. */
export function channelColumnsOf(layout: Layout, free: Column[]): ChannelColumns {
  const unitColumns = free.filter(isUnitColumn);
  const lettered = free.some((column) => /[ _(][ABDE]\)?$/.test(column.headings.join(' ')));

  const candidates = free.flatMap((column) => {
    if (unitColumns.includes(column) || isOtherQuantity(column)) return [];
    const heading = column.headings.join(' ');
    const byLetter = lettered ? undefined : letterUnit(heading);
    const unit =
      column.headings.map(unitAlone).findLast(Boolean) ?? markedUnit(heading) ?? byLetter;
    const units = unitColumnFor(column, unitColumns);
    const isMarked = Boolean(unit) || column.sample.some((cell) => splitUnit(`${cell}`).unit);
    const name = nameOf(column, lettered);

    if (!isMarked && (namesOtherQuantity(name) || isCounter(column, layout))) return [];
    if (!isMarked && column.kind === 'text' && !TEMPERATURE.test(wordsOf(name))) return [];
    const hasUnit = isMarked || Boolean(units?.sample.some((cell) => unitAlone(String(cell))));
    const channel: ChannelColumn = { index: column.index, name, unit, unitColumn: units?.index };
    return [{ channel, hasUnit, hasNumbers: column.kind === 'number' }];
  });

  // In a file that gives units, a column without one must at least be called a temperature.
  const givesUnits = candidates.some((candidate) => candidate.hasUnit);
  const kept = candidates.filter(
    ({ channel, hasUnit }) => hasUnit || !givesUnits || TEMPERATURE.test(wordsOf(channel.name)),
  );
  return {
    channels: kept.map(({ channel }) => channel),
    derived: free
      .filter(({ kind }) => kind === 'number')
      .map(headingOf)
      .filter((heading) => markedUnit(heading) ?? letterUnit(heading))
      .filter(isWorthMention),
    doubtful: candidates
      .filter((candidate) => candidate.hasNumbers && !kept.includes(candidate))
      .map(({ channel }) => channel.name || `column ${channel.index + 1}`),
  };
}

/** Nobody misses a dew point, but "Delta" may be a project's name. */
export function isWorthMention(name: string): boolean {
  return DERIVED.test(name) && !/dew/i.test(name);
}

export function namesOtherQuantity(name: string): boolean {
  const words = wordsOf(name);
  return DERIVED.test(words) || (OTHER_QUANTITY.test(words) && !/temp/i.test(words));
}

function isOtherQuantity(column: Column): boolean {
  const heading = headingOf(column);
  if (DERIVED.test(heading) || column.headings.some(isCompoundUnit)) return true;
  if (markedUnit(heading) || column.headings.some(unitAlone)) return false;
  const bracketed = /[([]([^()[\]]+)[)\]]$|, (\S+)$/.exec(nameIn(heading));
  const units = [...column.headings.slice(1), bracketed?.[1] ?? bracketed?.[2] ?? ''];
  // "(A)" is more likely a sensor's letter than amperes.
  return units.some((unit) => unit !== 'A' && isOtherUnit(unit));
}

function isUnitColumn(column: Column): boolean {
  if (column.kind !== 'text') return false;
  const cells = column.sample.filter((cell) => cell !== '').map(String);
  const isUnit = (cell: string): boolean => Boolean(unitAlone(cell)) || /^%|^m?V$/.test(cell);
  return /\bunits?\b|^uom$|einheit/i.test(headingOf(column)) || cells.every(isUnit);
}

/** A lone unit column serves every column. Several stand each beside its own. */
function unitColumnFor(column: Column, unitColumns: Column[]): Column | undefined {
  if (unitColumns.length === 1) return unitColumns[0];
  const beside = (step: number): Column | undefined =>
    unitColumns.find((units) => units.index === column.index + step);
  return beside(1) ?? beside(-1);
}

function nameOf({ headings }: Column, lettered: boolean): string {
  const names = headings.filter((heading) => !isUnitOrProcessing(heading));
  const cleaned = names.map((name) => (lettered && !markedUnit(name) ? name : nameIn(name)));
  return [...new Set(cleaned)].join(' ').trim();
}

/** A row number, which some programs head with the logger's name. */
function isCounter({ index, sample, headings }: Column, layout: Layout): boolean {
  if (index > 0 && headings.length > 0) return false;
  const numbers = sample.map((cell: RawCell) => numberIn(cell, layout.decimalMark));
  const byOne = numbers.filter((number, row) => Math.abs(number - (numbers[row - 1] ?? NaN)) === 1);
  const isWhole = numbers.every(Number.isInteger) && new Set(numbers).size * 2 > numbers.length;
  return (
    isWhole && byOne.length >= (numbers.length - 1) * 0.8 && !TEMPERATURE.test(headings.join())
  );
}
