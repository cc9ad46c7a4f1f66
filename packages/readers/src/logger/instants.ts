import { DAY_MS, HOUR_MS, Refusal } from '@castbook/engine';
import { parseDate, type DateOrder, type WrittenDate } from '../values/calendar';
import { formatOffset } from '../values/offsets';
import { splitStamp, type Stamp } from '../values/stamp';
import { isAbbreviation } from './abbreviations';
import { keepRepeatedHour } from './clock-changes';
import { settleDateOrder } from './date-order';
import { countSteps, jumpsBy, sortedOrder, stepTo } from './interval';
import type { Layout } from './layout';
import type { LoggerAnswers } from './logger-file';
import { mendMidnights } from './midnights';
import { at, picked } from './number-list';
import { type ClockAnswers, offsetsOf } from './place-times';
import { startIn } from './preamble';
import type { Series } from './series';
import { clockNamed, type StatedClock, statedClock } from './stated-clock';
import { offsetAt } from './zones';

const DISTANT_CLOCK = 6 * HOUR_MS;

interface TimedSheet {
  layout: Layout;
  dates: WrittenDate[];
  remarks: string[];
  series: Series[];
}

/** Turns the dates and times that a sheet wrote into instants. */
export class Timekeeper {
  usedZone = false;
  private order: DateOrder | undefined;

  constructor(
    private readonly sheet: TimedSheet,
    private readonly answers: LoggerAnswers & ClockAnswers,
    private readonly warnings: string[],
  ) {}

  /** Epoch milliseconds for each moment of the series, in the order of the file. */
  instantsOf(series: Series): Float64Array {
    const clocks = series.clocks.view();
    if (series.time.kind === 'elapsed') {
      const start = this.start(true);
      const wall = Float64Array.of(start.midnight + start.clock);
      const [instant = NaN] = this.place(
        wall,
        clockOf(start, this.answers.zone) ?? this.statedFor(series, wall),
        [],
      );
      return clocks.map((elapsed) => instant + elapsed);
    }
    const walls = series.time.kind === 'dated' ? this.datedWalls(series) : this.rolledWalls(clocks);
    checkNotTwelveHour(walls, clocks);
    const ofRows = this.zoneOfRows(series);
    const offsets = ofRows ? [] : series.offsets.view();
    const isStated = offsets.length === walls.length && offsets.every(Number.isFinite);
    const instants = isStated
      ? walls.map((wall, index) => wall - (offsets[index] ?? NaN))
      : this.place(walls, ofRows ?? this.statedFor(series, walls), offsets);
    this.warnOfDistantClock(at(walls, 0), at(instants, 0));
    return instants;
  }

  /** A logger may never have been set after it left its maker. */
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
    const clocks = series.clocks.view();
    const walls = picked(midnights, days);
    for (let index = 0; index < walls.length; index++)
      walls[index] = at(walls, index) + at(clocks, index);
    mendMidnights(walls, clocks, this.warnings);
    return walls;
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

  private start(needsClock: boolean): Stamp & { midnight: number } {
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
    return { ...start.stamp, midnight };
  }

  /** `ofRows` are the offsets that some of the rows state for themselves. */
  private place(walls: Float64Array, stated: StatedClock, ofRows: ArrayLike<number>): Float64Array {
    const order = oldestFirst(walls);
    const sorted = order ? picked(walls, order) : walls;
    const offsets = offsetsOf(sorted, stated, this.answers, this.warnings);
    keepRepeatedHour(sorted, offsets, this.warnings);
    this.usedZone ||= (stated.zone ?? stated.offset ?? stated.abbreviation) === undefined;

    const instants = new Float64Array(walls.length);
    offsets.forEach((offset, position) => {
      const index = order?.[position] ?? position;
      const own = ofRows[index] ?? NaN;
      instants[index] = at(walls, index) - (Number.isNaN(own) ? offset : own);
    });
    return instants;
  }

  /** The one zone that the rows name. Abbreviations that change have given each row its offset. */
  private zoneOfRows({ zoneNames }: Series): StatedClock | undefined {
    const names = [...zoneNames];
    if (names.length > 1 && names.every(isAbbreviation)) return undefined;
    if (names.length > 1) {
      throw new Refusal(
        'file',
        `The rows name more than one time zone: ${names.slice(0, 3).join(', ').slice(0, 120)}. Export the times with their offsets, or in one zone.`,
      );
    }
    return clockNamed(names[0] ?? '', this.answers.zone);
  }

  private statedFor({ time }: Series, walls: Float64Array): StatedClock {
    const { preamble } = this.sheet.layout;
    const { zone } = this.answers;
    const heading = time.columns.flatMap((column) => column.headings).join(' ');
    const stated = statedClock(heading, [...preamble, ...this.sheet.remarks], zone);
    if (stated) return stated;

    // The start's zone is that of the readings if its time of day is that of the first of them.
    const start = startIn(preamble)?.stamp;
    const ofStart = start && clockOf(start, zone);
    if (!ofStart) return {};
    const first = Math.min(at(walls, 0), at(walls, walls.length - 1));
    if ((first - start.clock) % DAY_MS < HOUR_MS / 2) return ofStart;
    this.warnings.push(
      `The file gives its start in ${start.zone ?? formatOffset(start.offset)}, but no zone for its readings. Check the time of the first reading.`,
    );
    return {};
  }
}

function clockOf({ offset, zone }: Stamp, given: string | undefined): StatedClock | undefined {
  if (zone) return clockNamed(zone, given);
  return Number.isNaN(offset) ? undefined : { offset };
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
