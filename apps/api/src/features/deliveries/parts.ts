import type { Actor, DeliveryData } from '@castbook/contracts';
import { deliveryKind, derivedId } from '@castbook/records';
import type { Queries } from '../../platform/database/database';

/** One project's record of a delivery, as it now stands. */
export interface Part {
  id: string;
  recordId: string;
  data: DeliveryData;
}

/** The parts of these deliveries that this person may see. */
export async function partsOf(
  db: Queries,
  { plant, projectIds }: Actor,
  deliveryIds: string[],
): Promise<Part[]> {
  return db.$queryRaw<Part[]>`
    SELECT id, "recordId", data FROM "Definition"
    WHERE "plantId" = ${plant.id}::uuid AND kind = ${deliveryKind.name}
      AND data->>'deliveryId' = ANY (${deliveryIds}::text[])
      AND (${projectIds === null} OR "projectId" = ANY (${projectIds ?? []}::uuid[]))
    ORDER BY id`;
}

/** The first id of a piece's shipment. Being derived, it is the same when a request is repeated. */
export function shipmentIdOf(deliveryId: string, pieceId: string): string {
  return derivedId(deliveryId, `shipment ${pieceId}`);
}
