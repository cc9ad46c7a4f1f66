import * as z from 'zod/mini';
import { attachment, choice, day, measure, strandSizeField, text } from '../fields';
import { retiredField } from '../plant';
import { originFields } from './steel';

const FROM_THE_MILL = 'From the mill certificate.';

export const strandPackSchema = z.strictObject({
  name: text('Pack number', { max: 60 }),
  heat: text('Heat', { max: 60 }),
  size: strandSizeField,
  area: z.optional(measure('Area', 'in2', { plausible: [0.05, 0.35], help: FROM_THE_MILL })),
  modulus: z.optional(
    measure('Modulus', 'ksi', { plausible: [26_000, 31_000], help: FROM_THE_MILL }),
  ),
  supplier: z.optional(text('Supplier')),
  certificate: z.optional(attachment('Mill certificate')),
  retired: retiredField,
  // Last, so that the export's earlier columns keep their places.
  ...originFields,
});

export const MATERIAL_NAMES = {
  cement: 'Cement',
  'fly-ash': 'Fly ash',
  slag: 'Slag',
  'silica-fume': 'Silica fume',
  admixture: 'Admixture',
  aggregate: 'Aggregate',
  reinforcement: 'Reinforcing steel',
  other: 'Other material',
} as const;

export const materialLotSchema = z.strictObject({
  name: text('Lot number', { max: 60 }),
  material: choice('Material', MATERIAL_NAMES),
  product: z.optional(text('Product', { help: 'Such as Type III, or the admixture’s name.' })),
  supplier: z.optional(text('Supplier')),
  receivedOn: z.optional(day('Received on')),
  dueOn: z.optional(day('Use by', { help: 'Work done with it after this day is flagged.' })),
  certificate: z.optional(attachment('Certificate')),
  retired: retiredField,
});
