import { checkCount, checkSize } from '../limits';
import type { Sheet, SheetLayout } from '../table/sheet';
import { damaged, notAWorkbook } from '../workbooks/refusals';
import { layoutOf } from './layout';
import { rowsOf, type Lookups } from './rows';
import { hasStruckRun, stylesOf } from './styles';
import { attributeOf, elementsOf, streamElements, textOf } from './xml';
import { unpack, type ZipPart } from './zip';

/**
 * The sheets of an xlsx file, each unpacked as it is read. Formulas give their saved results.
 * Libraries do not fit: for a million readings SheetJS and read-excel-file take four to five times
 * the memory, ExcelJS streams only asynchronously, and fflate's `Unzip` passes damaged bytes.
 */
export function openWorkbook(parts: Map<string, ZipPart>): Sheet[] {
  if (parts.has('xl/workbook.bin')) throw notAWorkbook('a binary workbook (.xlsb)');
  if (!parts.has('xl/workbook.xml')) throw notAWorkbook('an archive, and not an Excel workbook');

  let held = 0;
  const chunksOf = (name: string): Iterable<string> => {
    const part = parts.get(name);
    checkSize('heldBytes', (held += part?.size ?? 0));
    return part ? unpack(part) : [];
  };
  const whole = (name: string): string => [...chunksOf(name)].join('');

  const workbook = whole('xl/workbook.xml');
  const links = elementsOf(whole('xl/_rels/workbook.xml.rels'), 'Relationship');
  const lookups: Lookups = {
    strings: [],
    struckStrings: new Set(),
    styles: stylesOf(whole('xl/styles.xml'), /date1904=["'](1|true)/.test(workbook)),
  };
  for (const { content } of streamElements(chunksOf('xl/sharedstrings.xml'), 'si')) {
    if (hasStruckRun(content)) lookups.struckStrings.add(lookups.strings.length);
    lookups.strings.push(textOf(content));
  }

  const sheets = elementsOf(workbook, 'sheet');
  checkCount('sheets', sheets.length);
  return sheets.map((sheet) => {
    const link = links.find((each) => attributeOf(each, 'Id') === attributeOf(sheet, 'id'));
    const target = (link && attributeOf(link, 'Target'))?.toLowerCase() ?? '';
    const name = target.startsWith('/') ? target.slice(1) : `xl/${target}`;
    const part = parts.get(name);
    if (!part) throw damaged();
    // A part that served many sheets would multiply the unpacked size.
    parts.delete(name);
    let layout: SheetLayout | undefined;
    return {
      name: attributeOf(sheet, 'name') ?? '',
      hidden: /hidden/i.test(attributeOf(sheet, 'state') ?? ''),
      rows: (onProgress) => rowsOf(unpack(part, onProgress), lookups),
      layout: () => (layout ??= layoutOf(unpack(part))),
    };
  });
}
