import type {
  Actor,
  Page,
  PageQuery,
  TicketListing,
  WaitingTicket,
  WaitingTickets,
} from '@castbook/contracts';
import { say, type Verdict } from '@castbook/engine';
import {
  batchKind,
  type KeptTicket,
  keptTicketKind,
  mixOfEntry,
  optionsFor,
  placeTicket,
  type PourFile,
  type ReadTicket,
  type TicketLists,
} from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { PourFiles } from '../../ledger/pour-files';
import { Clock } from '../../platform/clock';
import { Database, Prisma } from '../../platform/database/database';
import { pageOf, rowsOfPage } from '../../platform/database/paging';
import { poursAround } from './pours-around';
import { loadOf, readKept, testsAround, verdictByMix } from './reading';
import { keptTickets, loadTicketLists } from './ticket-lists';

const MAX_LISTED = 50;

type FileOf = (pourId: string) => Promise<PourFile>;

/** What the batching page shows of tickets. */
@Injectable()
export class TicketBoard {
  constructor(
    private readonly database: Database,
    private readonly files: PourFiles,
    private readonly clock: Clock,
  ) {}

  /** Those that are out of limits come first, so that a long list cannot hide one. */
  async waiting(actor: Actor): Promise<WaitingTickets> {
    const { database } = this;
    const { plant } = actor;
    const lists = await loadTicketLists(database, plant.id);
    const kept = await keptTickets(database, plant.id, Prisma.sql`NOT retired`);
    const judged: { id: string; ticket: ReadTicket; verdict?: Verdict }[] = [];
    for (const each of kept) {
      const ticket = readKept(each, lists);
      const day = await testsAround(database, plant, ticket.sent.batchedAt, lists);
      judged.push({ id: each.id, ticket, verdict: verdictByMix(ticket, day) });
    }
    const tickets = judged.map(({ ticket }) => ticket);
    judged.sort((a, b) => Number(b.verdict === 'fail') - Number(a.verdict === 'fail'));

    const fileOf = this.filesFor(actor);
    const first: WaitingTicket[] = [];
    for (const { id, ticket, verdict } of judged.slice(0, MAX_LISTED)) {
      const { sent, mix, unknownMaterials } = ticket;
      const files = await Promise.all((await poursAround(database, plant, sent)).map(fileOf));
      const placing = placeTicket(ticket, files, tickets, this.clock.now().toISOString());
      const question =
        'question' in placing ? placing.question : say`Its pour is clear now. Press Match again.`;
      const options = optionsFor(ticket, files);
      const named = { ...sent, mix: mix?.name ?? sent.mix };
      first.push({
        id,
        sent: named,
        verdict,
        question,
        options,
        isMixKnown: Boolean(mix),
        unknownMaterials,
      });
    }
    return { count: kept.length, first, materials: lists.materials.map(({ name }) => name) };
  }

  /** Typed, sent and imported tickets alike, and those that are for no pour. */
  async recent(actor: Actor, query: PageQuery): Promise<Page<TicketListing>> {
    const plantId = actor.plant.id;
    const { skip, take } = rowsOfPage(query);
    const rows = await this.database.$queryRaw<{ id: string; pourId: string | null }[]>`
      (SELECT e.id, e."pourId", e."measuredAt" AS at FROM "LedgerEntry" e
        WHERE e."plantId" = ${plantId}::uuid AND e.kind = ${batchKind.name}
          AND e.body -> 'corrects' ->> 'withdrawn' IS DISTINCT FROM 'true'
          AND NOT EXISTS (
            SELECT FROM "LedgerEntry" later WHERE later."pourId" = e."pourId" AND later.kind = e.kind
              AND later.body -> 'corrects' ->> 'recordId' = e.id::text)
        ORDER BY e."measuredAt" DESC, e.id LIMIT ${skip + take})
      UNION ALL SELECT id, NULL, (data ->> 'batchedAt')::timestamptz FROM "Definition"
        WHERE "plantId" = ${plantId}::uuid AND kind = ${keptTicketKind.name}
          AND data -> 'noPour' IS NOT NULL
      ORDER BY at DESC, id OFFSET ${skip} LIMIT ${take}`;
    const page = pageOf(rows, query);
    const lists = await loadTicketLists(this.database, plantId);
    const fileOf = this.filesFor(actor);
    const items: TicketListing[] = [];
    for (const { id, pourId } of page.items) {
      if (pourId) items.push(...listingsOn(await fileOf(pourId), id));
      else {
        const kept = await keptTickets(this.database, plantId, Prisma.sql`id = ${id}::uuid`);
        for (const each of kept) items.push(await this.listingOfKept(actor, each, lists));
      }
    }
    return { ...page, items };
  }

  private async listingOfKept(
    { plant }: Actor,
    kept: KeptTicket,
    lists: TicketLists,
  ): Promise<TicketListing> {
    const { ticket, batchedAt, mix, noPour } = kept.data;
    const read = readKept(kept, lists);
    const verdict = verdictByMix(read, await testsAround(this.database, plant, batchedAt, lists));
    return {
      id: kept.id,
      ticket,
      batchedAt,
      mix: read.mix?.name ?? mix,
      verdict,
      noPourReason: noPour?.reason,
    };
  }

  private filesFor(actor: Actor): FileOf {
    const read = new Map<string, PourFile>();
    return async (pourId) => {
      const file = read.get(pourId) ?? (await this.files.read(actor, pourId));
      read.set(pourId, file);
      return file;
    };
  }
}

function listingsOn(file: PourFile, recordId: string): TicketListing[] {
  const records = file.current(batchKind).filter(({ id }) => id === recordId);
  return records.map((record) => {
    const { id, measuredAt, body } = record;
    const load = loadOf(file, record);
    const mix = mixOfEntry(file, body.data).name;
    return {
      id,
      ticket: body.data.ticket,
      batchedAt: measuredAt,
      mix,
      verdict: load.verdict,
      load,
    };
  });
}
