import type { RawRow } from '../table/sheet';
import { numberIn, type DecimalMark } from '../values/numbers';
import type { ChannelColumn } from './channel-columns';
import type { TemperatureUnit } from './logger-file';
import { NumberList } from './number-list';
import { converted } from './sensor-range';
import { splitUnit, unitAlone } from './units';

/** One channel's readings in the order of the file, before their times are settled. */
export class Track {
  /** The index of each reading's moment in its series. */
  readonly moments = new NumberList();
  /** NaN where the sensor reported something other than a number. */
  readonly values = new NumberList();
  lastMoment = -1;
  unit: TemperatureUnit | undefined;
  changedUnit = false;
  firstFault: string | undefined;
  /** How many rows were passed over for the unit beside them. */
  otherUnits = 0;
  private rowUnit: { text: unknown; unit?: TemperatureUnit } = { text: '' };

  constructor(
    readonly column: ChannelColumn,
    readonly name: string,
    /** What the user calls it by, to take it in. */
    readonly label: string,
    private readonly mark: DecimalMark,
  ) {}

  /** False for a blank, and for a row whose unit column says that it is something else. */
  has({ cells }: RawRow): boolean {
    if ((cells[this.column.index] ?? '') === '') return false;
    if (this.column.unitColumn === undefined || this.column.unit) return true;
    const text = cells[this.column.unitColumn] ?? '';
    if (text !== '' && text !== this.rowUnit.text) {
      this.rowUnit = { text, unit: unitAlone(String(text)) };
    }
    const isItsUnit = text !== '' || !this.column.hasMixedUnits;
    if (this.rowUnit.text === '' || (isItsUnit && this.rowUnit.unit)) return true;
    this.otherUnits++;
    return false;
  }

  add({ cells }: RawRow, moment: number): void {
    const cell = cells[this.column.index] ?? '';
    let value = numberIn(cell, this.mark);
    let unit = this.column.unit ?? this.rowUnit.unit;
    if (Number.isNaN(value)) {
      const split = splitUnit(String(cell));
      value = numberIn(split.number, this.mark);
      unit = split.unit ?? unit;
      if (Number.isNaN(value)) this.firstFault ??= String(cell).slice(0, 20);
    }

    this.unit ??= unit;
    if (unit && this.unit && unit !== this.unit) {
      this.changedUnit = true;
      value = converted(value, unit, this.unit);
    }
    this.moments.push(moment);
    this.values.push(value);
    this.lastMoment = moment;
  }
}
