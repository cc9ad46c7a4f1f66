import { type Actor, type Page, Problem } from '@castbook/contracts';
import { formatNumber, type Instant, wallClockOf } from '@castbook/engine';
import type { OutputCell, OutputTable } from '@castbook/readers';

const MAX_ROWS = 250_000;
const PAGE_SIZE = 500;

/** The cell under each heading. */
export type Cells<Item> = Record<string, (item: Item) => OutputCell>;

export function tableOf<Item>(name: string, items: Item[], cells: Cells<Item>): OutputTable {
  const writers = Object.values(cells);
  const rows = items.map((item) => writers.map((write) => write(item)));
  return { name, headings: Object.keys(cells), rows };
}

/** Reads a list through its own service, so an export shows just what the screen would. */
export async function everyPage<Item>(
  read: (paging: { page: number; size: number }) => Promise<Page<Item>>,
): Promise<Item[]> {
  const all: Item[] = [];
  for (let page = 1; all.length < MAX_ROWS; page++) {
    const { items, hasMore } = await read({ page, size: PAGE_SIZE });
    all.push(...items);
    if (!hasMore) return all;
  }
  const max = formatNumber(MAX_ROWS, 0);
  throw new Problem('too-large', `An export holds at most ${max} rows. Narrow the list first.`);
}

/** On the plant's clock, in the form that spreadsheets read and sort. */
export function timeCell(instant: Instant | null | undefined, { plant }: Actor): OutputCell {
  return instant && wallClockOf(instant, plant.timeZone).replace('T', ' ');
}
