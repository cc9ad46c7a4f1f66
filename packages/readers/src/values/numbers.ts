import type { RawCell, RawRow } from '../table/sheet';

export type DecimalMark = '.' | ',';

const MAX_NUMBER_LENGTH = 40;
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
  const plain = plainNumber(cell, mark);
  if (!Number.isNaN(plain)) return plain;
  if (cell.length > MAX_NUMBER_LENGTH || !/[\d０-９]/.test(cell)) return NaN;

  const text = cell
    .replace(/[\uff0b-\uff19]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace(/^[−–]/, '-')
    .replace(/^([-+])\s+/, '$1');
  const preferred = readWith(text, mark);
  return Number.isNaN(preferred) ? readWith(text, mark === '.' ? ',' : '.') : preferred;
}

/** The usual case without a pattern, for speed. Up to 15 digits, the one division is exact. */
function plainNumber(text: string, mark: DecimalMark): number {
  if (text.length > 15) return NaN;
  const isNegative = text[0] === '-';
  let whole = NaN;
  let divisor = 0;
  for (let at = isNegative ? 1 : 0; at < text.length; at++) {
    const digit = digitAt(text, at);
    if (digit >= 0) {
      whole = (whole || 0) * 10 + digit;
      divisor *= 10;
    } else if (text[at] === mark && divisor === 0) divisor = 1;
    else return NaN;
  }
  return (isNegative ? 0 - whole : whole) / (divisor || 1);
}

/** NaN if there is none. */
export function digitAt(text: string, index: number): number {
  const digit = text.charCodeAt(index) - 48;
  return digit >= 0 && digit <= 9 ? digit : NaN;
}

function readWith(text: string, mark: DecimalMark): number {
  if (mark === '.') return WITH_POINT.test(text) ? Number(text.replace(/[,'’\s]/g, '')) : NaN;
  return WITH_COMMA.test(text) ? Number(text.replace(/[.'’\s]/g, '').replace(',', '.')) : NaN;
}

/** The mark shown by most of the numbers that can be read in one way only. */
export function decimalMarkOf(rows: RawRow[]): DecimalMark | undefined {
  let lead = 0;
  for (const cell of rows.flatMap((row) => row.cells)) {
    if (typeof cell === 'number' || cell.length > MAX_NUMBER_LENGTH || !/[.,]/.test(cell)) continue;
    const text = cell.replace(/^−/, '-').replace(/\s*°?[CF]$/, '');
    lead += Number(WITH_POINT.test(text)) - Number(WITH_COMMA.test(text));
  }
  if (lead === 0) return undefined;
  return lead > 0 ? '.' : ',';
}
