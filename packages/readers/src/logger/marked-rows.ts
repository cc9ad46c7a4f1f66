import type { CellNote, RawRow } from '../table/sheet';
import { counted } from './phrases';

type Mark = 'hidden' | Extract<CellNote, 'struck-out' | 'formula-without-value'>;

/** Hiding or striking out a reading must not take it off the record, so those are kept. */
const SAID: Record<Mark, [what: string, outcome: string]> = {
  hidden: ['hidden', 'Hidden readings were read with the rest.'],
  'struck-out': ['struck out', 'Struck-out readings were read with the rest.'],
  'formula-without-value': [
    'with a formula that has no saved value',
    'Open the workbook and save it again to have those cells read.',
  ],
};
const MAX_NAMED = 10;

/** Names the rows of a workbook that do not look on the screen as they are read. */
export class MarkedRows {
  private readonly found = new Map<Mark, { count: number; lines: number[] }>();

  constructor(private readonly usedColumns: number[]) {}

  note({ line, hidden, notes }: RawRow): void {
    if (hidden) this.add('hidden', line);
    if (!notes) return;
    for (const mark of ['struck-out', 'formula-without-value'] as const) {
      if (this.usedColumns.some((index) => notes[index]?.includes(mark))) this.add(mark, line);
    }
  }

  warnings(sheetName: string): string[] {
    return [...this.found].map(([mark, { count, lines }]) => {
      const [what, outcome] = SAID[mark];
      const named = `${lines.join(', ')}${count > lines.length ? ' and more' : ''}`;
      return `The sheet “${sheetName}” has ${counted(count, 'row')} ${what} (${named}). ${outcome}`;
    });
  }

  private add(mark: Mark, line: number): void {
    const rows = this.found.get(mark) ?? { count: 0, lines: [] };
    if (rows.count++ < MAX_NAMED) rows.lines.push(line);
    this.found.set(mark, rows);
  }
}
