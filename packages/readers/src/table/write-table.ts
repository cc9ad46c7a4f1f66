import writeXlsxFile from 'write-excel-file/node';

export type OutputCell = string | number | null | undefined;

export interface OutputTable {
  /** The sheet's name in a workbook. */
  name?: string;
  headings: readonly string[];
  rows: readonly (readonly OutputCell[])[];
}

export const CSV_TYPE = 'text/csv; charset=utf-8';
export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

const STARTS_A_FORMULA = /^[\s']*[=+\-@＝＋－＠]|^[\t\r]/;
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;
const WIDEST_COLUMN = 60;

/** UTF-8 with a byte-order mark, without which Excel garbles °F. */
export function writeCsv({ headings, rows }: OutputTable): Uint8Array {
  const lines = [headings, ...rows].map((row) => `${row.map(csvCell).join(',')}\r\n`);
  return new TextEncoder().encode(`\ufeff${lines.join('')}`);
}

function csvCell(cell: OutputCell): string {
  if (typeof cell === 'number') return Number.isFinite(cell) ? String(cell) : '';
  const text = (cell ?? '').replace(UNPRINTABLE, '');
  const guarded = STARTS_A_FORMULA.test(text) ? `'${text}` : text;
  // Some spreadsheets part cells at semicolons or tabs too.
  return /[",;|\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** Text is stored and formatted as text, so it stays text even when the cell is edited. */
export async function writeXlsx({ name, headings, rows }: OutputTable): Promise<Uint8Array> {
  const header = headings.map((heading) => ({ ...textCell(heading), fontWeight: 'bold' as const }));
  const body = rows.map((row) =>
    row.map((cell) => {
      if (typeof cell === 'number') return Number.isFinite(cell) ? cell : null;
      return cell ? textCell(cell) : null;
    }),
  );
  const top = [headings, ...rows.slice(0, 200)];
  const columns = headings.map((_, column) => {
    const longest = Math.max(...top.map((row) => String(row[column] ?? '').length));
    return { width: Math.min(WIDEST_COLUMN, longest + 3) };
  });
  const options = { sheet: sheetName(name), columns, stickyRowsCount: 1 };
  return writeXlsxFile([header, ...body], options).toBuffer();
}

function textCell(text: string): { type: StringConstructor; value: string; format: string } {
  return { type: String, value: text.replace(UNPRINTABLE, ''), format: '@' };
}

/** Excel allows 31 characters, and not these. */
function sheetName(name = ''): string {
  const allowed = name.replace(UNPRINTABLE, '').replace(/[[\]/\\:*?']/g, ' ');
  return allowed.slice(0, 31).trim() || 'Sheet1';
}
