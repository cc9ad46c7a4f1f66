import * as z from 'zod';
import { flag, list, specification, text } from '../fields';
import { retiredField } from '../plant';

export const projectSchema = z.strictObject({
  code: text('Code', { max: 40 }),
  name: text('Name'),
  owner: text('Owner').optional(),
  base: specification('Base specification', { base: true }).default('pci'),
  agencies: list('Agency specifications', specification('Specification'), { max: 12 }).default([]),
  needsConcurrence: flag("Dispositions need the owner's concurrence").optional(),
  needsStamp: flag("Shipping needs the inspector's stamp").optional(),
  retired: retiredField,
});
