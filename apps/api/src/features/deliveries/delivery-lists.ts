import {
  type Actor,
  type Delivery,
  type DeliveryQuery,
  type DeliveryStop,
  notFound,
  type Page,
  type PieceListing,
} from '@castbook/contracts';
import {
  byPieceName,
  deliveryKind,
  originalIdOf,
  type PlantRecord,
  shipmentKind,
} from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { recordFrom, recordWithId } from '../../ledger/rows';
import { Database } from '../../platform/database/database';
import { containing, pageOf, rowsOfPage } from '../../platform/database/paging';
import { PieceLists } from '../pieces/piece-lists';
import { type Part, partsOf, shipmentIdOf } from './parts';

function stopOf({ data }: Part, listings: PieceListing[], standing: Set<string>): DeliveryStop {
  const { deliveryId, projectId, destination, pieceIds } = data;
  const own = listings.filter(({ id }) => pieceIds.includes(id));
  const pieces = own.map(({ id, name, mark, pourId, pour }) => {
    const isTakenOff = !standing.has(shipmentIdOf(deliveryId, id));
    return { id, name, mark, pourId, pour, isTakenOff };
  });
  pieces.sort((a, b) => byPieceName(a.name, b.name));
  return { projectId, project: own[0]?.project ?? '', destination, pieces };
}

@Injectable()
export class DeliveryLists {
  constructor(
    private readonly database: Database,
    private readonly pieces: PieceLists,
  ) {}

  async page(actor: Actor, query: DeliveryQuery): Promise<Page<Delivery>> {
    const { plant, projectIds } = actor;
    const { skip, take } = rowsOfPage(query);
    const pattern = `%${containing(query.search)?.contains ?? ''}%`;
    const rows = await this.database.$queryRaw<{ id: string }[]>`
      SELECT data->>'deliveryId' AS id FROM "Definition"
      WHERE "plantId" = ${plant.id}::uuid AND kind = ${deliveryKind.name}
        AND (${projectIds === null} OR "projectId" = ANY (${projectIds ?? []}::uuid[]))
        AND "projectId" = coalesce(${query.projectId ?? null}::uuid, "projectId")
        AND concat_ws(' ', data->>'ticket', data->>'carrier', data->>'destination') ILIKE ${pattern}
      GROUP BY 1 ORDER BY max(data->>'shippedAt') DESC, 1 LIMIT ${take} OFFSET ${skip}`;
    const page = pageOf(
      rows.map(({ id }) => id),
      query,
    );
    return { ...page, items: await this.find(actor, page.items) };
  }

  async one(actor: Actor, id: string): Promise<Delivery> {
    const [delivery] = await this.find(actor, [id]);
    if (!delivery) throw notFound('delivery');
    return delivery;
  }

  private async find(actor: Actor, ids: string[]): Promise<Delivery[]> {
    const parts = await partsOf(this.database, actor, ids);
    const pieceIds = parts.flatMap(({ data }) => data.pieceIds);
    const listings = await this.pieces.find(actor, { id: { in: pieceIds } });
    const standing = await this.standingShipments(pieceIds);

    const deliveries: Delivery[] = [];
    for (const id of ids) {
      const own = parts.filter(({ data }) => data.deliveryId === id);
      if (!own[0]) continue;
      const { ticket, carrier, shippedAt } = own[0].data;
      const [first, ...later] = await this.versionsOf(own[0]);
      const stops = own.map((part) => stopOf(part, listings, standing));
      deliveries.push({
        ...{ id, ticket, carrier, shippedAt, shippedBy: first?.author.name ?? '' },
        stops: stops.sort((a, b) => byPieceName(a.project, b.project)),
        corrections: later.map(({ receivedAt, author, body }) => {
          return { at: receivedAt, by: author.name, reason: body.corrects?.reason ?? '' };
        }),
      });
    }
    return deliveries;
  }

  private async versionsOf({ recordId }: Part): Promise<PlantRecord[]> {
    const versions: PlantRecord[] = [];
    let record = await recordWithId(this.database, recordId);
    while (record) {
      versions.unshift(record);
      const { corrects } = record.body;
      record = corrects && (await recordWithId(this.database, corrects.recordId));
    }
    return versions;
  }

  /** The first ids of these pieces' shipments that have not been withdrawn. */
  private async standingShipments(pieceIds: string[]): Promise<Set<string>> {
    const rows = await this.database.ledgerEntry.findMany({
      where: { subject: { in: pieceIds.map((id) => `piece:${id}`) }, kind: shipmentKind.name },
    });
    const records = rows.map(recordFrom);
    const replaced = new Set(records.map(({ body }) => body.corrects?.recordId));
    const standing = records.filter(
      ({ id, body }) => !replaced.has(id) && !body.corrects?.withdrawn,
    );
    return new Set(standing.map(originalIdOf));
  }
}
