import type { RawRow } from '../table/sheet';
import { type Reason, REASONS } from './evidence';
import type { Column } from './layout';
import type { LeftOut } from './logger-file';
import { withoutSerialNumbers } from './units';

const NO_READINGS: Reason[] = ['text', 'time'];

export function leftOutAs(name: string, reason: Reason, example = ''): LeftOut {
  return {
    name,
    why: REASONS[reason],
    example: example.slice(0, 40),
    canTakeIn: !NO_READINGS.includes(reason),
    warning: `${name} was left out: ${REASONS[reason]}.`,
  };
}

/** What the user calls a column by. No two in a sheet have the same. */
export function labelsOf(columns: Column[]): string[] {
  const labels = columns.map(({ headings, legend }) => {
    const heading = withoutSerialNumbers([...new Set(headings)].join(' '));
    return (legend && !/\p{L}/u.test(heading) ? legend : heading).trim().slice(0, 200);
  });
  return labels.map((label, index) => {
    if (!label) return `Column ${index + 1}`;
    const isShared = labels.indexOf(label) !== labels.lastIndexOf(label);
    return isShared ? `${label} (column ${index + 1})` : label;
  });
}

export interface UnusedColumn {
  index: number;
  label: string;
  reason: Reason;
}

/** Finds which of the unused columns hold anything, however far down. */
export class UnusedColumns {
  private empty: UnusedColumn[];
  private readonly found: { index: number; leftOut: LeftOut }[] = [];

  constructor(
    columns: UnusedColumn[],
    private width: number,
  ) {
    this.empty = [...columns];
  }

  note({ cells }: RawRow): void {
    for (; this.width < cells.length; this.width++) {
      this.empty.push({ index: this.width, label: `Column ${this.width + 1}`, reason: 'unmarked' });
    }
    for (const column of this.empty) {
      const { index, label, reason } = column;
      if (index >= cells.length || cells[index] === '') continue;
      const example = String(cells[index]);
      const isWords = reason === 'unmarked' && !/\d/.test(example);
      this.found.push({ index, leftOut: leftOutAs(label, isWords ? 'text' : reason, example) });
      this.empty = this.empty.filter((each) => each !== column);
    }
  }

  leftOut(): LeftOut[] {
    return this.found.toSorted((a, b) => a.index - b.index).map(({ leftOut }) => leftOut);
  }
}
