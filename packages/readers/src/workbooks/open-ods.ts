import { strToU8, zipSync } from 'fflate';
import { checkSize } from '../limits';
import type { Sheet } from '../table/sheet';
import { unpack, type ZipPart } from '../xlsx/zip';
import { odsMarksOf } from './ods-marks';
import { locked, notAWorkbook, unlessDamaged } from './refusals';
import { readWithSheetJs } from './sheetjs';

export const ODS_MANIFEST = 'meta-inf/manifest.xml';

const SPREADSHEET = 'application/vnd.oasis.opendocument.spreadsheet';
const BARE_MANIFEST = `<manifest:manifest><manifest:file-entry manifest:full-path="/" manifest:media-type="${SPREADSHEET}"/></manifest:manifest>`;
const CELL_WITHOUT_TEXT = /<(table:table-cell)(\s[^<>]*:(?:value-type|formula)=[^<>]*)\/>/g;

/** The sheets of an OpenDocument spreadsheet, as LibreOffice saves it. */
export function openOds(parts: Map<string, ZipPart>): Sheet[] {
  let held = 0;
  const whole = (name: string): string => {
    const part = parts.get(name);
    checkSize('odsBytes', (held += part?.size ?? 0));
    return part ? [...unpack(part)].join('') : '';
  };

  const manifest = whole(ODS_MANIFEST);
  if (manifest.includes('encryption-data')) throw locked();
  if (!manifest.includes(SPREADSHEET)) throw notAWorkbook('a document, but not a spreadsheet');

  return unlessDamaged(() => {
    const content = whole('content.xml');
    const marks = odsMarksOf(content, whole('styles.xml'));
    // SheetJS drops a cell that has a value and no text to show, as scripts write them.
    const padded = content.replace(CELL_WITHOUT_TEXT, '<$1$2><text:p></text:p></$1>');
    // It would also unpack the file without any limit, so it is given the part that was checked.
    const files = {
      'META-INF/manifest.xml': strToU8(BARE_MANIFEST),
      'content.xml': strToU8(padded),
      'styles.xml': strToU8('<office:styles/>'),
    };
    return readWithSheetJs(zipSync(files, { level: 0 }), marks);
  });
}
