import clsx from 'clsx';
import type { ReactNode } from 'react';

export interface Column<Row> {
  title: string;
  cell: (row: Row) => ReactNode;
  numeric?: boolean;
  /** Left out on a phone. */
  minor?: boolean;
  /** For a column of buttons, whose title only a screen reader needs. */
  untitled?: boolean;
}

interface TableProps<Row> {
  /** Names the table for a screen reader. */
  label: string;
  columns: Column<Row>[];
  rows: Row[];
  keyOf: (row: Row) => string;
}

function cellClass({ numeric, minor, untitled }: Omit<Column<never>, 'cell'>): string {
  return clsx(
    'px-2 first:pl-0 last:pr-0',
    numeric || untitled ? 'figure text-right' : 'text-left',
    minor && 'max-sm:hidden',
  );
}

export function Table<Row>({ label, columns, rows, keyOf }: TableProps<Row>): ReactNode {
  return (
    <div role="group" aria-label={label} tabIndex={0} className="relative overflow-x-auto">
      <table className="w-full">
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.title} className={clsx('pb-2 eyebrow', cellClass(column))}>
                <span className={clsx(column.untitled && 'sr-only')}>{column.title}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={keyOf(row)} className="h-13 border-t">
              {columns.map((column) => (
                <td key={column.title} className={cellClass(column)}>
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
