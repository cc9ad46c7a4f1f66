import type { RawRow } from '../table/sheet';
import type { Stamp } from '../values/stamp';
import { NumberList } from './number-list';
import type { TimeSource } from './time-source';
import type { Track } from './track';

/** The moments that one clock wrote down, and the channels that were read at them. */
export class Series {
  /** The index of each moment's date among the sheet's dates. */
  readonly dates = new NumberList();
  readonly clocks = new NumberList();
  /** Empty until a row states one. */
  readonly offsets = new NumberList();
  /** The zones that its rows give by name. */
  readonly zoneNames = new Set<string>();
  private last = { date: NaN, clock: NaN };

  constructor(
    readonly time: TimeSource,
    readonly tracks: Track[],
  ) {}

  /** Returns how many readings the row gave. An event row gives none. */
  add(row: RawRow, date: number, { clock, offset }: Stamp): number {
    const present = this.tracks.filter((track) => track.has(row));
    if (present.length === 0) return 0;

    // Some loggers write each channel of one moment on a row of its own.
    const latest = this.clocks.length - 1;
    const isSameMoment =
      date === this.last.date &&
      clock === this.last.clock &&
      Number.isNaN(offset) &&
      present.every((track) => track.lastMoment < latest);
    if (!isSameMoment) {
      if (!Number.isNaN(offset)) {
        while (this.offsets.length < this.clocks.length) this.offsets.push(NaN);
        this.offsets.push(offset);
      }
      this.dates.push(date);
      this.clocks.push(clock);
      this.last.date = date;
      this.last.clock = clock;
    }
    for (const track of present) track.add(row, this.clocks.length - 1);
    return present.length;
  }
}
