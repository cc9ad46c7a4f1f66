import * as XLSX from '@e965/xlsx';
import { ImportRun } from '../src/features/spreadsheets/import-run';
import { IMPORTERS } from '../src/features/spreadsheets/importers';
import { historiesIn } from '../src/features/spreadsheets/importers/history-tests';
import { readSheet } from '../src/features/spreadsheets/read/read-sheet';

export interface DrawnSheet {
  rows: unknown[][];
  /** Such as `A1:C1`. */
  merges?: string[];
  hiddenLines?: number[];
  /** Cells as SheetJS holds them, by address. */
  cells?: Record<string, object>;
}

export function workbookOf(sheets: Record<string, DrawnSheet>): Uint8Array {
  const book = XLSX.utils.book_new();
  for (const [name, { rows, merges = [], hiddenLines = [], cells }] of Object.entries(sheets)) {
    const sheet = XLSX.utils.aoa_to_sheet(rows);
    sheet['!merges'] = merges.map((range) => XLSX.utils.decode_range(range));
    sheet['!rows'] = rows.map((_row, at) => ({ hidden: hiddenLines.includes(at + 1) }));
    XLSX.utils.book_append_sheet(book, Object.assign(sheet, cells), name);
  }
  return XLSX.write(book, { type: 'buffer', bookType: 'xlsx' });
}

/** Lines are joined into a CSV file. */
export function readInMemory(name, file: string[] | Uint8Array, request = {}) {
  const bytes = Array.isArray(file) ? Buffer.from(file.join('\n')) : file;
  const sheet = readSheet({ ...IMPORTERS[name], bytes, request });
  const asked = sheet.layout.questions.map((question) => question.name);
  return { ...sheet, asked, values: sheet.rows.map((row) => row.values) };
}

/** A break history as far as the tests that would be stored, each as `mix day age: strengths`. */
export async function historyInMemory(file: string[] | Uint8Array, request = {}) {
  const { layout, filled, rows, asked } = readInMemory('break-history', file, request);
  const [faults, doubts] = [0, 0].map((count) => ({ count, first: [] as any[] }));
  const report = { ...layout, faults, doubts, added: 0, repeated: 0 };
  const actor = { units: 'us', plant: { timeZone: 'UTC' } };
  const run = new ImportRun({ actor, request, report, filled, onProgress() {} } as any);
  const histories = asked.length > 0 ? [] : await historiesIn(rows, run);
  const tests = histories.flatMap(({ name, tests: ofMix }) =>
    [...ofMix.values()].map(
      ({ castOn, ageDays, strengths }) =>
        `${name} ${castOn} ${ageDays}: ${strengths.map(Math.round).join(' ')}`,
    ),
  );
  return { report, asked, tests };
}
