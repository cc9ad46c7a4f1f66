import { keptTicketSchema } from '@castbook/contracts';
import { canonicalJson, portableSha256 } from '@castbook/ledger';
import { definitionKind, type DefinitionOf } from '../core';

/** It lies on the plant's chain, so a ticket that is on no pour is still on record. */
export const keptTicketKind = definitionKind({
  name: 'kept-ticket',
  title: 'Batch ticket without a pour',
  plural: 'Batch tickets without a pour',
  permission: 'measure',
  schema: keptTicketSchema,
  // Two tickets may share a number.
  nameOf: ({ ticket, batchedAt, mix, volume, materials }) =>
    `${ticket} ${portableSha256(canonicalJson({ batchedAt, mix, volume, materials })).slice(0, 12)}`,
});

export type KeptTicket = DefinitionOf<typeof keptTicketKind>;
