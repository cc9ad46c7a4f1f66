import { needsConfirming, type Specification } from '@castbook/engine';
import { type Definitions, specificationsOf } from '@castbook/records';
import type { ReactNode } from 'react';
import { specificationHref } from '@/lib/routes';
import { Badge } from '@/ui/badge';
import { Card } from '@/ui/card';
import { Empty } from '@/ui/states';
import { type Column, Table } from '@/ui/table';
import { TextLink } from '@/ui/text-link';
import { CopyButton } from './copy-button';

function Unconfirmed({ limits }: Specification): ReactNode {
  const count = limits.filter(needsConfirming).length;
  return count > 0 ? <Badge tone="incomplete">{count}</Badge> : '—';
}

export function SpecificationList({ definitions }: { definitions: Definitions }): ReactNode {
  const all = specificationsOf(definitions);
  const own = all.filter(({ id }) => definitions.withId(id));
  const columns: Column<Specification>[] = [
    {
      title: 'Specification',
      cell: ({ id, name }) => (
        <>
          <TextLink href={specificationHref(id)}>{name}</TextLink>{' '}
          {definitions.withId(id)?.retired && <Badge>Retired</Badge>}
        </>
      ),
    },
    { title: 'Used as', minor: true, cell: ({ isBase }) => (isBase ? 'Base' : 'Agency') },
    { title: 'Version', minor: true, numeric: true, cell: ({ version }) => version },
    { title: 'Limits', numeric: true, cell: ({ limits }) => limits.length },
    { title: 'To confirm', numeric: true, cell: Unconfirmed },
  ];
  const table = (label: string, rows: Specification[]): ReactNode => (
    <Table {...{ label, rows, columns }} keyOf={({ id }) => id} />
  );

  return (
    <>
      <Card title="Built in">
        {table(
          'Built-in specifications',
          all.filter((each) => !own.includes(each)),
        )}
      </Card>
      <Card title="The plant's own" actions={<CopyButton />}>
        {own.length > 0 && table("The plant's specifications", own)}
        {own.length === 0 && (
          <Empty title="None yet">To change a limit, open a specification and copy it.</Empty>
        )}
      </Card>
    </>
  );
}
