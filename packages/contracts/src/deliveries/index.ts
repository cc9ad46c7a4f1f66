import type { Instant } from '@castbook/engine';
import * as z from 'zod/mini';
import { group, id, instant, list, reference, text } from '../fields';
import { pageQuerySchema } from '../lists';

export const MAX_PIECES_ON_A_TRUCK = 100;

const onTheTicket = {
  ticket: z.optional(text('Shipping ticket')),
  carrier: z.optional(text('Truck or carrier')),
  destination: z.optional(text('Destination')),
};

const pieceIds = list('Pieces', reference('Piece', 'piece'), {
  min: 1,
  max: MAX_PIECES_ON_A_TRUCK,
});

/** What the ledger keeps of a truckload. One that serves two projects has a record for each. */
export const deliverySchema = z.strictObject({
  deliveryId: id(),
  projectId: reference('Project', 'project'),
  ...onTheTicket,
  shippedAt: instant('Shipped'),
  pieceIds,
});

export type DeliveryData = z.output<typeof deliverySchema>;

const stop = group('Stop', {
  projectId: reference('Project', 'project'),
  destination: text('Destination'),
});

export const deliveryDetailsSchema = z.strictObject({
  ...onTheTicket,
  stops: z
    .optional(list('Stops', stop))
    .check(z.describe('For a load of several projects, in place of `destination`.')),
});

export type DeliveryDetails = z.output<typeof deliveryDetailsSchema>;

const requestId = id().check(
  z.describe('Made by the client. Sending the same request again gives the first answer.'),
);

export const truckloadSchema = z.extend(deliveryDetailsSchema, {
  id: requestId,
  shippedAt: z.optional(instant('Time it left', { help: 'Now, if blank.' })),
  pieceIds,
  device: z.optional(text('Device')),
});

export type Truckload = z.output<typeof truckloadSchema>;

export const deliveryCorrectionSchema = z.extend(deliveryDetailsSchema, {
  id: requestId,
  reason: text('Reason', { long: true }),
});

export type DeliveryCorrection = z.output<typeof deliveryCorrectionSchema>;

export const deliveryQuerySchema = z.extend(pageQuerySchema, { projectId: z.optional(id()) });

export type DeliveryQuery = z.output<typeof deliveryQuerySchema>;

export interface DeliveredPiece {
  id: string;
  name: string;
  mark: string;
  pourId: string | null;
  pour: string | null;
  /** Its shipment has been withdrawn since, so it is no longer part of this delivery. */
  isTakenOff: boolean;
}

/** One project's part of a delivery. */
export interface DeliveryStop {
  projectId: string;
  project: string;
  destination?: string;
  pieces: DeliveredPiece[];
}

/** A truckload, as far as its reader may see it. */
export interface Delivery {
  id: string;
  ticket?: string;
  carrier?: string;
  shippedAt: Instant;
  shippedBy: string;
  stops: DeliveryStop[];
  corrections: { at: Instant; by: string; reason: string }[];
}
