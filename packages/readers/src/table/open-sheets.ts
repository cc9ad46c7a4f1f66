import { Refusal } from '@castbook/engine';
import { checkFileSize } from '../limits';
import { openText } from '../text/open-text';
import { openWorkbook } from '../xlsx/open-workbook';
import type { Sheet } from './sheet';

const OTHER_FORMATS: [signature: string, what: string][] = [
  ['\xd0\xcf\x11\xe0', 'an old Excel workbook (.xls), or one locked with a password'],
  ['%PDF-', 'a PDF'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
  ['\x1f\x8b', 'a compressed archive'],
];

/** The tables in a file, told by its content and never by its name. */
export function openSheets(bytes: Uint8Array): Sheet[] {
  checkFileSize(bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  if (start.startsWith('PK\x03\x04')) return openWorkbook(bytes);

  const other = OTHER_FORMATS.find(([signature]) => start.startsWith(signature));
  if (other) throw new Refusal('file', `This is ${other[1]}. Save the table as CSV or xlsx.`);
  return [openText(bytes)];
}
