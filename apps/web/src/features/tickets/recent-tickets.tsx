import type { TicketListing } from '@castbook/contracts';
import type { ReactNode } from 'react';
import { VerdictBadge } from '@/components/judgements/verdict';
import { useShow } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { ImportButton } from '@/features/spreadsheets/import-button';
import { pourHref } from '@/lib/routes';
import { Card } from '@/ui/card';
import { useListState } from '@/ui/list-controls';
import { PagedTable } from '@/ui/paged-table';
import { Empty } from '@/ui/states';
import type { Column } from '@/ui/table';
import { TextLink } from '@/ui/text-link';
import { WaitingTickets } from './waiting-tickets';

function PourCell({ load, noPourReason }: TicketListing): ReactNode {
  if (!load) return <span className="text-muted">No pour. {noPourReason}</span>;
  return (
    <TextLink href={pourHref(load.pourId, 'concrete')}>
      {load.pour}, load {load.loadNumber}
    </TextLink>
  );
}

export function RecentTickets(): ReactNode {
  const show = useShow();
  const list = useListState();
  const columns: Column<TicketListing>[] = [
    { title: 'Ticket', cell: ({ ticket }) => <b>{ticket ?? 'No number'}</b> },
    { title: 'Batched', cell: ({ batchedAt }) => show.phrase([{ at: batchedAt }]) },
    { title: 'Mix', minor: true, cell: ({ mix }) => mix },
    { title: 'Pour', cell: (each) => <PourCell {...each} /> },
    {
      title: 'Verdict',
      cell: ({ verdict }) =>
        verdict ? (
          <VerdictBadge verdict={verdict} />
        ) : (
          <span className="text-muted">Not judged</span>
        ),
    },
  ];
  return (
    <Card title="Batch tickets" actions={<ImportButton name="batch-tickets" />}>
      <WaitingTickets />
      <PagedTable
        label="Recent tickets"
        columns={columns}
        list={list}
        query={useApi('/batch-tickets', list.query)}
        empty={
          <Empty title="No tickets on a pour yet">
            Import the batch computer’s export here, or type a ticket on a pour’s Concrete tab.
          </Empty>
        }
      />
    </Card>
  );
}
