import { checkCount, checkSize } from '../limits';
import type { Sheet } from '../table/sheet';
import { cellsIn, RECORD, recordsOf, valuesOnly, type BiffRecord } from './biff-records';
import { streamsOf } from './compound-file';
import { cellKey, hideColumns, noMarks, type SheetMarks } from './marks';
import { locked, notAWorkbook, unlessDamaged } from './refusals';
import { readWithSheetJs } from './sheetjs';

const COMPOUND_FILE = 0xd0;
const WORKBOOK_RECORDS = [0x005, 0x100];
const STRUCK_FONT = 0x08;
const HIDDEN_ROW = 0x20;
const HIDDEN_COLUMN = 0x01;

/**
 * The sheets of an .xls file. Two things cannot be told: a formula with no value, which the format
 * stores as a zero or as empty text, and a strike through only part of a cell's text.
 */
export function openXls(bytes: Uint8Array): Sheet[] {
  return unlessDamaged(() => {
    const stream = bytes[0] === COMPOUND_FILE ? workbookIn(bytes) : Buffer.from(bytes);
    checkSize('xlsBytes', stream.length);
    const marks = marksOf(stream);
    return readWithSheetJs(valuesOnly(stream), marks);
  });
}

function workbookIn(bytes: Uint8Array): Buffer {
  const streams = streamsOf(bytes);
  // This is how an xlsx file is kept once it has a password.
  if (streams.has('encryptedpackage')) throw locked();
  const workbook = streams.get('workbook') ?? streams.get('book');
  if (!workbook) throw notAWorkbook('an Office file, but not a workbook');
  return workbook();
}

function marksOf(stream: Buffer): SheetMarks[] {
  const sheets: SheetMarks[] = [];
  const struckFonts: boolean[] = [];
  const struckStyles: boolean[] = [];
  let cellCount = 0;
  for (const record of recordsOf(stream)) {
    const { type, body, depth } = record;
    const sheet = sheets.at(-1);
    if (type === RECORD.password) throw locked();
    if (depth > 1) continue;
    checkCount('wholeCells', (cellCount += cellsIn(record)));
    if (RECORD.begin.includes(type)) {
      if (!WORKBOOK_RECORDS.includes(body.readUInt16LE(2))) sheets.push(noMarks());
    } else if (type === RECORD.font) {
      // No font has the number 4.
      if (struckFonts.length === 4) struckFonts.push(false);
      struckFonts.push((body.readUInt16LE(2) & STRUCK_FONT) !== 0);
    } else if (type === RECORD.style) {
      struckStyles.push(struckFonts[body.readUInt16LE(0)] ?? false);
    } else if (sheet) {
      mark(sheet, record, struckStyles);
    }
  }
  return sheets;
}

function mark(sheet: SheetMarks, record: BiffRecord, struckStyles: boolean[]): void {
  const { type, body } = record;
  const short = (at: number): number => body.readUInt16LE(at);
  const markCell = (column: number, style: number): void => {
    if (struckStyles[style]) sheet.cells.set(cellKey(short(0) + 1, column), { struck: true });
  };

  if (type === RECORD.row) {
    if (short(12) & HIDDEN_ROW) sheet.hiddenLines.add(short(0) + 1);
  } else if (type === RECORD.columns) {
    if (short(8) & HIDDEN_COLUMN || short(4) === 0) hideColumns(sheet, short(0), short(2));
  } else if (RECORD.cell.includes(type) || type === RECORD.numbers) {
    for (let index = 0; index < cellsIn(record); index++) {
      markCell(short(2) + index, short(4 + index * 6));
    }
  }
}
