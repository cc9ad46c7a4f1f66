import { DAY_MS, Refusal } from '@castbook/engine';
import { checkCount } from '../limits';
import { type Progress, type RawRow, textAt } from '../table/sheet';
import { parseDate, type WrittenDate } from '../values/calendar';
import { isWorthMention, namesOtherQuantity } from './channel-columns';
import { OtherRows } from './other-rows';
import { leftOutAsDerived } from './phrases';
import type { Group, Plan } from './plan';
import { Series } from './series';
import { Track } from './track';
import { letterUnit, markedUnit, nameIn } from './units';
import { DERIVED, TEMPERATURE } from './words';

/** Totals over all the sheets of a file, which is what the limits apply to. */
export interface Tally {
  readings: number;
  channels: number;
}

const MAX_DATES = 100_000;

/** One pass over a sheet, keeping numbers only. */
export class Collector {
  readonly dates: WrittenDate[] = [];
  private readonly seriesByKey = new Map<string, Series>();
  private readonly dateIndexes = new Map<string, number>();
  private readonly lastDates: { text: string; index: number }[] = [];
  private readonly otherRows: OtherRows;

  constructor(
    private readonly plan: Plan,
    private readonly tally: Tally,
    private readonly warnings: string[],
  ) {
    this.otherRows = new OtherRows(plan, warnings);
  }

  collect(onProgress?: Progress): Series[] {
    const { sheet, layout, groups } = this.plan;
    for (const row of sheet.rows(onProgress)) {
      if (row.line < layout.firstLine) continue;
      let wasRead = false;
      groups.forEach((group, index) => {
        wasRead = this.take(row, group, index) || wasRead;
      });
      if (wasRead) this.otherRows.noteRead();
      else if (this.otherRows.startsAnotherTable(row)) break;
    }
    this.otherRows.report();
    return [...this.seriesByKey.values()].filter((series) => series.clocks.length > 0);
  }

  private take(row: RawRow, group: Group, groupIndex: number): boolean {
    const { fixedWidth } = this.plan.layout;
    const stamp = group.time.read(row);
    const isDated = group.time.kind === 'dated';
    const isClock = isDated ? stamp.clock <= DAY_MS : stamp.date === '' && stamp.clock < 1e12;
    const date = isClock && isDated ? this.dateIndex(stamp.date, groupIndex) : 0;
    if (!isClock || date < 0 || (fixedWidth && row.cells.length !== fixedWidth)) {
      this.otherRows.noteUnread(row, group);
      return false;
    }
    if (group.time.columns[0]?.index !== 0 && this.otherRows.isSummary(row)) return false;

    this.tally.readings += this.seriesFor(row, group, groupIndex).add(row, date, stamp);
    checkCount('readings', this.tally.readings);
    return true;
  }

  /** -1 if it is no date. A blank repeats the date above, as in a log kept by hand. */
  private dateIndex(text: string, groupIndex: number): number {
    const last = this.lastDates[groupIndex];
    if (last && (text === last.text || text === '')) return last.index;
    let index = this.dateIndexes.get(text);
    if (index === undefined) {
      const date = parseDate(text);
      if (!date) return -1;
      index = this.dates.push(date) - 1;
      if (index > MAX_DATES) throw new Refusal('file', 'The dates span more than two centuries.');
      this.dateIndexes.set(text, index);
    }
    this.lastDates[groupIndex] = { text, index };
    return index;
  }

  private seriesFor(row: RawRow, { time, channels }: Group, groupIndex: number): Series {
    const { sensorColumns, layout } = this.plan;
    let sensor = '';
    for (const column of sensorColumns) sensor += ` ${textAt(row, column).slice(0, 200)}`;
    const key = groupIndex + sensor;
    const known = this.seriesByKey.get(key);
    if (known) return known;

    checkCount('channels', (this.tally.channels += channels.length));
    if (isWorthMention(sensor)) this.warnings.push(leftOutAsDerived(sensor.trim()));
    const unit = markedUnit(sensor) ?? letterUnit(sensor);
    const tracks = channels.flatMap((column) => {
      const saysNothing = !column.unit && !unit && !TEMPERATURE.test(column.name);
      if (saysNothing ? namesOtherQuantity(sensor) : DERIVED.test(sensor)) return [];
      const name = sensor && channels.length === 1 ? sensor : `${sensor} ${column.name}`;
      const shown = sensor ? nameIn(name) : column.name;
      return [new Track({ ...column, unit: column.unit ?? unit }, shown, layout.decimalMark)];
    });
    const series = new Series(time, tracks);
    this.seriesByKey.set(key, series);
    return series;
  }
}
