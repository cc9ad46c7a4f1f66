import {
  asTyped,
  type PlantSettings,
  type TicketAnswer,
  type TicketLoad,
  type TicketOption,
  type TicketPlacement,
  type TicketReceipt,
} from '@castbook/contracts';
import { type Phrase, Refusal, say, worstOf } from '@castbook/engine';
import {
  batchKind,
  type Namesake,
  optionsFor,
  placeTicket,
  type ReadTicket,
  ticketEntry,
  type TicketLists,
  withMoistureOfDay,
} from '@castbook/records';
import { randomUUID } from 'node:crypto';
import type { LedgerTransaction } from '../../ledger/ledger-transaction';
import { type AddEntry, KeptTickets } from './kept-tickets';
import { poursAround } from './pours-around';
import { loadOf, testsAround, verdictByMix } from './reading';
import { loadTicketLists } from './ticket-lists';

export interface Taken {
  receipt: TicketReceipt;
  /** Set if the rule alone could not place it, whether or not it was answered. */
  doubt?: { question: Phrase; options: TicketOption[] };
}

type Outcome = Omit<TicketReceipt, 'ticket'>;

function recorded(loads: TicketLoad[], isRepeat: boolean, notes: Phrase[]): Outcome {
  const verdicts = loads.flatMap(({ verdict }) => verdict ?? []);
  const verdict = verdicts.length > 0 ? worstOf(verdicts) : undefined;
  return { status: loads.length > 0 ? 'recorded' : 'no-pour', isRepeat, loads, verdict, notes };
}

function repeatOf(repeats: Namesake[]): Outcome {
  const current = repeats.flatMap(({ file, record }) =>
    file
      .current(batchKind)
      .flatMap((each) => (file.versionsOf(record).includes(each) ? loadOf(file, each) : [])),
  );
  const loads = [...new Map(current.map((load) => [load.recordId, load])).values()];
  return recorded(loads, true, loads.length > 0 ? [] : [say`It was withdrawn from its pour.`]);
}

/** Takes tickets in within one transaction. Each goes on its pours, or is kept until it can. */
export class TicketDesk {
  readonly kept: KeptTickets;

  private constructor(
    private readonly ledger: LedgerTransaction,
    private readonly plant: PlantSettings,
    readonly lists: TicketLists,
  ) {
    this.kept = new KeptTickets(ledger.db, plant, lists);
  }

  /** One at a time in a plant, so that of two copies of a ticket the second sees the first. */
  static async open(ledger: LedgerTransaction, plant: PlantSettings): Promise<TicketDesk> {
    const lock = `tickets ${plant.id}`;
    await ledger.db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${lock}, 0))`;
    return new TicketDesk(ledger, plant, await loadTicketLists(ledger.db, plant.id));
  }

  /** An answer counts only for a ticket that is in doubt, unless `overrules`. */
  async take(
    ticket: ReadTicket,
    add: AddEntry,
    answer: TicketAnswer = {},
    overrules = false,
  ): Promise<Taken> {
    const { sent } = ticket;
    const { twin, waiting } = await this.kept.around(ticket);
    const taken = (outcome: Outcome, doubt?: Taken['doubt']): Taken => ({
      receipt: { ticket: sent.ticket, ...outcome },
      doubt,
    });
    const pourIds = await poursAround(this.ledger.db, this.plant, sent);
    await this.ledger.lock(pourIds);
    const files = this.ledger.openFiles.filter(({ id }) => pourIds.includes(id));
    const placing = placeTicket(ticket, files, waiting, this.ledger.receivedAt);
    const isAnswered = Boolean(answer.placements ?? answer.noPour);
    if ('repeats' in placing && !(overrules && answer.placements)) {
      const isSettled = await this.kept.settle(twin, add);
      return taken({ ...repeatOf(placing.repeats), isRepeat: !isSettled });
    }
    if (twin?.retired && !(overrules && isAnswered))
      return taken(await this.unplaced(ticket, true));

    const doubt =
      'question' in placing ? { ...placing, options: optionsFor(ticket, files) } : undefined;
    const byRule: TicketAnswer =
      'placements' in placing ? placing : { noPour: await this.kept.unfollowed(ticket) };
    const { placements, noPour } = isAnswered && (doubt ?? overrules) ? answer : byRule;
    if (placements) {
      const outcome = await this.record(ticket, placements, add);
      await this.kept.settle(twin, add);
      return taken(outcome, doubt);
    }
    if (!twin || noPour)
      await this.kept.keep(sent, twin, add, { noPour, retired: Boolean(noPour) });
    const outcome = await this.unplaced(ticket, Boolean(twin) && !noPour);
    if (noPour) return taken(outcome, isAnswered ? doubt : undefined);
    return taken({ ...outcome, status: 'waiting', question: doubt?.question }, doubt);
  }

  private async record(
    ticket: ReadTicket,
    placements: TicketPlacement[],
    add: AddEntry,
  ): Promise<Outcome> {
    const [unknown] = ticket.unknownMaterials;
    if (unknown) throw new Refusal('readAs', `Say first which material ${unknown} is.`);
    const { batchedAt } = ticket.sent;
    const day = await testsAround(this.ledger.db, this.plant, batchedAt, this.lists);
    const loads: TicketLoad[] = [];
    const notes: Phrase[] = [];
    for (const placement of placements) {
      const { pourId } = placement;
      const { batch, ...entry } = ticketEntry(ticket, await this.ledger.file(pourId), placement);
      const moist = withMoistureOfDay(batch, batchedAt, day);
      const id = randomUUID();
      await add({ ...entry, id, data: asTyped(moist.batch) });
      const file = await this.ledger.file(pourId);
      const record = file.current(batchKind).find((each) => each.id === id);
      if (record) loads.push(loadOf(file, record));
      if (loads.length === 1) notes.push(...moist.notes);
      if (entry.corrects)
        notes.push(say`Ticket ${ticket.sent.ticket} corrects the entry that its load had.`);
    }
    return recorded(loads, false, notes);
  }

  private async unplaced(ticket: ReadTicket, isRepeat: boolean): Promise<Outcome> {
    const day = await testsAround(this.ledger.db, this.plant, ticket.sent.batchedAt, this.lists);
    return { ...recorded([], isRepeat, []), verdict: verdictByMix(ticket, day) };
  }
}
