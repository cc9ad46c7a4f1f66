import { textAt, type RawRow } from '../table/sheet';
import { numberIn } from '../values/numbers';
import { splitStamp, type Stamp } from '../values/stamp';
import { headingOf, type Layout } from './layout';
import { ELAPSED, ELAPSED_UNITS, NO_STAMP, type TimeSource } from './time-source';
import { MENTIONS_TIME } from './words';

/** Columns of elapsed time, or of the time of day alone. */
export function undatedSources({ columns, decimalMark, preamble }: Layout): TimeSource[] {
  // LabVIEW says in its preamble what its X values are, and counts time in seconds.
  const xIsTime = preamble.some((line) => /^X_Dimension Time/i.test(line));
  return columns.flatMap((column): TimeSource[] => {
    const heading = xIsTime && column.headings[0] === 'X_Value' ? 'Time (s)' : headingOf(column);
    if (column.kind === 'clock') {
      const read = (row: RawRow): Stamp => splitStamp(textAt(row, column.index));
      const startsAtZero = /^0?0:00(:00)?$/.test(String(column.sample[0]));
      const kind = ELAPSED.test(heading) || startsAtZero ? 'elapsed' : 'timeOfDay';
      return [{ columns: [column], kind, read }];
    }
    const unit = ELAPSED_UNITS.find(([word]) => word.test(heading));
    const isTime = MENTIONS_TIME.test(heading) || ELAPSED.test(heading) || /^\w{4,}$/.test(heading);
    if (column.kind !== 'number' || !unit || !isTime || /equiv/i.test(heading)) return [];
    const read = (row: RawRow): Stamp => ({
      ...NO_STAMP,
      clock: Math.round(numberIn(row.cells[column.index] ?? '', decimalMark) * unit[1]),
    });
    return [{ columns: [column], kind: 'elapsed', read }];
  });
}
