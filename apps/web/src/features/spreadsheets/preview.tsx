import type { ImportPreview, RowNote } from '@castbook/contracts';
import { type ReactNode, useState } from 'react';
import { Button } from '@/ui/button';
import { type Column, Table } from '@/ui/table';

const ROWS_ON_A_PAGE = 10;

const figure = (count: number): string => count.toLocaleString('en-US');

export function Place({ sheet, line }: Pick<RowNote, 'sheet' | 'line'>): ReactNode {
  return (
    <span className="whitespace-nowrap text-muted">
      {sheet !== undefined && `${sheet}, `}
      <span className="figure">{line}</span>
    </span>
  );
}

/** The table as it will be stored, a page at a time. */
export function Preview({ preview }: { preview: ImportPreview }): ReactNode {
  const { titles, count, first } = preview;
  const [from, setFrom] = useState(0);
  const to = Math.min(from + ROWS_ON_A_PAGE, first.length);
  const rows = first.slice(from, to).map((row, at) => ({ ...row, id: String(from + at) }));
  const columns = titles.flatMap((title, at): Column<(typeof rows)[number]>[] => {
    if (first.every(({ cells }) => !cells[at])) return [];
    return [
      { title, cell: ({ cells }) => <span className="block w-max max-w-80">{cells[at]}</span> },
    ];
  });
  return (
    <section className="flex flex-col gap-2">
      <h3 className="font-semibold">The table as it will be stored</h3>
      <Table
        label="The table as it will be stored"
        rows={rows}
        columns={[{ title: 'Line', cell: (row) => <Place {...row} /> }, ...columns]}
        keyOf={({ id }) => id}
      />
      {count > ROWS_ON_A_PAGE && (
        <div className="flex flex-wrap items-center gap-3">
          <Button disabled={from === 0} onClick={() => setFrom(from - ROWS_ON_A_PAGE)}>
            Previous
          </Button>
          <Button disabled={to === first.length} onClick={() => setFrom(to)}>
            Next
          </Button>
          <span className="text-muted">
            Rows {figure(from + 1)} to {figure(to)} of {figure(count)}.
            {first.length < count &&
              ` All were checked, and the first ${figure(first.length)} can be shown.`}
          </span>
        </div>
      )}
    </section>
  );
}
