import { createHash } from 'node:crypto';
import { NeededAttachments } from '@castbook/audit';
import type { ChainHead, Statement, Subject } from '@castbook/ledger';
import { linePlaceKind } from '@castbook/records';
import { recordFrom, type StoredRecord } from '../../ledger/rows';
import type { Queries } from '../../platform/database/database';

const RECORDS_AT_ONCE = 500;

/** One project's chains as they stood at one moment, read out as the lines of `records.jsonl`. */
export class ProjectLedger {
  readonly pourIds = new Set<string>();
  readonly attachments = new NeededAttachments();
  /** Every record of the snapshot. */
  readonly ids = new Set<string>();
  private readonly heads = new Map<Subject, ChainHead>();
  private readonly order = createHash('sha256');

  constructor(
    private readonly db: Queries,
    private readonly plantId: string,
    private readonly projectId: string,
  ) {}

  async *lines(): AsyncIterable<string> {
    const ids = await this.recordIds();
    for (let start = 0; start < ids.length; start += RECORDS_AT_ONCE) {
      const rows = await this.db.ledgerEntry.findMany({
        where: { id: { in: ids.slice(start, start + RECORDS_AT_ONCE) } },
        orderBy: { position: 'asc' },
      });
      yield rows.map((row) => this.lineOf(recordFrom(row))).join('');
    }
  }

  /** Once `lines` has been read to its end. */
  get summary(): Pick<Statement, 'chains' | 'order'> {
    const chains = [...this.heads].map(([subject, head]) => ({ subject, ...head }));
    return { chains, order: this.order.copy().digest('hex') };
  }

  private lineOf(record: StoredRecord): string {
    this.heads.set(record.subject, { length: record.sequence, hash: record.hash });
    this.order.update(record.hash);
    this.ids.add(record.id);
    if (record.projectId !== null && record.projectId !== this.projectId) {
      return `${JSON.stringify({ ...record, salt: undefined, body: undefined })}\n`;
    }
    if (record.body.pourId) this.pourIds.add(record.body.pourId);
    this.attachments.note(record);
    return `${JSON.stringify(record)}\n`;
  }

  /** One statement, and so one snapshot, while the plant goes on writing. */
  private async recordIds(): Promise<string[]> {
    const { plantId, projectId } = this;
    const rows = await this.db.$queryRaw<{ id: string }[]>`
      WITH subjects AS (
        SELECT unnest(ARRAY[${`plant:${plantId}`}, ${`project:${projectId}`}]) AS subject
        UNION SELECT 'piece:' || id FROM "Piece" WHERE "projectId" = ${projectId}::uuid
        UNION SELECT subject FROM "LedgerEntry"
          WHERE "plantId" = ${plantId}::uuid AND kind = ${linePlaceKind.name}
            AND "projectId" = ${projectId}::uuid
      )
      SELECT id FROM "LedgerEntry" JOIN subjects USING (subject) ORDER BY position`;
    return rows.map((row) => row.id);
  }
}
