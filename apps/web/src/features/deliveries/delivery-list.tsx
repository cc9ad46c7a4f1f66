import { useShow } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { Card } from '@/ui/card';
import { ListControls, SearchBox, useListState } from '@/ui/list-controls';
import { PagedTable } from '@/ui/paged-table';
import { Empty } from '@/ui/states';
import type { Column } from '@/ui/table';
import { TextLink } from '@/ui/text-link';
import type { Delivery } from '@castbook/contracts';
import { piecesInShort } from '@castbook/records';
import type { ReactNode } from 'react';
import { deliveryHref } from './links';

function piecesOn({ stops }: Delivery): string {
  const aboard = stops.flatMap(({ pieces }) => pieces).filter(({ isTakenOff }) => !isTakenOff);
  return piecesInShort(aboard.map(({ name }) => name)) || 'All were taken off';
}

export function DeliveryList(): ReactNode {
  const show = useShow();
  const list = useListState();
  const columns: Column<Delivery>[] = [
    {
      title: 'Shipped',
      cell: ({ id, shippedAt }) => (
        <TextLink href={deliveryHref(id)}>{show.instant(shippedAt)}</TextLink>
      ),
    },
    { title: 'Ticket', cell: ({ ticket }) => ticket },
    {
      title: 'Project',
      minor: true,
      cell: ({ stops }) => stops.map(({ project }) => project).join(', '),
    },
    { title: 'Truck or carrier', minor: true, cell: ({ carrier }) => carrier },
    { title: 'Pieces', cell: piecesOn },
  ];
  return (
    <Card>
      <ListControls>
        <SearchBox list={list} label="Search by ticket, carrier or destination" />
      </ListControls>
      <PagedTable
        label="Deliveries"
        columns={columns}
        list={list}
        query={useApi('/deliveries', list.query)}
        empty={
          <Empty title="No deliveries here">
            Each truckload is listed here once it has shipped.
          </Empty>
        }
      />
    </Card>
  );
}
