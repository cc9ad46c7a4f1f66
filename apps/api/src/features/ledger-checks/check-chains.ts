import { about, ChainWalker, describeFinding } from '@castbook/audit';
import { canonicalJson } from '@castbook/ledger';
import { attachmentsIn, kindNamed, originalIdOf } from '@castbook/records';
import { recordFrom, type StoredRecord } from '../../ledger/rows';
import type { Queries } from '../../platform/database/database';
import type { LedgerEntry } from '../../platform/database/generated/client';
import { sha256 } from '../../platform/hash';
import type { Findings } from './findings';

const AT_ONCE = 500;

/** What the ledger says that the other tables must hold. */
export interface Expected {
  /** By the definition's id. */
  definitions: Map<string, string>;
  pourIds: Set<string>;
  attachments: Set<string>;
  /** The hash of each entry's imported file, by the entry's id. */
  originals: Map<string, string>;
}

/** Stands for a definition's row, so that ten years of them fit in memory. */
export function digestOf(row: {
  recordId: string;
  kind: string;
  projectId: string | null;
  data: unknown;
}): string {
  return sha256(canonicalJson([row.recordId, row.kind, row.projectId, row.data]));
}

async function* rowsByChain(db: Queries, plantId: string): AsyncIterable<LedgerEntry> {
  let after = { subject: '', sequence: 0 };
  for (;;) {
    const rows = await db.$queryRaw<LedgerEntry[]>`
      SELECT * FROM "LedgerEntry"
      WHERE (subject, sequence) > (${after.subject}, ${after.sequence}) AND "plantId" = ${plantId}::uuid
      ORDER BY subject, sequence LIMIT ${AT_ONCE}`;
    yield* rows;
    const last = rows[AT_ONCE - 1];
    if (!last) return;
    after = last;
  }
}

function note(record: StoredRecord, expected: Expected): void {
  const { id: recordId, kind, projectId, body } = record;
  attachmentsIn(kindNamed(kind), body.data).forEach(({ hash }) => expected.attachments.add(hash));
  // The first release took a hash that named no file. Correcting or withdrawing the entry mends that.
  const { originalHash } = body.data as { originalHash?: string };
  if (originalHash && !body.corrects?.withdrawn)
    expected.originals.set(originalIdOf(record), originalHash);
  else expected.originals.delete(originalIdOf(record));
  if (body.pourId) expected.pourIds.add(body.pourId);
  else
    expected.definitions.set(
      originalIdOf(record),
      digestOf({ recordId, kind, projectId, data: body.data }),
    );
}

/** Hashes every record of a plant again, and follows every link. */
export async function checkChains(
  db: Queries,
  plantId: string,
  found: Findings,
): Promise<Expected> {
  const expected: Expected = {
    definitions: new Map(),
    pourIds: new Set(),
    attachments: new Set(),
    originals: new Map(),
  };
  let walker = new ChainWalker(sha256);

  for await (const row of rowsByChain(db, plantId)) {
    const record = recordFrom(row);
    if (!walker.heads.has(record.subject)) walker = new ChainWalker(sha256);
    found.records += 1;
    const isMisfiled = row.pourId !== (record.body.pourId ?? null);
    const problem =
      walker.step(record) ?? (isMisfiled ? 'It is filed under another pour.' : undefined);
    if (problem) found.fault(describeFinding(about(record, problem)));
    else note(record, expected);
  }
  return expected;
}
