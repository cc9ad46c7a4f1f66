import { Refusal } from '@castbook/engine';
import { checkCount, checkSize } from '../limits';
import type { RawCell, RawRow, Sheet } from '../table/sheet';
import { asShown, numberFormatsOf, type NumberFormat } from './number-formats';
import { attributeOf, elementsOf, streamElements, textOf, unescaped, type XmlElement } from './xml';
import { damaged, partsOf, unpack } from './zip';

interface Lookups {
  strings: string[];
  formats: NumberFormat[];
}

/** The sheets of an xlsx file, each unpacked as it is read. Formulas give their saved results. */
export function openWorkbook(bytes: Uint8Array): Sheet[] {
  const parts = partsOf(bytes);
  if (!parts.has('xl/workbook.xml')) {
    throw new Refusal('file', 'This archive is not an Excel workbook. Save it as CSV or xlsx.');
  }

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
    strings: Array.from(streamElements(chunksOf('xl/sharedstrings.xml'), 'si'), (string) =>
      textOf(string.content),
    ),
    formats: numberFormatsOf(whole('xl/styles.xml'), /date1904=["'](1|true)/.test(workbook)),
  };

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
    return {
      name: attributeOf(sheet, 'name') ?? '',
      hidden: /hidden/i.test(attributeOf(sheet, 'state') ?? ''),
      rows: (onProgress) => rowsOf(unpack(part, onProgress), lookups),
    };
  });
}

function* rowsOf(chunks: Iterable<string>, lookups: Lookups): Generator<RawRow> {
  let line = 0;
  let rows = 0;
  for (const row of streamElements(chunks, 'row')) {
    checkCount('rows', ++rows);
    line = Number(attributeOf(row, 'r') ?? line + 1);
    const cells: RawCell[] = [];
    let column = -1;
    for (const cell of elementsOf(row.content, 'c')) {
      column = columnOf(attributeOf(cell, 'r')) ?? column + 1;
      const value = valueOf(cell, lookups);
      if (value === '') continue;
      checkCount('columns', column + 1);
      while (cells.length < column) cells.push('');
      cells[column] = value;
    }
    if (cells.length > 0) yield { line, cells };
  }
}

/** `C7` is in column 2. */
function columnOf(reference = ''): number | undefined {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) {
    column = column * 26 + reference.charCodeAt(at) - 64;
  }
  return column === 0 ? undefined : column - 1;
}

function valueOf(cell: XmlElement, { strings, formats }: Lookups): RawCell {
  const type = attributeOf(cell, 't') ?? 'n';
  if (type === 'inlineStr') return textOf(cell.content);
  const stored = elementsOf(cell.content, 'v')[0]?.content ?? '';
  if (stored === '') return '';
  if (type === 's') return strings[Number(stored)] ?? '';
  if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
  // A workbook's dates have no zone, though some programs end them with Z.
  if (type === 'd') return stored.replace(/Z$/, '');
  if (type !== 'n' || !Number.isFinite(Number(stored))) return unescaped(stored).trim();
  return (formats[Number(attributeOf(cell, 's') ?? 0)] ?? asShown)(Number(stored));
}
