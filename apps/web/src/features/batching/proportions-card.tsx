import { useShow } from '@/data/hooks/session';
import { labHref } from '@/lib/routes';
import { ButtonLink } from '@/ui/button';
import { Card } from '@/ui/card';
import { Figures } from '@/ui/figures';
import { Table } from '@/ui/table';
import { designWaterRatio, formatWaterRatio, MATERIAL_UNITS } from '@castbook/engine';
import { type Definitions, designOf, type Mix } from '@castbook/records';
import type { ReactNode } from 'react';

export function ProportionsCard({
  mix,
  definitions,
}: {
  mix: Mix;
  definitions: Definitions;
}): ReactNode {
  const show = useShow();
  const design = designOf(mix, definitions);
  if (!design) {
    return (
      <Card title="Proportions">
        <p className="text-muted">
          This mix has no proportions. They are optional. With them, Castbook gives the batch
          weights and checks each ticket against them.
        </p>
      </Card>
    );
  }

  const rows = [
    ...design.materials.map(({ group, name, amount }) => ({
      name: group === 'aggregate' ? `${name}, saturated surface-dry` : name,
      amount: show.amount(amount, MATERIAL_UNITS[group]),
    })),
    { name: 'Water', amount: show.amount(design.water, 'gal') },
  ];
  const weights = (
    <ButtonLink href={`${labHref('batching')}?mixId=${mix.id}`}>Batch weights</ButtonLink>
  );
  return (
    <Card title="Proportions" actions={!mix.retired && weights}>
      <Figures
        figures={[
          { label: 'Design volume', value: show.amount(design.volume, 'yd3') },
          {
            label: 'Water-cementitious ratio',
            value: formatWaterRatio(designWaterRatio(design), mix.data.ranges?.waterRatio),
          },
        ]}
      />
      <Table
        label="Materials"
        rows={rows}
        keyOf={(row) => String(rows.indexOf(row))}
        columns={[
          { title: 'Material', cell: ({ name }) => name },
          { title: 'Amount', numeric: true, cell: ({ amount }) => <b>{amount}</b> },
        ]}
      />
    </Card>
  );
}
