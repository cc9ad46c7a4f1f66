import * as z from 'zod/mini';
import { flag } from '../fields';

/** A definition is never deleted, because past records name it. */
export const retiredField = z.optional(
  flag('Retired', { help: 'It stays in past records, and is no longer offered.' }),
);
