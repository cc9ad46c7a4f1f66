import { useMay, useShow } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { materialNonconformanceHref } from '@/lib/routes';
import { Badge } from '@/ui/badge';
import { Card } from '@/ui/card';
import { Pager, useListState } from '@/ui/list-controls';
import { Table } from '@/ui/table';
import { TextLink } from '@/ui/text-link';
import type { MaterialNonconformanceListing } from '@castbook/contracts';
import type { ReactNode } from 'react';

export function DecisionBadge({ decision }: MaterialNonconformanceListing): ReactNode {
  if (!decision) return <Badge tone="fail">Needs a decision</Badge>;
  return <Badge>{decision.decision === 'accept' ? 'Accepted' : 'Referred to its pours'}</Badge>;
}

/** Shown only while there are any. */
export function MaterialQueue({ status }: { status: 'open' | 'closed' }): ReactNode {
  const show = useShow();
  const list = useListState();
  const path = useMay('read-plant') ? '/material-nonconformances' : undefined;
  const page = useApi(path, { page: list.query.page, status }).data;
  if (!page || page.items.length === 0) return null;
  const title = status === 'open' ? 'Failing gradings' : 'Past failing gradings';
  return (
    <Card title={title}>
      <Table
        label={title}
        rows={page.items}
        keyOf={({ id }) => id}
        columns={[
          {
            title: 'Number',
            cell: ({ id, name }) => (
              <TextLink href={materialNonconformanceHref(id)}>{name}</TextLink>
            ),
          },
          { title: 'Stockpile', cell: ({ stockpile }) => stockpile },
          { title: 'Opened', minor: true, cell: ({ openedAt }) => show.instant(openedAt) },
          { title: 'Pours named', cell: ({ pours }) => pours.length },
          { title: 'Status', cell: (listing) => <DecisionBadge {...listing} /> },
        ]}
      />
      <Pager list={list} page={page} />
    </Card>
  );
}
