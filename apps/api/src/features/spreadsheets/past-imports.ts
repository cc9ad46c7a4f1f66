import { randomUUID } from 'node:crypto';
import {
  type Actor,
  IMPORT_NAMES,
  type ImportListing,
  notFound,
  type Page,
  type PageQuery,
  type spreadsheetImportSchema,
} from '@castbook/contracts';
import { extensionOf } from '@castbook/readers';
import { type BreakHistory, breakHistoryKind, spreadsheetImportKind } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import type * as z from 'zod/mini';
import { Attachments } from '../../ledger/attachments';
import { Recorder } from '../../ledger/recorder';
import { recordFrom } from '../../ledger/rows';
import { Database } from '../../platform/database/database';
import { pageOf, rowsOfPage } from '../../platform/database/paging';

type ImportData = z.output<typeof spreadsheetImportSchema>;

@Injectable()
export class PastImports {
  constructor(
    private readonly database: Database,
    private readonly attachments: Attachments,
    private readonly recorder: Recorder,
  ) {}

  async page({ plant }: Actor, query: PageQuery): Promise<Page<ImportListing>> {
    const imports = await this.database.definition.findMany({
      where: { plantId: plant.id, kind: spreadsheetImportKind.name },
      select: { id: true },
      orderBy: [{ createdAt: 'desc' }, { id: 'asc' }],
      ...rowsOfPage(query),
    });
    const rows = await this.database.ledgerEntry.findMany({
      where: { id: { in: imports.map(({ id }) => id) } },
      orderBy: { position: 'desc' },
    });
    const setAside = await this.database.definition.findMany({
      where: { plantId: plant.id, kind: breakHistoryKind.name, retired: true },
      select: { data: true },
    });
    const setAsideIds = new Set(
      setAside.map(({ data }) => (data as BreakHistory['data']).importId),
    );
    const listings = rows.map(recordFrom).map(({ id, author, receivedAt, body }) => {
      const { of, rows: count } = body.data as ImportData;
      return {
        id,
        of,
        rows: count,
        by: author.name,
        at: receivedAt,
        isSetAside: setAsideIds.has(id),
      };
    });
    return pageOf(listings, query);
  }

  async original({ plant }: Actor, id: string): Promise<{ name: string; bytes: Buffer }> {
    const found = await this.database.definition.findFirst({
      where: { plantId: plant.id, kind: spreadsheetImportKind.name, id },
    });
    if (!found) throw notFound('import');
    const { of, originalHash } = found.data as ImportData;
    const bytes = await this.attachments.bytes(plant.id, originalHash);
    return { name: `${IMPORT_NAMES[of]} as imported.${extensionOf(bytes)}`, bytes };
  }

  /** For a history that came in wrong. It stays in the ledger, and no longer counts. */
  setAside(actor: Actor, id: string, reason: string): Promise<void> {
    return this.recorder.transaction(actor, async (ledger) => {
      const histories = await ledger.db.definition.findMany({
        where: {
          plantId: actor.plant.id,
          kind: breakHistoryKind.name,
          data: { path: ['importId'], equals: id },
        },
      });
      if (histories.length === 0) throw notFound('break history');
      for (const { recordId, data } of histories.filter(({ retired }) => !retired)) {
        const revised = { ...(data as BreakHistory['data']), retired: true };
        await ledger.add({
          id: randomUUID(),
          kind: breakHistoryKind.name,
          data: revised,
          corrects: { recordId, reason },
        });
      }
    });
  }
}
