import type { Entry, PlantSettings, SentTicket, TicketAnswer } from '@castbook/contracts';
import { addHours } from '@castbook/engine';
import {
  isSameShift,
  type KeptTicket,
  keptTicketKind,
  mixNamed,
  type ReadTicket,
  saysAllOf,
  ticketKey,
  type TicketLists,
  type Waiting,
} from '@castbook/records';
import { randomUUID } from 'node:crypto';
import { Prisma, type Queries } from '../../platform/database/database';
import { readKept } from './reading';
import { keptTickets } from './ticket-lists';

/** Each way in has its own device, and its own way with an unlikely value. */
export type AddEntry = (entry: Entry) => Promise<unknown>;

/** The tickets that are on no pour, as one transaction sees them. */
export class KeptTickets {
  constructor(
    private readonly db: Queries,
    private readonly plant: PlantSettings,
    private readonly lists: TicketLists,
  ) {}

  /** The same ticket, if it was kept before, and the others that wait. */
  async around(ticket: ReadTicket): Promise<{ twin?: KeptTicket; waiting: Waiting[] }> {
    const [from, to] = [-25, 25].map((hours) => addHours(ticket.sent.batchedAt, hours));
    const around = Prisma.sql`data ->> 'batchedAt' BETWEEN ${from} AND ${to}`;
    const kept = await keptTickets(this.db, this.plant.id, around);
    const twin = kept.find((each) => this.isTwin(each, ticket));
    const waiting = kept.filter((each) => !each.retired && each !== twin);
    return {
      twin,
      waiting: waiting.map(({ data }) => ({
        sent: data,
        mix: mixNamed(data.mix, this.lists.definitions),
      })),
    };
  }

  private isTwin(kept: KeptTicket, { sent, batch, mix, unknownMaterials }: ReadTicket): boolean {
    if (ticketKey(kept.data.ticket) !== ticketKey(sent.ticket)) return false;
    if (kept.name === keptTicketKind.nameOf(sent, this.lists.definitions)) return true;
    const other = readKept(kept, this.lists);
    return (
      isSameShift(other.sent.batchedAt, sent.batchedAt, this.plant.timeZone) &&
      (mix ? other.mix === mix : other.sent.mix === sent.mix) &&
      unknownMaterials.length + other.unknownMaterials.length === 0 &&
      saysAllOf(other.batch, batch) &&
      saysAllOf(batch, other.batch)
    );
  }

  /** Only a mix that Castbook lacks can be set aside whole, so adding the mix ends that. */
  async unfollowed({ mix, sent }: ReadTicket): Promise<TicketAnswer['noPour']> {
    if (mix || sent.pour) return undefined;
    const ofMix = Prisma.sql`data -> 'noPour' ->> 'wholeMix' = 'true' AND lower(data ->> 'mix') = lower(${sent.mix})`;
    const [first] = await keptTickets(this.db, this.plant.id, ofMix);
    return first?.data.noPour && { reason: first.data.noPour.reason };
  }

  /** True if it had not been on a pour before. */
  async settle(twin: KeptTicket | undefined, add: AddEntry): Promise<boolean> {
    if (!twin || (twin.retired && !twin.data.noPour)) return false;
    await this.keep(twin.data, twin, add, { noPour: undefined, retired: true });
    return true;
  }

  /** Gives the kept ticket's id. */
  async keep(
    sent: SentTicket,
    twin: KeptTicket | undefined,
    add: AddEntry,
    change: Partial<KeptTicket['data']>,
  ): Promise<string> {
    const id = randomUUID();
    const reason =
      change.noPour?.reason ??
      (change.retired ? 'It is on its pour.' : 'Its materials were named.');
    await add({
      id,
      kind: keptTicketKind.name,
      data: { ...(twin?.data ?? sent), ...change },
      corrects: twin && { recordId: twin.recordId, reason },
    });
    return twin?.id ?? id;
  }
}
