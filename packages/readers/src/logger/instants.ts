import { DAY_MS, HOUR_MS, Refusal } from '@castbook/engine';
import { parseDate, type DateOrder, type WrittenDate } from '../values/calendar';
import { formatOffset } from '../values/offsets';
import { splitStamp } from '../values/stamp';
import { keepRepeatedHour, offsetsFromFixed, offsetsInZone } from './clock-changes';
import { settleDateOrder } from './date-order';
import { countSteps, jumpsBy, sortedOrder, stepTo } from './interval';
import { headingOf, type Layout } from './layout';
import type { LoggerAnswers } from './logger-file';
import { at } from './number-list';
import { startIn } from './preamble';
import type { Series } from './series';
import { statedClock } from './stated-clock';
import { offsetAt } from './zones';

const DISTANT_CLOCK = 6 * HOUR_MS;

/** Turns the dates and times that a sheet wrote into instants. */
export class Timekeeper {
  usedZone = false;
  private order: DateOrder | undefined;

  constructor(
    private readonly sheet: { layout: Layout; dates: WrittenDate[]; series: Series[] },
    private readonly answers: LoggerAnswers,
    private readonly warnings: string[],
  ) {}

  /** Epoch milliseconds for each moment of the series, in the order of the file. */
  instantsOf(series: Series): Float64Array {
    const clocks = series.clocks.view();
    if (series.time.kind === 'elapsed') {
      const start = this.start(true);
      const [instant = NaN] = this.place(Float64Array.of(start.midnight + start.clock), series, [
        start.offset,
      ]);
      return clocks.map((elapsed) => instant + elapsed);
    }
    const walls = series.time.kind === 'dated' ? this.datedWalls(series) : this.rolledWalls(clocks);
    checkNotTwelveHour(walls, clocks);
    const instants = this.place(walls, series, series.offsets.view());
    this.warnOfDistantClock(at(walls, 0), at(instants, 0));
    return instants;
  }

  /** CST is China's time too, and a logger may never have been set after it left its maker. */
  private warnOfDistantClock(wall: number, instant: number): void {
    const { zone } = this.answers;
    const offset = wall - instant;
    if (!zone || !offset || Math.abs(offset - offsetAt(zone, instant)) < DISTANT_CLOCK) return;
    this.warnings.push(
      `The file's times were read as ${formatOffset(offset)}, which is far from ${zone}. Check the time of the first reading.`,
    );
  }

  private datedWalls(series: Series): Float64Array {
    const { dates } = this.sheet;
    const order = (this.order ??= this.settle(dates, this.sheet.series));
    const midnights = Float64Array.from(dates, (date) => date.midnights[order] ?? NaN);
    const days = series.dates.view();
    return series.clocks.view().map((clock, index) => at(midnights, at(days, index)) + clock);
  }

  /** Times of day from a known first day: a long step back is the next day. */
  private rolledWalls(clocks: Float64Array): Float64Array {
    let { midnight } = this.start(false);
    return clocks.map((clock, index) => {
      if (stepTo(clocks, index) < -12 * HOUR_MS) midnight += DAY_MS;
      return midnight + clock;
    });
  }

  private settle(dates: WrittenDate[], series: Series[]): DateOrder {
    const { preamble, header } = this.sheet.layout;
    const notes = [...preamble, ...header.map((row) => row.cells.join(' ').slice(0, 500))];
    return settleDateOrder({ dates, series, notes, given: this.answers.dateOrder }, this.warnings);
  }

  private start(needsClock: boolean): { midnight: number; clock: number; offset: number } {
    const given = splitStamp(this.answers.start ?? '');
    const starts = [
      startIn(this.sheet.layout.preamble),
      { date: parseDate(given.date), stamp: given },
    ];
    const start = starts.find((each) => each?.date && (!needsClock || each.stamp.clock >= 0));
    if (!start?.date) {
      const message = 'The file has no dates, and does not say when logging began.';
      throw new Refusal('start', `${message} Give the start, like 2026-03-07 17:00.`);
    }
    const midnight = start.date.midnights[this.settle([start.date], [])] ?? NaN;
    return { midnight, clock: start.stamp.clock, offset: start.stamp.offset };
  }

  private place(walls: Float64Array, series: Series, stated: ArrayLike<number>): Float64Array {
    const isStated = (index: number): boolean => !Number.isNaN(stated[index] ?? NaN);
    if (walls.every((_, index) => isStated(index))) {
      return walls.map((wall, index) => wall - (stated[index] ?? NaN));
    }
    const order = oldestFirst(walls);
    const offsets = this.offsetsOf(
      order ? walls.map((_, index) => at(walls, order[index] ?? NaN)) : walls,
      series,
    );
    const instants = new Float64Array(walls.length);
    offsets.forEach((offset, position) => {
      const index = order?.[position] ?? position;
      instants[index] = at(walls, index) - (isStated(index) ? (stated[index] ?? NaN) : offset);
    });
    return instants;
  }

  private offsetsOf(walls: Float64Array, { time }: Series): Float64Array {
    const { columns, preamble } = this.sheet.layout;
    const heading = time.columns.flatMap((column) => column.headings).join(' ');
    const zoneCells = columns
      .map((column) => `${headingOf(column)} ${column.sample[0]}`)
      .filter((text) => /^(time ?zone|tz) /i.test(text));
    const stated = statedClock(
      heading.replace(/_(?=utc|gmt)/i, ' '),
      [...zoneCells, ...preamble],
      this.answers.zone,
    );
    const zone = stated.zone ?? this.answers.zone;
    let offsets: Float64Array;
    if (stated.offset !== undefined) {
      offsets = offsetsFromFixed(walls, stated.offset, zone, this.warnings);
    } else if (zone) {
      this.usedZone ||= !stated.zone;
      if (stated.unreadable) {
        this.warnings.push(`“${stated.unreadable}” is not an offset, so ${zone} was used.`);
      }
      offsets = offsetsInZone(walls, zone, this.warnings);
    } else {
      throw new Refusal('zone', 'The file does not say which time zone its clock was in.');
    }
    keepRepeatedHour(walls, offsets, this.warnings);
    return offsets;
  }
}

/** The order in which the rows were logged. Nothing, if that is the order of the file. */
function oldestFirst(walls: Float64Array): Uint32Array | undefined {
  const back = countSteps(walls, (step) => step < 0);
  const forward = countSteps(walls, (step) => step > 0);
  // A few steps against the run are clock changes, which sorting would hide.
  if (Math.min(back, forward) > 2 + walls.length / 50) return sortedOrder(walls);
  if (back <= forward) return undefined;
  return new Uint32Array(walls.length).map((_, index) => walls.length - 1 - index);
}

function checkNotTwelveHour(walls: Float64Array, clocks: Float64Array): void {
  if (clocks.some((clock) => clock < HOUR_MS || clock >= 13 * HOUR_MS)) return;
  const wraps = (_: number, index: number): boolean =>
    stepTo(walls, index) < -6 * HOUR_MS && jumpsBy(walls, index, -12 * HOUR_MS);
  if (!walls.some(wraps)) return;
  throw new Refusal(
    'file',
    'The times are on a 12-hour clock without AM or PM. Export them with AM and PM, or on a 24-hour clock.',
  );
}
