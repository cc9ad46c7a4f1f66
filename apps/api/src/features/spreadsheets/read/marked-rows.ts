import { BLANK_CELL, cellAt, type Row } from '@castbook/readers';
import type { Account } from './account';
import type { MatchedColumn } from './match-columns';

const OPTIONS = { leave: 'Leave them out', take: 'Import them' };

/** Asks, or says what is done. True if they are left out. */
function settle(
  name: 'hiddenRows' | 'struckOut',
  answer: string | undefined,
  what: string,
  account: Account,
): boolean {
  if (answer === 'leave') account.leaveOut(name, what, false);
  else if (answer === 'take') account.tell(`Taken in with the rest: ${what}.`);
  else
    account.ask({
      name,
      message: `The file has ${what}. What should be done with them?`,
      options: OPTIONS,
    });
  return answer === 'leave';
}

export function withoutHidden(rows: Row[], account: Account): Row[] {
  const lines = rows.filter(({ hidden }) => hidden).map(({ line }) => line);
  if (lines.length === 0) return rows;
  const what = `hidden rows (${account.lines(lines)})`;
  const isLeft = settle('hiddenRows', account.request.hiddenRows ?? 'take', what, account);
  return isLeft ? rows.filter(({ hidden }) => !hidden) : rows;
}

/** A row whose first value is struck out goes whole. Otherwise only the struck cells do. */
export function withoutStruck(rows: Row[], matched: MatchedColumn[], account: Account): Row[] {
  const places = matched.flatMap(({ index, inchesIndex }) => [index, inchesIndex ?? index]);
  const filledIn = (row: Row): number[] => places.filter((at) => cellAt(row, at).kind !== 'blank');
  const isStruck = (row: Row, at = -1): boolean => row.notes?.[at]?.includes('struck-out') ?? false;
  const struck = new Set(
    rows.filter((row) => row.notes && filledIn(row).some((at) => isStruck(row, at))),
  );
  if (struck.size === 0) return rows;
  const what = `struck-out rows or cells (${account.lines([...struck].map(({ line }) => line))})`;
  if (!settle('struckOut', account.request.struckOut, what, account)) return rows;

  return rows.flatMap((row) => {
    if (!struck.has(row)) return row;
    if (isStruck(row, filledIn(row)[0])) return [];
    return { ...row, cells: row.cells.map((cell, at) => (isStruck(row, at) ? BLANK_CELL : cell)) };
  });
}
