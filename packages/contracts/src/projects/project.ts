import * as z from 'zod/mini';
import { flag, list, specification, text, withDefault } from '../fields';
import { retiredField } from '../plant';

export const projectSchema = z.strictObject({
  code: text('Code', { max: 40 }),
  name: text('Name'),
  owner: z.optional(text('Owner')),
  base: withDefault(specification('Base specification', { base: true }), 'pci'),
  agencies: withDefault(
    list('Agency specifications', specification('Specification'), { max: 12 }),
    [],
  ),
  needsConcurrence: z.optional(flag("Dispositions need the owner's concurrence")),
  needsStamp: z.optional(flag("Shipping needs the inspector's stamp")),
  earlyPassStands: z.optional(
    flag('An early passing test stands for the planned design test', {
      help: 'Otherwise, planned design cylinders must be broken even after an early pass.',
    }),
  ),
  buyAmerica: z.optional(
    flag('Packets need a Buy America statement', {
      help: 'A piece with foreign or unrecorded steel then cannot ship without an engineer.',
    }),
  ),
  retired: retiredField,
});
