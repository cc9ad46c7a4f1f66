import * as z from 'zod/mini';
import { day, flag, id } from '../fields';
import { pageQuerySchema } from '../lists';

/** A lab record is taken back as a definition is retired, and stays in the ledger. */
export const takenBackField = z.optional(
  flag('Entered by mistake', { help: 'It stays in the history, and no longer counts.' }),
);

export const labQuerySchema = z.extend(z.omit(pageQuerySchema, { search: true }), {
  kind: z.string().check(z.describe('Such as sieve-analysis.')),
  subjectId: z.optional(id()).check(z.describe('The stockpile or instrument that was tested.')),
  from: z.optional(day('From')),
  to: z.optional(day('To')),
});

export type LabQuery = z.output<typeof labQuerySchema>;

export interface LabUse {
  /** True once the plant has anything that the lab tests. */
  isInUse: boolean;
}
