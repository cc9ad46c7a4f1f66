import { DAY_MS, HOUR_MS, Refusal } from '@castbook/engine';
import { checkCount } from '../limits';
import { type Progress, type RawRow, textAt } from '../table/sheet';
import { parseDate, type WrittenDate } from '../values/calendar';
import type { Stamp } from '../values/stamp';
import { isAbbreviation, offsetOfAbbreviation } from './abbreviations';
import { objectionTo } from './evidence';
import { leftOutAs, UnusedColumns } from './left-out';
import type { LeftOut, LoggerAnswers } from './logger-file';
import { MarkedRows } from './marked-rows';
import { OtherRows } from './other-rows';
import type { Group, Plan } from './plan';
import { Series } from './series';
import { Track } from './track';
import { letterUnit, markedUnit, nameIn } from './units';

/** Totals over all the sheets of a file, which is what the limits apply to. */
export interface Tally {
  readings: number;
  channels: number;
}

/** What the sheets of a file share while they are read. */
export interface Gathering {
  answers: LoggerAnswers;
  tally: Tally;
  warnings: string[];
  leftOut: LeftOut[];
}

const MAX_DATES = 100_000;
const MAX_SPELLINGS = 10_000;
const MAX_ZONE_NAMES = 20;
/** Some loggers call the hour after midnight 24. */
const END_OF_HOUR_24 = DAY_MS + HOUR_MS;

/** One pass over a sheet, keeping numbers only. */
export class Collector {
  readonly dates: WrittenDate[] = [];
  private readonly seriesByKey = new Map<string, Series>();
  private readonly seriesByPlainKey = new Map<string, Series>();
  private readonly dateIndexes = new Map<string, number>();
  private readonly lastDates: { text: string; index: number }[] = [];
  private readonly zoneOffsets = new Map<string, number>();
  private readonly otherRows: OtherRows;

  constructor(
    private readonly plan: Plan,
    private readonly file: Gathering,
  ) {
    this.otherRows = new OtherRows(plan, file.warnings);
  }

  get remarks(): string[] {
    return this.otherRows.remarks;
  }

  collect(onProgress?: Progress): Series[] {
    const { sheet, layout, groups } = this.plan;
    const unused = new UnusedColumns(this.plan.unused, layout.columns.length);
    const used = groups.flatMap(({ time, channels }) => [...time.columns, ...channels]);
    const marked = new MarkedRows(used.map(({ index }) => index));
    for (const row of sheet.rows(onProgress)) {
      if (row.line < layout.firstLine) continue;
      let wasRead = false;
      groups.forEach((group, index) => {
        wasRead = this.take(row, group, index) || wasRead;
      });
      marked.note(row);
      if (wasRead) {
        this.otherRows.noteRead();
        unused.note(row);
      } else if (this.otherRows.startsAnotherTable(row)) break;
      else this.otherRows.noteRemark(row);
    }
    this.file.leftOut.push(...unused.leftOut());
    this.file.warnings.push(...marked.warnings(sheet.name));
    this.otherRows.report();
    return [...this.seriesByPlainKey.values()];
  }

  private take(row: RawRow, group: Group, groupIndex: number): boolean {
    const { fixedWidth } = this.plan.layout;
    const stamp = group.time.read(row);
    const isDated = group.time.kind === 'dated';
    const isClock = isDated
      ? stamp.clock < END_OF_HOUR_24
      : stamp.date === '' && stamp.clock < 1e12;
    const date = isClock && isDated ? this.dateIndex(stamp.date, groupIndex) : 0;
    if (!isClock || date < 0 || (fixedWidth && row.cells.length !== fixedWidth)) {
      this.otherRows.noteUnread(row, group);
      return false;
    }
    if (group.time.columns[0]?.index !== 0 && this.otherRows.isSummary(row)) return false;

    const { tally } = this.file;
    const series = this.seriesFor(row, group, groupIndex);
    tally.readings += series.add(
      row,
      date,
      stamp.zone ? this.inZone(stamp, stamp.zone, series) : stamp,
    );
    checkCount('readings', tally.readings);
    return true;
  }

  /** Gives the stamp the offset of the zone that it names, if that is an abbreviation. */
  private inZone(stamp: Stamp, name: string, { zoneNames }: Series): Stamp {
    if (zoneNames.size < MAX_ZONE_NAMES) zoneNames.add(name);
    let offset = this.zoneOffsets.get(name);
    if (offset === undefined) {
      offset = isAbbreviation(name) ? offsetOfAbbreviation(name, this.file.answers.zone) : NaN;
      if (this.zoneOffsets.size < MAX_ZONE_NAMES) this.zoneOffsets.set(name, offset);
    }
    return Object.is(offset, stamp.offset) ? stamp : { ...stamp, offset };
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

  private seriesFor(row: RawRow, group: Group, groupIndex: number): Series {
    const { sensorColumns } = this.plan;
    let sensor = '';
    for (const column of sensorColumns) sensor += ` ${textAt(row, column).slice(0, 200)}`;
    const key = groupIndex + sensor;
    const known = this.seriesByKey.get(key);
    if (known) return known;

    // A name that is typed by hand varies in its case and its last period.
    const plainKey = key
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\.(?= |$)/g, '');
    const series = this.seriesByPlainKey.get(plainKey) ?? this.newSeries(row, group, sensor);
    this.seriesByPlainKey.set(plainKey, series);
    if (this.seriesByKey.size < MAX_SPELLINGS) this.seriesByKey.set(key, series);
    return series;
  }

  private newSeries(row: RawRow, { time, channels }: Group, sensor: string): Series {
    const { layout } = this.plan;
    const { tally, answers, leftOut } = this.file;
    checkCount('channels', (tally.channels += channels.length));
    const unit = markedUnit(sensor) ?? letterUnit(sensor);
    const tracks = channels.flatMap((column) => {
      if (!sensor) return [new Track(column, column.name, column.label, layout.decimalMark)];
      const name = nameIn(channels.length === 1 ? sensor : `${sensor} ${column.name}`);
      const isTemperature = Boolean(unit) || ['unit', 'name'].includes(column.evidence);
      const objection = objectionTo(nameIn(sensor), isTemperature);
      const reason = answers.takeIn?.includes(name) ? undefined : objection;
      if (!reason) {
        return [
          new Track({ ...column, unit: column.unit ?? unit }, name, name, layout.decimalMark),
        ];
      }
      leftOut.push(leftOutAs(name, reason, textAt(row, column.index)));
      return [];
    });
    return new Series(time, tracks);
  }
}
