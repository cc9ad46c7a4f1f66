import type { ImportedPour } from '@castbook/contracts';
import { formatNumber } from '@castbook/engine';
import type { ReactNode } from 'react';
import { VerdictBadge } from '@/components/judgements/verdict';
import { pourHref } from '@/lib/routes';
import { Notice } from '@/ui/states';
import { type Column, Table } from '@/ui/table';
import { TextLink } from '@/ui/text-link';

const COLUMNS: Column<ImportedPour>[] = [
  {
    title: 'Pour',
    cell: ({ id, name }) => <TextLink href={pourHref(id, 'curing')}>{name}</TextLink>,
  },
  { title: 'Added', numeric: true, cell: ({ added }) => formatNumber(added, 0) },
  { title: 'Had already', numeric: true, cell: ({ repeated }) => formatNumber(repeated, 0) },
  {
    title: 'Cure',
    numeric: true,
    cell: ({ verdict }) => verdict && <VerdictBadge verdict={verdict} />,
  },
];

export function ImportedPours({ pours }: { pours: ImportedPour[] }): ReactNode {
  const isNew = pours.some(({ added }) => added > 0);
  return (
    <>
      <Notice>
        {isNew
          ? 'The readings are on the record.'
          : 'Nothing was added: these readings were on the record already.'}
      </Notice>
      <Table
        label="Pours that the file fed"
        columns={COLUMNS}
        rows={pours}
        keyOf={({ id }) => id}
      />
    </>
  );
}
