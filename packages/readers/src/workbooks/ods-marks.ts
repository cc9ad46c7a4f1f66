import { checkCount, FILE_LIMITS } from '../limits';
import { UNCALCULATED } from '../table/put-cell';
import { attributeOf, elementsOf, unescaped, type XmlElement } from '../xlsx/xml';
import { cellKey, hideColumns, noMarks, type CellMarks, type SheetMarks } from './marks';
import { damaged } from './refusals';

type Styles = Map<string | undefined, XmlElement>;

/** Also counts the cells that the repeats stand for, before SheetJS makes each of them. */
export function odsMarksOf(content: string, namedStyles: string): SheetMarks[] {
  const styles: Styles = new Map(
    [namedStyles, content]
      .flatMap((xml) => elementsOf(xml, 'style'))
      .map((style) => [attributeOf(style, 'name') ?? '', style]),
  );
  const struck = new Set([...styles.keys()].filter((name) => strikes(styles, name)));
  let cellCount = 0;

  return elementsOf(content, 'table').map((table) => {
    const sheet = noMarks();
    sheet.name = attributeOf(table, 'name');
    sheet.hidden = /:display="false"/.test(styles.get(styleOf(table))?.content ?? '');
    const columnStyles = readColumns(table, sheet);

    for (const [row, firstRow, rows] of repeated(table, 'table-row', 'rows')) {
      const rowStyle = attributeOf(row, 'default-cell-style-name');
      for (const [cell, first, columns] of repeated(row, '(?:covered-)?table-cell', 'columns')) {
        if (cell.content === '' && !/:(value-type|formula)=/.test(cell.attributes)) continue;
        checkCount('rows', firstRow + rows);
        checkCount('columns', first + columns);
        checkCount('wholeCells', (cellCount += rows * columns));

        const marks = marksOfCell(cell);
        const hasStruckRun = runsOf(cell).some((style) => struck.has(style));
        for (let line = firstRow + 1; line <= firstRow + rows; line++) {
          if (isHidden(row)) sheet.hiddenLines.add(line);
          for (let column = first; column < first + columns; column++) {
            const style = styleOf(cell) ?? rowStyle ?? columnStyles[column];
            const isStruck = hasStruckRun || struck.has(style);
            sheet.cells.set(cellKey(line, column), isStruck ? { ...marks, struck: true } : marks);
          }
        }
      }
    }
    return sheet;
  });
}

/** Marks the hidden columns, and gives the style of each column's cells. */
function readColumns(table: XmlElement, sheet: SheetMarks): (string | undefined)[] {
  const styles = new Array<string | undefined>(FILE_LIMITS.columns);
  for (const [column, first, count] of repeated(table, 'table-column', 'columns')) {
    styles.fill(attributeOf(column, 'default-cell-style-name'), first, first + count);
    if (isHidden(column)) hideColumns(sheet, first, first + count - 1);
  }
  return styles;
}

/** Each child with its place, counted from 0, and the number of rows or columns that it fills. */
function* repeated(
  parent: XmlElement,
  name: string,
  along: 'rows' | 'columns',
): Generator<[child: XmlElement, first: number, count: number]> {
  let first = 0;
  for (const child of elementsOf(parent.content, name)) {
    const count = Number(attributeOf(child, `number-${along}-repeated`) ?? 1);
    if (!Number.isInteger(count) || count < 1) throw damaged();
    yield [child, first, count];
    first += count;
  }
}

/** The format follows from the cell's type, because SheetJS misses one that is set on a column. */
function marksOfCell(cell: XmlElement): CellMarks {
  const type = attributeOf(cell, 'value-type');
  const shown = unescaped(elementsOf(cell.content, 'p').at(-1)?.content ?? '');
  if (cell.attributes.includes('value-type="error"'))
    return { instead: { value: shown, note: 'error' } };
  if (type === 'float' && /^(TRUE|FALSE)$/.test(shown)) return { instead: { value: shown } };
  if (type === 'percentage') return { format: '0%' };
  if (type === 'time') return { format: 'h:mm' };
  if (type === 'date') return { format: shown.includes(':') ? 'yyyy-mm-dd h:mm' : 'yyyy-mm-dd' };
  if (!type && cell.content === '') return { instead: UNCALCULATED };
  return { format: /^0\d+$/.test(shown) ? '0'.repeat(shown.length) : '' };
}

function strikes(styles: Styles, name: string | undefined): boolean {
  const lineage = new Set([name]);
  for (const each of lineage) {
    const style = styles.get(each);
    if (!style) break;
    const line = /:text-line-through-style="([^"]*)"/.exec(style.content)?.[1];
    if (line) return line !== 'none';
    lineage.add(attributeOf(style, 'parent-style-name'));
  }
  return false;
}

const styleOf = (element: XmlElement): string | undefined => attributeOf(element, 'style-name');

const runsOf = (cell: XmlElement): (string | undefined)[] =>
  elementsOf(cell.content, 'span').map(styleOf);

const isHidden = (element: XmlElement): boolean =>
  (attributeOf(element, 'visibility') ?? 'visible') !== 'visible';
