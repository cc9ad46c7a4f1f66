import {
  type Actor,
  notFound,
  Problem,
  type SentTicket,
  type TicketAnswer,
  type TicketReceipt,
} from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { type KeptTicket, materialKey, readTicket } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import type { LedgerTransaction } from '../../ledger/ledger-transaction';
import { Recorder } from '../../ledger/recorder';
import { Prisma } from '../../platform/database/database';
import type { AddEntry } from './kept-tickets';
import { readKept } from './reading';
import { TicketDesk } from './ticket-desk';
import { keptTickets } from './ticket-lists';

/** The figures are the batch computer's, which cannot be asked about an unlikely one. */
function adderFor(ledger: LedgerTransaction): AddEntry {
  return (entry) => ledger.add({ ...entry, device: 'Batch computer', isQueued: true });
}

async function keptWithId(
  ledger: LedgerTransaction,
  { plant }: Actor,
  id: string,
): Promise<KeptTicket> {
  const [kept] = await keptTickets(ledger.db, plant.id, Prisma.sql`id = ${id}::uuid`);
  if (!kept) throw notFound('ticket');
  if (kept.retired && !kept.data.noPour) {
    throw new Problem('conflict', 'This ticket has been put on a pour already.');
  }
  return kept;
}

function checkAnswer(
  { placements, noPour, readAs = [] }: TicketAnswer,
  { lists }: TicketDesk,
): void {
  if (placements && noPour) throw new Refusal('noPour', 'Give its pours or this, and not both.');
  if (placements && new Set(placements.map(({ pourId }) => pourId)).size < placements.length) {
    throw new Refusal('placements', 'A ticket is one load of a pour. Choose one for each pour.');
  }
  const known = lists.materials.map(({ name }) => materialKey(name));
  const unknown = readAs.find(({ name }) => !known.includes(materialKey(name)));
  if (unknown) throw new Refusal('readAs', `Castbook has no material ${unknown.name}.`);
}

@Injectable()
export class Tickets {
  constructor(private readonly recorder: Recorder) {}

  send(actor: Actor, sent: SentTicket): Promise<TicketReceipt> {
    return this.recorder.transaction(actor, async (ledger) => {
      const desk = await TicketDesk.open(ledger, actor.plant);
      return (await desk.take(readTicket(sent, desk.lists), adderFor(ledger))).receipt;
    });
  }

  answer(actor: Actor, id: string, answer: TicketAnswer): Promise<TicketReceipt> {
    return this.recorder.transaction(actor, async (ledger) => {
      const desk = await TicketDesk.open(ledger, actor.plant);
      const add = adderFor(ledger);
      const kept = await keptWithId(ledger, actor, id);
      checkAnswer(answer, desk);
      if (answer.readAs) {
        desk.lists.readAs.push(...answer.readAs);
        // Refuses a name whose amount is of the wrong kind.
        readTicket(kept.data, desk.lists);
        const readAs = [...(kept.data.readAs ?? []), ...answer.readAs];
        await desk.kept.keep(kept.data, kept, add, { readAs });
      }
      const { receipt } = await desk.take(readKept(kept, desk.lists), add, answer);
      // An answer about a mix or a material holds for the others that wait.
      if (answer.readAs ?? answer.noPour?.wholeMix) await this.takeWaiting(ledger, actor, desk);
      return receipt;
    });
  }

  /** A placing or a mix that was entered since may leave no doubt. */
  matchAgain(actor: Actor): Promise<TicketReceipt[]> {
    return this.recorder.transaction(actor, async (ledger) =>
      this.takeWaiting(ledger, actor, await TicketDesk.open(ledger, actor.plant)),
    );
  }

  private async takeWaiting(
    ledger: LedgerTransaction,
    { plant }: Actor,
    desk: TicketDesk,
  ): Promise<TicketReceipt[]> {
    const receipts: TicketReceipt[] = [];
    for (const kept of await keptTickets(ledger.db, plant.id, Prisma.sql`NOT retired`)) {
      receipts.push((await desk.take(readKept(kept, desk.lists), adderFor(ledger))).receipt);
    }
    return receipts;
  }
}
