import type { RawCell, RawRow } from '../table/sheet';

export type DecimalMark = '.' | ',';

const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const WITH_POINT = /^[-+]?(\d+|[1-9]\d{0,2}([,'’\s]\d{3})+)?(\.\d*)?(e[-+]?\d+)?$/i;
const WITH_COMMA = /^[-+]?(\d+|[1-9]\d{0,2}([.'’\s]\d{3})+)?(,\d+)?(e[-+]?\d+)?$/i;
/** 1,234 and 1.234 are each about one, or about a thousand. */
const EITHER_WAY = /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/;

export function readsEitherWay(cell: RawCell): boolean {
  return typeof cell === 'string' && EITHER_WAY.test(cell);
}

/** NaN if the cell is not a number. The mark is used only where the text leaves a doubt. */
export function numberIn(cell: RawCell, mark: DecimalMark): number {
  if (typeof cell === 'number') return cell;
  if (mark === '.' && PLAIN.test(cell)) return Number(cell);
  if (!/\d/.test(cell)) return NaN;

  const text = cell.replace(/^[−–]/, '-').replace(/^([-+])\s+/, '$1');
  const preferred = readWith(text, mark);
  return Number.isNaN(preferred) ? readWith(text, mark === '.' ? ',' : '.') : preferred;
}

function readWith(text: string, mark: DecimalMark): number {
  if (mark === '.') return WITH_POINT.test(text) ? Number(text.replace(/[,'’\s]/g, '')) : NaN;
  return WITH_COMMA.test(text) ? Number(text.replace(/[.'’\s]/g, '').replace(',', '.')) : NaN;
}

/** The mark shown by most of the numbers that can be read in one way only. */
export function decimalMarkOf(rows: RawRow[]): DecimalMark | undefined {
  let lead = 0;
  for (const cell of rows.flatMap((row) => row.cells)) {
    if (typeof cell === 'number' || !/[.,]/.test(cell)) continue;
    const text = cell.replace(/^−/, '-').replace(/\s*°?[CF]$/, '');
    lead += Number(WITH_POINT.test(text)) - Number(WITH_COMMA.test(text));
  }
  if (lead === 0) return undefined;
  return lead > 0 ? '.' : ',';
}
