import { useShow } from '@/data/hooks/session';
import { Notice } from '@/ui/states';
import { type Column, Table } from '@/ui/table';
import { type BatchWeights, MATERIAL_UNITS } from '@castbook/engine';
import type { ReactNode } from 'react';
import { waterToAddInWords } from './water-to-add';

interface Row {
  name: string;
  designed: string;
  moisture?: string;
  target: string;
}

const COLUMNS: Column<Row>[] = [
  { title: 'Material', cell: ({ name }) => name },
  { title: 'By design', numeric: true, minor: true, cell: ({ designed }) => designed },
  { title: 'Free moisture', numeric: true, cell: ({ moisture }) => moisture },
  { title: 'Batch this', numeric: true, cell: ({ target }) => <b className="text-xl">{target}</b> },
];

export function BatchWeightsTable({ weights }: { weights: BatchWeights }): ReactNode {
  const show = useShow();
  const { materials, designWater, waterToAdd } = weights;
  const isTooWet = waterToAdd !== undefined && waterToAdd < 0;
  const rows = materials.map(({ group, name, designed, freeMoisture, target }): Row => ({
    name,
    designed: show.amount(designed, MATERIAL_UNITS[group]),
    moisture: group === 'aggregate' ? show.amount(freeMoisture, '%') : undefined,
    target: show.amount(target, MATERIAL_UNITS[group]),
  }));
  const byWeight = waterToAdd && !isTooWet && waterToAddInWords(waterToAdd, show, 'lbm');
  const water = {
    name: byWeight ? `Water to add (${byWeight})` : 'Water to add',
    designed: show.amount(designWater, 'gal'),
    target: waterToAddInWords(waterToAdd, show),
  };
  const all = [...rows, water];
  return (
    <>
      <Table
        label="Batch weights"
        rows={all}
        columns={COLUMNS}
        keyOf={(row) => String(all.indexOf(row))}
      />
      {isTooWet && (
        <Notice tone="fail">
          The aggregates alone bring more water than the mix allows. Check the moisture tests.
        </Notice>
      )}
    </>
  );
}
