import type { Instant } from '@castbook/engine';
import * as z from 'zod';
import { text } from '../fields';

export const tabletKeyField = z.string().min(1).max(100);

const pinProofField = z
  .string()
  .regex(/^[0-9a-f]{64}$/, 'This is not a SHA-256.')
  .describe('SHA-256 of the key, a space and the PIN. The PIN itself never leaves the tablet.');

export const tabletKeyRequestSchema = z.strictObject({
  device: text('Device'),
  key: tabletKeyField
    .optional()
    .describe('The one that the tablet holds. It is kept if it is good.'),
});

export const pinProofSchema = z.strictObject({ key: tabletKeyField, proof: pinProofField });

export type TabletKeyRequest = z.output<typeof tabletKeyRequestSchema>;
export type PinProof = z.output<typeof pinProofSchema>;

export interface IssuedTabletKey {
  key: string;
  hasPin: boolean;
}

export interface TabletKeyListing {
  id: string;
  person: string;
  device: string;
  hasPin: boolean;
  renewedAt: Instant;
}
