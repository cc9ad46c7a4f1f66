import type { Instant } from '@castbook/engine';
import * as z from 'zod/mini';
import { loadNumberField } from '../concrete';
import { id } from '../fields';

/** Says that a set of another pour speaks for this one too. `loadNumber` is this pour's own. */
export const setLinkSchema = z.strictObject({
  fromPourId: id(),
  setId: id(),
  loadNumber: loadNumberField,
});

/** Kept on the pour that made a set, so that its breaks find the pours that use it. */
export const setLoanSchema = z.strictObject({ toPourId: id(), setId: id() });

/** What a pour that uses a set must know of the pour that made it. It names nothing of that pour. */
export const setOriginSchema = z.strictObject({
  linkId: id(),
  /** The last record that the other pour had. An older copy of its file must not undo this. */
  asOfId: id(),
  mixId: id(),
  placedAt: z.optional(z.string()),
  isAmbientCure: z.boolean(),
  /** Its load was turned away: now, and when that pour's first cylinder was broken. */
  isVoid: z.boolean(),
  wasVoid: z.boolean(),
});

/** A set of another pour that a pour could use. */
export interface SetToShare {
  fromPourId: string;
  pour: string;
  setId: string;
  letter: string;
  cylinders: number;
  mouldedAt: Instant;
  /** The load of the asking pour that it would stand for. */
  loadNumber: number;
  /** Why it cannot be chosen now. */
  refusal?: string;
}
