import type { ReactNode } from 'react';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { type Column, Table } from '@/ui/table';
import { useChoice } from './use-choice';

const PRESSED = 'my-1 text-left aria-pressed:border-accent aria-pressed:bg-accent-wash';

interface SeriesTableProps<Series> {
  /** What each row is: "Jack". */
  title: string;
  series: Series[];
  nameOf: (series: Series) => string;
  columns: Column<Series>[];
  chart: (series: Series) => ReactNode;
}

/** The chart of one series, over a table that compares them all and chooses among them. */
export function SeriesTable<Series extends { id: string }>(
  props: SeriesTableProps<Series>,
): ReactNode {
  const { title, series, nameOf, columns, chart } = props;
  const [chosenId, choose] = useChoice('series');
  const chosen = series.find(({ id }) => id === chosenId) ?? series[0];
  if (!chosen) return null;

  const showChartOf = ({ id }: Series): void => {
    choose(id);
    scrollTo({ top: 0 });
  };
  const name: Column<Series> = {
    title,
    cell: (each) => (
      <Button aria-pressed={each === chosen} className={PRESSED} onClick={() => showChartOf(each)}>
        {nameOf(each)}
      </Button>
    ),
  };
  return (
    <div className="grid grid-cols-1 items-start gap-4 xl:grid-cols-2">
      <Card key={chosen.id} title={nameOf(chosen)}>
        {chart(chosen)}
      </Card>
      <Card title="Compared">
        <Table
          label={`By ${title.toLowerCase()}`}
          columns={[name, ...columns]}
          rows={series}
          keyOf={({ id }) => id}
        />
      </Card>
    </div>
  );
}
