import type { TabletKeyListing } from '@castbook/contracts';
import type { ReactNode } from 'react';
import { send } from '@/data/api/client';
import { useShow } from '@/data/hooks/session';
import { useApi } from '@/data/hooks/use-api';
import { useAction } from '@/lib/use-action';
import { Button } from '@/ui/button';
import { Card } from '@/ui/card';
import { useConfirm } from '@/ui/confirm';
import { Notice } from '@/ui/states';
import { type Column, Table } from '@/ui/table';

/** For a lost tablet. It needs the server, so offline it is left out. */
export function KeysCard(): ReactNode {
  const show = useShow();
  const confirm = useConfirm();
  const { data: keys } = useApi('/tablet-keys');
  const revoke = useAction(async ({ id, person, device }: TabletKeyListing) => {
    const body = `The PIN stops working, and entries that wait there are not taken until ${person} signs in on it again.`;
    if (await confirm({ title: `Revoke ${person} on ${device}?`, body, yes: 'Revoke' })) {
      await send('DELETE', `/tablet-keys/${id}`);
    }
  });
  if (!keys?.length) return null;

  const columns: Column<TabletKeyListing>[] = [
    { title: 'Person', cell: (key) => key.person },
    { title: 'Device', cell: (key) => key.device },
    { title: 'PIN', cell: (key) => (key.hasPin ? 'Yes' : 'No'), minor: true },
    { title: 'Last used', cell: (key) => show.instant(key.renewedAt), minor: true },
    {
      title: 'Revoke',
      untitled: true,
      cell: (key) => (
        <Button
          variant="quiet"
          aria-label={`Revoke ${key.person} on ${key.device}`}
          onClick={() => revoke.mutate(key)}
        >
          Revoke
        </Button>
      ),
    },
  ];
  return (
    <Card title="Devices that may send entries">
      {revoke.error && <Notice tone="fail">{revoke.error.message}</Notice>}
      <Table label="Devices" columns={columns} rows={keys} keyOf={(key) => key.id} />
    </Card>
  );
}
