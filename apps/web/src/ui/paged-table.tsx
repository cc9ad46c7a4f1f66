import type { Page } from '@castbook/contracts';
import type { ReactNode } from 'react';
import { Pager, type ListState } from './list-controls';
import { Loaded, type Fetched } from './states';
import { Table, type Column } from './table';

interface PagedTableProps<Row> {
  label: string;
  list: ListState;
  query: Fetched<Page<Row>>;
  columns: Column<Row>[];
  /** Shown in place of a page with no rows. */
  empty: ReactNode;
}

export function PagedTable<Row extends { id: string }>(props: PagedTableProps<Row>): ReactNode {
  const { label, list, query, columns, empty } = props;
  return (
    <Loaded query={query}>
      {(page) =>
        page.items.length === 0 ? (
          empty
        ) : (
          <>
            <Table label={label} rows={page.items} columns={columns} keyOf={({ id }) => id} />
            <Pager list={list} page={page} />
          </>
        )
      }
    </Loaded>
  );
}
