import { kindOf } from './cell-kind';
import { namesTemperature, objectionTo } from './evidence';
import { headingOf, type Column } from './layout';
import type { TimeSource } from './time-source';
import { givesDegrees, isUnitColumn } from './unit-columns';
import { markedUnit, nameIn } from './units';
import { NAMES_SENSOR } from './words';

/** In a long file, with a row for each sensor at each time: the columns that name the sensor. */
export function sensorColumnsOf(columns: Column[], time: TimeSource): Column[] {
  const times = (time.columns[0]?.sample ?? []).map((_, row) =>
    time.columns.map((column) => column.sample[row]).join(),
  );
  const timesRepeat = new Set(times).size <= times.length * 0.75;
  const tellsRowsApart = ({ sample }: Column): boolean =>
    new Set(times.map((each, row) => `${each} ${sample[row]}`)).size >= times.length * 0.9;

  const labels = columns.filter(holdsLabels);
  const quantities = labels.find((column) => namesQuantities(column, columns));
  const named = labels.filter(
    (column) => column === quantities || (columns.length > 1 && namesSensor(column, timesRepeat)),
  );
  if (!timesRepeat || named.some(tellsRowsApart)) return named;
  const unnamed = labels.find((column) => column.kind === 'text' && tellsRowsApart(column));
  return unnamed ? [...named, unnamed] : named;
}

/** Whatever its heading: its labels name temperatures and other things, or each has its own unit. */
function namesQuantities(column: Column, columns: Column[]): boolean {
  if (column.kind !== 'text' || isUnitColumn(column)) return false;
  const labels = [...new Set(column.sample.map(String))];
  const isOther = (label: string): boolean => Boolean(objectionTo(nameIn(label), false));
  const isTemperature = (label: string): boolean =>
    !isOther(label) && (namesTemperature(label) || Boolean(markedUnit(label)));
  const headsTemperatures = columns.some(
    (each) => isTemperature(headingOf(each)) || markedUnit(headingOf(each)),
  );
  if (!headsTemperatures && labels.some(isTemperature) && !labels.every(isTemperature)) return true;

  const units = columns.find((each) => isUnitColumn(each) && givesDegrees(each))?.sample ?? [];
  const pairs = new Set(column.sample.map((label, row) => `${label} ${units[row]}`));
  return new Set(units).size > 1 && pairs.size === labels.length;
}

/** Nearly every row has one, and they recur, unlike row numbers. */
function holdsLabels({ sample }: Column): boolean {
  const isFilled = sample.filter((cell) => cell !== '').length >= sample.length * 0.9;
  return isFilled && new Set(sample).size <= Math.max(3, sample.length * 0.75);
}

function namesSensor(column: Column, timesRepeat: boolean): boolean {
  const [heading, , qualifier] = NAMES_SENSOR.exec(headingOf(column)) ?? [];
  if (!heading) return false;
  if (qualifier || column.kind === 'text') return true;

  // "Sensor" alone, over numbers, is as likely to head the readings.
  const cells = column.sample.map(String);
  if (cells.some((cell) => /\d[.,]\d/.test(cell))) return false;
  const isOneLabel = cells.length > 100 && new Set(cells).size === 1;
  const isIdentifier = (cell: string): boolean =>
    kindOf(cell) === 'text' || Number(cell) < 9 || Number(cell) > 999;
  return timesRepeat || isOneLabel || cells.every(isIdentifier);
}
