import { send } from '@/data/api/client';
import { useActor } from '@/data/hooks/session';
import { useFilesAhead } from '@/data/hooks/use-files-ahead';
import { deviceName } from '@/data/offline/device';
import { catchUp } from '@/data/offline/send-at-once';
import { newId } from '@/lib/new-id';
import { Button } from '@/ui/button';
import { DialogButton } from '@/ui/dialog';
import { Problem, type Truckload, truckloadSchema } from '@castbook/contracts';
import { useQueryClient } from '@tanstack/react-query';
import { Truck, X } from 'lucide-react';
import Router from 'next/router';
import { type ReactNode, useState } from 'react';
import { deliveryHref } from './links';
import { TicketForm } from './ticket-form';
import { countOfPieces, type Load } from './use-load';

function ShipForm({ load, id }: { load: Load; id: string }): ReactNode {
  const queries = useQueryClient();
  const actor = useActor();
  const filesAhead = useFilesAhead();
  const pieceIds = load.pieces.map((piece) => piece.id);
  const stops = [...new Map(load.pieces.map((piece) => [piece.projectId, piece])).values()];

  const ship = async (details: Omit<Truckload, 'id' | 'pieceIds'>): Promise<void> => {
    // A hold or a failure that still waits on this device must reach the gates first.
    for (const file of filesAhead) {
      const isAboard = pieceIds.some((pieceId) => file.definitions.withId(pieceId));
      if (!isAboard || (await catchUp(queries, actor, file.id))) continue;
      const message =
        'Entries for these pieces still wait on this device. Ship once they are sent.';
      throw new Problem('unavailable', message);
    }
    try {
      await send('POST', '/deliveries', { ...details, id, pieceIds, device: deviceName() });
    } finally {
      void queries.invalidateQueries();
    }
    await Router.push(deliveryHref(id));
    load.clear();
  };

  return (
    <>
      <ul aria-label="Pieces to ship" className="flex flex-wrap gap-2">
        {load.pieces.map((piece) => (
          <li key={piece.id}>
            <Button
              icon={X}
              aria-label={`Take ${piece.name} off`}
              onClick={() => load.remove(piece.id)}
            >
              {piece.name}
            </Button>
          </li>
        ))}
      </ul>
      <TicketForm<Pick<Truckload, 'shippedAt'>>
        key={stops.length}
        stops={stops}
        more={{ shippedAt: truckloadSchema.shape.shippedAt }}
        submitLabel={`Ship ${countOfPieces(pieceIds.length)}`}
        onSubmit={ship}
      />
    </>
  );
}

export function ShipButton({ load, disabled }: { load: Load; disabled: boolean }): ReactNode {
  // With the same id, a second try after a lost answer ships nothing twice.
  const [id] = useState(newId);
  return (
    <DialogButton label="Ship this load" variant="primary" icon={Truck} disabled={disabled}>
      {() => <ShipForm load={load} id={id} />}
    </DialogButton>
  );
}
