import type { Instant } from '@castbook/engine';
import * as z from 'zod/mini';
import { text } from '../fields';

export const tabletKeyField = z.string().check(z.minLength(1), z.maxLength(100));

const pinProofField = z
  .string()
  .check(
    z.regex(/^[0-9a-f]{64}$/, 'This is not a SHA-256.'),
    z.describe('SHA-256 of the key, a space and the PIN. The PIN itself never leaves the tablet.'),
  );

export const tabletKeyRequestSchema = z.strictObject({
  device: text('Device'),
  key: z
    .optional(tabletKeyField)
    .check(z.describe('The one that the tablet holds. It is kept if it is good.')),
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
