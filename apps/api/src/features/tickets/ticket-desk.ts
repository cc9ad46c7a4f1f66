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
  type KeptTicket,
  type Namesake,
  optionsFor,
  placeTicket,
  type PourFile,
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
import { TicketNotices } from './ticket-notices';

export interface Taken {
  receipt: TicketReceipt;
  /** Set if it waits, or if a person placed it. */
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
  private readonly notices: TicketNotices;

  private constructor(
    private readonly ledger: LedgerTransaction,
    private readonly plant: PlantSettings,
    readonly lists: TicketLists,
  ) {
    this.kept = new KeptTickets(ledger.db, plant, lists);
    this.notices = new TicketNotices(ledger, plant.id);
  }

  /** One at a time in a plant, so that of two copies of a ticket the second sees the first. */
  static async open(ledger: LedgerTransaction, plant: PlantSettings): Promise<TicketDesk> {
    const lock = `tickets ${plant.id}`;
    await ledger.db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${lock}, 0))`;
    return new TicketDesk(ledger, plant, await loadTicketLists(ledger.db, plant.id));
  }

  /** A person's answer comes before the rule, but never records a ticket twice. */
  async take(ticket: ReadTicket, add: AddEntry, answer: TicketAnswer = {}): Promise<Taken> {
    const { sent } = ticket;
    const taken = (outcome: Outcome, doubt?: Taken['doubt']): Taken => ({
      receipt: { ticket: sent.ticket, ...outcome },
      doubt,
    });
    const { twin, waiting } = await this.kept.around(ticket);
    const files = await this.lockPoursAround(ticket);
    const placing = placeTicket(ticket, files, waiting, this.ledger.receivedAt);
    if ('repeats' in placing) {
      const isSettled = await this.settle(twin, add);
      return taken({ ...repeatOf(placing.repeats), isRepeat: !isSettled });
    }
    if (twin?.retired && !answer.placements) return taken(await this.unplaced(ticket, true));

    const isAnswered = Boolean(answer.placements ?? answer.noPour);
    const byRule: TicketAnswer =
      'placements' in placing ? placing : { noPour: await this.kept.unfollowed(ticket) };
    const { placements, noPour } = isAnswered ? answer : byRule;
    const question = 'question' in placing ? placing.question : say`It goes where you chose.`;
    const isInDoubt = isAnswered || !(placements ?? noPour);
    const doubt = isInDoubt ? { question, options: optionsFor(ticket, files) } : undefined;
    if (placements) {
      const outcome = await this.record(ticket, placements, add);
      await this.settle(twin, add);
      return taken(outcome, doubt);
    }
    const isRepeat = Boolean(twin) && !noPour;
    const change = { noPour, retired: Boolean(noPour) };
    const keptId = twin && isRepeat ? twin.id : await this.kept.keep(sent, twin, add, change);
    const outcome = await this.unplaced(ticket, isRepeat);
    if (outcome.verdict === 'fail') await this.notices.give(keptId, ticket, files);
    if (noPour) await this.notices.answer(keptId, 'no-pour');
    return taken(noPour ? outcome : { ...outcome, status: 'waiting', question }, doubt);
  }

  private async settle(twin: KeptTicket | undefined, add: AddEntry): Promise<boolean> {
    const isSettled = await this.kept.settle(twin, add);
    if (twin && isSettled) await this.notices.answer(twin.id, 'placed');
    return isSettled;
  }

  private async lockPoursAround({ sent }: ReadTicket): Promise<PourFile[]> {
    const pourIds = await poursAround(this.ledger.db, this.plant, sent);
    await this.ledger.lock(pourIds);
    return this.ledger.openFiles.filter(({ id }) => pourIds.includes(id));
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
