import type { Separator } from './separator';

/**
 * The cells of one record, or nothing if it ends inside quotes and may go on in the next line.
 * When the record is known to be `whole`, a quote that is never closed is kept as text.
 */
export function splitCells(
  record: string,
  { character, gap }: Separator,
  whole: boolean,
): string[] | undefined {
  if (gap) return splitAtGaps(record, gap);

  const cells: string[] = [];
  for (let at = 0; at <= record.length;) {
    let end = endOfCell(record, character, at);
    let cell = record.slice(at, end).trim();
    if (cell.startsWith('"')) {
      const open = record.indexOf('"', at);
      const close = closingQuote(record, open);
      if (close < 0 && !whole) return undefined;
      if (close >= 0) {
        end = endOfCell(record, character, close);
        const quoted = record.slice(open + 1, close) + record.slice(close + 1, end);
        cell = (quoted.includes('""') ? quoted.replaceAll('""', '"') : quoted).trim();
      }
    }
    cells.push(withoutTextGuard(cell));
    at = end + 1;
  }
  return cells;
}

function splitAtGaps(record: string, gap: RegExp): string[] {
  return record
    .trim()
    .split(/"([^"]*)"/)
    .flatMap((part, index) => {
      if (index % 2 === 1) return [part.trim()];
      return part.trim() === '' ? [] : part.trim().split(gap);
    });
}

function endOfCell(record: string, separator: string, from: number): number {
  const end = record.indexOf(separator, from);
  return end < 0 ? record.length : end;
}

function closingQuote(record: string, open: number): number {
  let close = record.indexOf('"', open + 1);
  while (close >= 0 && record[close + 1] === '"') close = record.indexOf('"', close + 2);
  return close;
}

/** `="007"` and `'=A1` are how a CSV tells a spreadsheet that a cell is text. */
function withoutTextGuard(cell: string): string {
  if (cell[0] === '=') return /^="([^"]*)"$/.exec(cell)?.[1] ?? cell;
  if (cell[0] === "'" && /^'[\s']*[=+\-@＝＋－＠]/.test(cell)) return cell.slice(1);
  return cell;
}
