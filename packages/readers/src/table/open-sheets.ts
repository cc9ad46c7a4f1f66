import { checkFileSize } from '../limits';
import { openText } from '../text/open-text';
import { ODS_MANIFEST, openOds } from '../workbooks/open-ods';
import { openXls } from '../workbooks/open-xls';
import { notAWorkbook } from '../workbooks/refusals';
import { openWorkbook } from '../xlsx/open-workbook';
import { partsOf } from '../xlsx/zip';
import type { Sheet } from './sheet';

const ZIP = 'PK\x03\x04';
/** A compound file, or the bare records that Excel 2 to 4 and some loggers write. */
const XLS = ['\xd0\xcf\x11\xe0', '\x09\x00\x04\x00', '\x09\x02', '\x09\x04\x06\x00', '\x09\x08'];

const OTHER_FORMATS: [signature: string, what: string][] = [
  ['%PDF-', 'a PDF'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
  ['\x1f\x8b', 'a compressed archive'],
];

/** The tables in a file, told by its content and never by its name. */
export function openSheets(bytes: Uint8Array): Sheet[] {
  checkFileSize(bytes.length);
  const start = startOf(bytes);
  if (start.startsWith(ZIP)) {
    const parts = partsOf(bytes);
    return parts.has(ODS_MANIFEST) ? openOds(parts) : openWorkbook(parts);
  }
  if (isXls(start)) return openXls(bytes);

  const other = OTHER_FORMATS.find(([signature]) => start.startsWith(signature));
  if (other) throw notAWorkbook(other[1]);
  return [openText(bytes)];
}

/**
 * The extension under which to give back a file that was read, from its first bytes. Text is never
 * .csv, which a spreadsheet would open with any formulas that the file came with.
 */
export function extensionOf(bytes: Uint8Array): 'xlsx' | 'xls' | 'ods' | 'txt' {
  const start = startOf(bytes);
  // An OpenDocument file begins with the part that names its type.
  if (start.startsWith(ZIP)) return start.startsWith('mimetype', 30) ? 'ods' : 'xlsx';
  return isXls(start) ? 'xls' : 'txt';
}

function startOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 64));
}

function isXls(start: string): boolean {
  return XLS.some((signature) => start.startsWith(signature));
}
