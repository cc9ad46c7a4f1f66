import * as z from 'zod/mini';
import { attachment, day, text } from '../fields';
import { takenBackField } from '../lab';
import { reportQuerySchema } from '../reports';

export const NOT_PCI_CHECKLIST =
  'This binder is Castbook’s own arrangement of the plant’s records. It does not follow PCI’s own audit checklist, which was not available, and an auditor may ask for more.';

/** One revision of the manual. A new revision is a new entry, so that the earlier ones stay. */
export const qcManualSchema = z.strictObject({
  name: text('Title', { max: 100, help: 'Such as Quality System Manual.' }),
  revision: text('Revision', { max: 30 }),
  effectiveOn: day('In force from', { help: 'It replaces the earlier revision on this day.' }),
  document: attachment('The manual'),
  retired: takenBackField,
});

export const binderDatesSchema = z.strictObject({ from: day('From'), to: day('To') });

export type BinderDates = z.output<typeof binderDatesSchema>;

export const binderQuerySchema = z.extend(reportQuerySchema, binderDatesSchema.shape);

export type BinderQuery = z.output<typeof binderQuerySchema>;

/** How much a binder of some dates would hold. */
export interface BinderSize {
  pours: number;
  pieces: number;
  tickets: number;
  labRecords: number;
  nonconformances: number;
}
