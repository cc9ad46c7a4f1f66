import { send } from '@/data/api/client';
import { useMay, useShow } from '@/data/hooks/session';
import { PdfLink, ServerNeeded } from '@/features/reports/pdf-link';
import { newId } from '@/lib/new-id';
import { pieceHref, pourHref } from '@/lib/routes';
import { Badge } from '@/ui/badge';
import { Card } from '@/ui/card';
import { DialogButton } from '@/ui/dialog';
import { Facts } from '@/ui/figures';
import { Screen } from '@/ui/screen';
import { type Column, Table } from '@/ui/table';
import { TextLink } from '@/ui/text-link';
import {
  type DeliveredPiece,
  type Delivery,
  deliveryCorrectionSchema,
  type DeliveryStop,
} from '@castbook/contracts';
import { useQueryClient } from '@tanstack/react-query';
import { Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { DELIVERIES } from './links';
import { TicketForm } from './ticket-form';
import { countOfPieces } from './use-load';

const COLUMNS: Column<DeliveredPiece>[] = [
  { title: 'Piece', cell: ({ id, name }) => <TextLink href={pieceHref(id)}>{name}</TextLink> },
  { title: 'Mark', minor: true, cell: ({ mark }) => mark },
  {
    title: 'Pour',
    cell: ({ pourId, pour }) => pourId && <TextLink href={pourHref(pourId)}>{pour}</TextLink>,
  },
  {
    title: 'Status',
    untitled: true,
    cell: ({ isTakenOff }) => isTakenOff && <Badge tone="incomplete">Taken off</Badge>,
  },
];

function CorrectionForm({
  delivery,
  onDone,
}: {
  delivery: Delivery;
  onDone: () => void;
}): ReactNode {
  const queries = useQueryClient();
  const [id] = useState(newId);
  const { ticket, carrier, stops } = delivery;
  return (
    <TicketForm<{ reason: string }>
      stops={stops}
      initial={{ ticket, carrier }}
      more={{ reason: deliveryCorrectionSchema.shape.reason }}
      submitLabel="Save"
      onSubmit={async (details) => {
        await send('POST', `/deliveries/${delivery.id}/corrections`, { ...details, id });
        await queries.invalidateQueries();
        onDone();
      }}
    />
  );
}

function StopCard({ delivery, stop }: { delivery: Delivery; stop: DeliveryStop }): ReactNode {
  const { projectId, project, destination, pieces } = stop;
  const ownPdf = delivery.stops.length > 1 && (
    <PdfLink path={`/deliveries/${delivery.id}/certificates`} query={{ projectId }}>
      Certificates for {project}
    </PdfLink>
  );
  return (
    <Card title={`Project ${project}`} actions={ownPdf}>
      {destination && <Facts facts={[{ label: 'Destination', value: destination }]} />}
      <Table
        label={`Pieces of ${project}`}
        columns={COLUMNS}
        rows={pieces}
        keyOf={({ id }) => id}
      />
    </Card>
  );
}

export function DeliveryScreen({ delivery }: { delivery: Delivery }): ReactNode {
  const show = useShow();
  const { id, ticket, carrier, shippedAt, shippedBy, stops, corrections } = delivery;
  const aboard = stops.flatMap(({ pieces }) => pieces).filter(({ isTakenOff }) => !isTakenOff);
  const actions = (
    <>
      {useMay('measure') && (
        <DialogButton label="Correct" title="Correct the delivery" icon={Pencil}>
          {(close) => <CorrectionForm delivery={delivery} onDone={close} />}
        </DialogButton>
      )}
      <PdfLink path={`/deliveries/${id}/certificates`} variant="primary">
        Certificates
      </PdfLink>
    </>
  );
  return (
    <Screen
      title={ticket ? `Delivery ${ticket}` : 'Delivery'}
      about={`${countOfPieces(aboard.length)} shipped on ${show.instant(shippedAt)}`}
      back={DELIVERIES}
      actions={actions}
    >
      <ServerNeeded />
      <Card>
        <Facts
          facts={[
            { label: 'Recorded by', value: shippedBy },
            { label: 'Truck or carrier', value: carrier ?? '—' },
          ]}
        />
        {corrections.map(({ at, by, reason }) => (
          <p key={at} className="text-sm text-muted">
            Corrected by {by}, {show.instant(at)}: {reason}
          </p>
        ))}
      </Card>
      {stops.map((stop) => (
        <StopCard key={stop.projectId} delivery={delivery} stop={stop} />
      ))}
    </Screen>
  );
}
