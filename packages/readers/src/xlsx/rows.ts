import { checkCount } from '../limits';
import { EMPTY, putCell, UNCALCULATED, type WorkbookCell } from '../table/put-cell';
import type { RawRow } from '../table/sheet';
import { damaged } from '../workbooks/refusals';
import { columnOf } from './layout';
import { GENERAL, type NumberFormat } from './number-formats';
import { hasStruckRun, type CellStyle } from './styles';
import { attributeOf, elementsOf, isSet, streamElements, textOf, unescaped } from './xml';
import type { XmlElement } from './xml';

export interface Lookups {
  strings: string[];
  struckStrings: Set<number>;
  styles: CellStyle[];
}

export function* rowsOf(chunks: Iterable<string>, lookups: Lookups): Generator<RawRow> {
  let line = 0;
  let count = 0;
  for (const element of streamElements(chunks, 'row')) {
    checkCount('rows', ++count);
    line = Number(attributeOf(element, 'r') ?? line + 1);
    if (!Number.isInteger(line)) throw damaged();
    const row = rowOf(element, line, lookups);
    if (row.cells.length > 0) yield row;
  }
}

function rowOf(element: XmlElement, line: number, lookups: Lookups): RawRow {
  const { styles, strings, struckStrings } = lookups;
  const row: RawRow = { line, cells: [] };
  if (isSet(element, 'hidden') || Number(attributeOf(element, 'ht')) === 0) row.hidden = true;
  const rowIsStruck = styles[Number(attributeOf(element, 's'))]?.struck ?? false;

  let column = -1;
  for (const cell of elementsOf(element.content, 'c')) {
    column = columnOf(attributeOf(cell, 'r')) ?? column + 1;
    const type = attributeOf(cell, 't') ?? 'n';
    const stored = elementsOf(cell.content, 'v')[0]?.content;
    const styleIndex = Number(attributeOf(cell, 's') ?? 0);
    const style = styles[styleIndex];
    const struck = (styleIndex === 0 && rowIsStruck) || (style?.struck ?? false);

    if (type === 's' && stored) {
      const value = strings[Number(stored)];
      if (value === undefined) throw damaged();
      putCell(row, column, { value }, struck || struckStrings.has(Number(stored)));
    } else if (type === 'inlineStr') {
      putCell(row, column, { value: textOf(cell.content) }, struck || hasStruckRun(cell.content));
    } else if (stored) {
      putCell(row, column, valueOf(type, stored, style?.format ?? GENERAL), struck);
    } else {
      // A formula that came to empty text has its value.
      const isEmptyText = type === 'str' && stored === '';
      const isFormula = elementsOf(cell.content, 'f').length > 0;
      putCell(row, column, isFormula && !isEmptyText ? UNCALCULATED : EMPTY, struck);
    }
  }
  return row;
}

function valueOf(type: string, stored: string, format: NumberFormat): WorkbookCell {
  if (type === 'n' && Number.isFinite(Number(stored))) return format(Number(stored));
  if (type === 'b') return { value: stored === '1' ? 'TRUE' : 'FALSE' };
  // A workbook's dates have no zone, though some programs end them with Z.
  if (type === 'd') return { value: stored.replace(/Z$/, ''), note: 'stored-as-date' };
  const value = unescaped(stored).trim();
  return type === 'e' ? { value, note: 'error' } : { value };
}
