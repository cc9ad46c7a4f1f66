import { checkCount, FILE_LIMITS } from '../limits';
import type { CellRange, SheetLayout } from '../table/sheet';
import { attributeOf, isSet, streamElements } from './xml';

/** Merged ranges are listed after the last row, so this takes a pass of its own. */
export function layoutOf(chunks: Iterable<string>): SheetLayout {
  const merges: CellRange[] = [];
  const hidden = new Array<boolean>(FILE_LIMITS.columns).fill(false);
  for (const element of streamElements(chunks, '(?:col|mergeCell)')) {
    const range = rangeOf(attributeOf(element, 'ref') ?? '');
    if (range) {
      checkCount('tableCells', merges.push(range));
    } else if (isSet(element, 'hidden') || Number(attributeOf(element, 'width')) === 0) {
      const first = Number(attributeOf(element, 'min'));
      hidden.fill(true, first - 1, Number(attributeOf(element, 'max') ?? first));
    }
  }
  return { merges, hiddenColumns: hidden.flatMap((is, column) => (is ? [column] : [])) };
}

/** `C7` is in column 2. */
export function columnOf(reference = ''): number | undefined {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) {
    column = column * 26 + reference.charCodeAt(at) - 64;
  }
  return column === 0 ? undefined : column - 1;
}

function rangeOf(reference: string): CellRange | undefined {
  const match = /^([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})$/.exec(reference);
  if (!match) return undefined;
  return {
    firstLine: Number(match[2]),
    lastLine: Number(match[4]),
    firstColumn: columnOf(match[1]) ?? 0,
    lastColumn: columnOf(match[3]) ?? 0,
  };
}
