import type { Page } from '@castbook/contracts';

const SIZE = 500;

/** A list that stopped at its first page would hide gaps. */
export async function everyPage<Item>(
  read: (query: { page: number; size: number }) => Promise<Page<Item>>,
): Promise<Item[]> {
  const items: Item[] = [];
  for (let page = 1; ; page++) {
    const found = await read({ page, size: SIZE });
    items.push(...found.items);
    if (!found.hasMore) return items;
  }
}
