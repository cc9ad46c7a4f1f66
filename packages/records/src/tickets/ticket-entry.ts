import type { Entry, TicketPlacement } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { batchKind } from '../concrete';
import type { PourFile } from '../core';
import { agree, type Batch } from './figures';
import { hasTicket, knownLoadsOf, newLoadNumber } from './find-load';
import { hasThisTicket } from './options';
import type { ReadTicket } from './read-ticket';

const LISTS = ['cementitiousMaterials', 'aggregates', 'admixtures'] as const;

/** What the technician typed stays wherever the ticket is silent. */
function laidOver(typed: Batch, batch: Batch): Batch {
  const given = Object.entries(batch).filter(([, value]) => value !== undefined);
  const fuller = LISTS.filter(
    (list) => agree(typed, batch) && (typed[list]?.length ?? 0) > (batch[list]?.length ?? 0),
  ).map((list) => [list, typed[list]]);
  const merged: Batch = { ...typed, ...Object.fromEntries([...given, ...fuller]) };
  const aggregates = merged.aggregates?.map((line) => {
    const same = typed.aggregates?.find(({ stockpileId, weight }) =>
      stockpileId ? stockpileId === line.stockpileId : weight.value === line.weight.value,
    );
    return { ...line, freeMoisture: line.freeMoisture ?? same?.freeMoisture };
  });
  const cementitious = batch.cementitiousMaterials ? undefined : typed.cementitious;
  return { ...merged, aggregates, cementitious };
}

export interface TicketEntry extends Omit<Entry, 'id' | 'data'> {
  batch: Batch;
}

/** The batch that puts a ticket on a load. It corrects the one that is there. */
export function ticketEntry(
  ticket: ReadTicket,
  file: PourFile,
  { loadNumber = newLoadNumber(file, ticket.sent.batchedAt), faceMix }: TicketPlacement,
): TicketEntry {
  const load = knownLoadsOf(file).find(({ number }) => number === loadNumber);
  if (load && hasTicket(load) && !hasThisTicket(load, ticket)) {
    throw new Refusal('loadNumber', `Load ${loadNumber} has another ticket already.`);
  }
  const typed = load?.batch;
  const batch = typed ? laidOver(typed.body.data, ticket.batch) : ticket.batch;
  return {
    kind: batchKind.name,
    pourId: file.id,
    measuredAt: ticket.sent.batchedAt,
    corrects: typed && { recordId: typed.id, reason: "From the batch computer's ticket." },
    batch: { ...batch, loadNumber, faceMix },
  };
}
