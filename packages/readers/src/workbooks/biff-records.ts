import { damaged } from './refusals';

/** Record types, from [MS-XLS] 2.3. A list has the types of Excel 2 to 4 as well. */
export const RECORD = {
  begin: [0x809, 0x409, 0x209, 0x009],
  end: 0x00a,
  password: 0x02f,
  font: 0x031,
  style: 0x0e0,
  row: 0x208,
  columns: 0x07d,
  /** Number, RK, LabelSst, Label, RString, BoolErr and Formula. */
  cell: [0x203, 0x27e, 0x0fd, 0x204, 0x0d6, 0x205, 0x006],
  /** MulRk, which holds neighbors in a row at six bytes each. */
  numbers: 0x0bd,
  /** The cells of Excel 2, and the formulas of Excel 3 and 4. */
  earlyCell: [0x002, 0x003, 0x004, 0x005, 0x206, 0x406],
};

const NEEDED = new Set([
  ...RECORD.begin,
  ...RECORD.cell,
  ...RECORD.earlyCell,
  ...[RECORD.end, RECORD.style, RECORD.numbers],
  // Date1904, CodePage, BoundSheet8, SST, Continue, String, Format and MergeCells.
  ...[0x022, 0x042, 0x085, 0x0fc, 0x03c, 0x207, 0x41e, 0x0e5],
  // The strings, formats and styles of Excel 2 to 4.
  ...[0x007, 0x01e, 0x043, 0x243, 0x443],
]);
/** InterfaceEnd, whose content SheetJS passes over. */
const IGNORED = 0x0e2;

export interface BiffRecord {
  type: number;
  start: number;
  body: Buffer;
  /** 1 in a sheet or in the workbook's own records, and 2 in a chart on a sheet. */
  depth: number;
}

export function* recordsOf(stream: Buffer): Generator<BiffRecord> {
  let depth = 0;
  for (let start = 0; start + 4 <= stream.length;) {
    const type = stream.readUInt16LE(start);
    const end = start + 4 + stream.readUInt16LE(start + 2);
    if (RECORD.begin.includes(type)) depth++;
    // What follows the last sheet is padding.
    if (depth === 0) return;
    if (end > stream.length) throw damaged();
    yield { type, start, body: stream.subarray(start + 4, end), depth };
    if (type === RECORD.end) depth--;
    start = end;
  }
  if (depth > 0) throw damaged();
}

export function cellsIn({ type, body }: BiffRecord): number {
  if (type === RECORD.numbers) return Math.max(0, Math.floor(body.length / 6) - 1);
  return RECORD.cell.includes(type) || RECORD.earlyCell.includes(type) ? 1 : 0;
}

/**
 * A copy in which only the records that hold values are left to be read. SheetJS fails on some
 * sound drawings and names, and one damaged link can keep it busy for minutes.
 */
export function valuesOnly(stream: Buffer): Buffer {
  const copy = Buffer.from(stream);
  for (const { type, start } of recordsOf(stream)) {
    if (!NEEDED.has(type)) copy.writeUInt16LE(IGNORED, start);
  }
  return copy;
}
