import {
  type Actor,
  type DeliveryCorrection,
  type DeliveryDetails,
  type Entry,
  notFound,
  type PieceListing,
  Problem,
  type Truckload,
} from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { deliveryKind, derivedId, shipmentKind } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import type { LedgerTransaction } from '../../ledger/ledger-transaction';
import { Recorder } from '../../ledger/recorder';
import { recordWithId } from '../../ledger/rows';
import { lockDefinitions } from '../../ledger/write-definition';
import { Clock } from '../../platform/clock';
import { PieceLists } from '../pieces/piece-lists';
import { type Part, partsOf, shipmentIdOf } from './parts';

/** Each project's inspector reads the destination, so two projects never share one. */
function destinationsOf(
  { destination, stops = [] }: DeliveryDetails,
  projectIds: string[],
): Map<string, string | undefined> {
  if (destination && (projectIds.length > 1 || stops.length > 0)) {
    throw new Refusal('destination', "Give each project's own destination, as one of the stops.");
  }
  const stopIds = stops.map(({ projectId }) => projectId);
  if (stopIds.some((id, index) => !projectIds.includes(id) || stopIds.indexOf(id) < index)) {
    throw new Refusal('stops', 'Give at most one stop for each project that is on the truck.');
  }
  return new Map(
    projectIds.map((id) => [id, stops[stopIds.indexOf(id)]?.destination ?? destination]),
  );
}

function refuseOtherLoad(stored: Part[], pieceIds: string[]): void {
  const shipped = stored.flatMap(({ data }) => data.pieceIds);
  if (stored.length === 0 || shipped.sort().join() === pieceIds.toSorted().join()) return;
  const message = 'This truckload has shipped already, with other pieces. See the deliveries.';
  throw new Problem('conflict', message, { field: 'id' });
}

/** Tries every piece, so that one answer names all that keep the truck from leaving. */
async function shipEach(
  ledger: LedgerTransaction,
  pieces: PieceListing[],
  entryOf: (piece: PieceListing) => Entry,
): Promise<void> {
  const troubles: string[] = [];
  for (const piece of pieces) {
    try {
      await ledger.add(entryOf(piece));
    } catch (error) {
      if (!(error instanceof Problem || error instanceof Refusal)) throw error;
      troubles.push(`${piece.name}: ${error.message}`);
    }
  }
  if (troubles.length === 0) return;
  throw new Problem('gate-shut', `Nothing was shipped. ${troubles.join(' ')}`, {
    field: 'pieceIds',
  });
}

@Injectable()
export class Truckloads {
  constructor(
    private readonly recorder: Recorder,
    private readonly pieces: PieceLists,
    private readonly clock: Clock,
  ) {}

  /** One transaction holds the delivery and a shipment for each piece, which meets its own gate. */
  async ship(actor: Actor, truckload: Truckload): Promise<void> {
    const { id: deliveryId, ticket, carrier, device } = truckload;
    const pieces = await this.piecesOn(actor, truckload);
    const destinations = destinationsOf(truckload, [
      ...new Set(pieces.map((each) => each.projectId)),
    ]);

    const shipping = this.recorder.transaction(actor, async (ledger) => {
      await lockDefinitions(ledger.db, actor.plant.id);
      await ledger.lock(pieces.flatMap(({ pourId }) => pourId ?? []));
      const stored = await partsOf(ledger.db, actor, [deliveryId]);
      refuseOtherLoad(stored, truckload.pieceIds);
      const shippedAt =
        truckload.shippedAt ?? stored[0]?.data.shippedAt ?? this.clock.now().toISOString();
      const envelope = { measuredAt: shippedAt, device };

      for (const [projectId, destination] of destinations) {
        const pieceIds = pieces.filter((each) => each.projectId === projectId).map(({ id }) => id);
        await ledger.add({
          ...envelope,
          id: derivedId(deliveryId, `delivery ${projectId}`),
          kind: deliveryKind.name,
          data: { deliveryId, projectId, ticket, carrier, destination, shippedAt, pieceIds },
        });
      }
      await shipEach(ledger, pieces, ({ id: pieceId, pourId }) => ({
        ...envelope,
        id: shipmentIdOf(deliveryId, pieceId),
        kind: shipmentKind.name,
        pourId: pourId ?? undefined,
        data: { pieceId, ticket, deliveryId },
      }));
    });
    await shipping.catch((error: unknown) => {
      const isOfTime = error instanceof Refusal && error.field === 'measuredAt';
      throw isOfTime ? new Refusal('shippedAt', error.message) : error;
    });
  }

  /** Only what was written on the ticket can change. A piece comes off by withdrawing its shipment. */
  async correct(actor: Actor, deliveryId: string, correction: DeliveryCorrection): Promise<void> {
    const { id, reason, ticket, carrier } = correction;
    await this.recorder.transaction(actor, async (ledger) => {
      await lockDefinitions(ledger.db, actor.plant.id);
      const parts = await partsOf(ledger.db, actor, [deliveryId]);
      if (parts.length === 0) throw notFound('delivery');
      const destinations = destinationsOf(
        correction,
        parts.map(({ data }) => data.projectId),
      );

      for (const part of parts) {
        const partId = derivedId(id, part.id);
        const sentBefore = await recordWithId(ledger.db, partId);
        await ledger.add({
          id: partId,
          kind: deliveryKind.name,
          corrects: { recordId: sentBefore?.body.corrects?.recordId ?? part.recordId, reason },
          data: {
            ...part.data,
            ticket,
            carrier,
            destination: destinations.get(part.data.projectId),
          },
        });
        if (!sentBefore && ticket !== part.data.ticket)
          await correctTickets(ledger, part, correction);
      }
    });
  }

  private async piecesOn(actor: Actor, { pieceIds }: Truckload): Promise<PieceListing[]> {
    const found = await this.pieces.find(actor, { id: { in: pieceIds } });
    const pieces = pieceIds.map((id, index) => {
      const field = `pieceIds.${index}`;
      const piece = found.find((each) => each.id === id);
      if (!piece) throw new Refusal(field, 'The plant has no such piece.');
      if (pieceIds.indexOf(id) < index) throw new Refusal(field, `${piece.name} is listed twice.`);
      if (!piece.pourId) throw new Refusal(field, `${piece.name} is not on any pour.`);
      return piece;
    });
    return pieces.sort((a, b) => a.id.localeCompare(b.id));
  }
}

/** Each piece's certificate gives the ticket of its own shipment. */
async function correctTickets(
  ledger: LedgerTransaction,
  { data: { deliveryId, pieceIds } }: Part,
  { id, reason, ticket }: DeliveryCorrection,
): Promise<void> {
  for (const pieceId of pieceIds) {
    const shipmentId = shipmentIdOf(deliveryId, pieceId);
    const pourId = (await recordWithId(ledger.db, shipmentId))?.body.pourId;
    const shipment = pourId && (await ledger.file(pourId)).find(shipmentKind, shipmentId);
    if (!shipment) continue;
    await ledger.add({
      id: derivedId(id, shipmentId),
      kind: shipmentKind.name,
      pourId,
      corrects: { recordId: shipment.id, reason },
      data: { ...shipment.body.data, ticket },
    });
  }
}
