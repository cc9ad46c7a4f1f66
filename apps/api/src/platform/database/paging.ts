import type { Page, PageQuery } from '@castbook/contracts';

/** Asks for one row too many, which tells whether there is a next page. */
export function rowsOfPage({ page, size }: PageQuery): { skip: number; take: number } {
  return { skip: (page - 1) * size, take: size + 1 };
}

export function pageOf<Item>(rows: Item[], { page, size }: PageQuery): Page<Item> {
  return { items: rows.slice(0, size), page, hasMore: rows.length > size };
}

/** A filter for text that holds what the user typed, with `%` and `_` taken as themselves. */
export function containing(search?: string): { contains: string; mode: 'insensitive' } | undefined {
  return search ? { contains: search.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' } : undefined;
}
