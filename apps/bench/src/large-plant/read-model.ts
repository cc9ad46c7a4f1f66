import { text } from 'node:stream/consumers';
import type { PackedReadings } from '@castbook/contracts';
import { canonicalJson, type LedgerRecord } from '@castbook/ledger';
import { attachmentsIn, kindNamed, nonconformanceKind, type RecordBody } from '@castbook/records';
import type { Client } from 'pg';
import { to } from 'pg-copy-streams';
import { Stencil } from './stencil';

type Row = Omit<LedgerRecord<RecordBody>, 'measuredAt' | 'receivedAt'> & {
  plantId: string;
  pourId: string | null;
  measuredAt: Date;
  receivedAt: Date;
};

export interface ModelRecord {
  row: Row;
  /** Canonical JSON, and still that when filled in, because only values change. */
  body: Stencil;
  subject: Stencil;
  times: Stencil;
}

/** One recorded project, as it lies in the database. */
export interface RecordedProject {
  records: ModelRecord[];
  /** The rows of each list, in COPY's text format. */
  lists: Map<string, Stencil>;
  readings: Map<string, PackedReadings>;
  nonconformanceNumbers: number[];
}

export interface Model extends RecordedProject {
  /** How far back the copy with this number lies. */
  daysEarlier(number: number): number;
  /** Copies that lie equally far back have the same readings, which are stored once. */
  storedHashes: Set<string>;
}

/** Which rows of each list belong to the project. */
function listsOf(projectId: string): Record<string, string> {
  const pours = `(SELECT id FROM "Pour" WHERE '${projectId}' = ANY ("projectIds"))`;
  return {
    Definition: `"projectId" = '${projectId}'`,
    Pour: `id IN ${pours}`,
    PourUse: `"pourId" IN ${pours}`,
    Piece: `"pourId" IN ${pours}`,
    PieceAudit: `"pieceId" IN (SELECT id FROM "Piece" WHERE "pourId" IN ${pours})`,
    Nonconformance: `"pourId" IN ${pours}`,
    DueWork: `"pourId" IN ${pours}`,
  };
}

async function readList(db: Client, table: string, where: string): Promise<Stencil> {
  const { fields } = await db.query(`SELECT * FROM "${table}" LIMIT 0`);
  const columns = fields.map(({ name }) =>
    name === 'number' ? `'<' || number || '>'` : `"${name}"`,
  );
  const select = `SELECT ${columns.join(', ')} FROM "${table}" WHERE ${where}`;
  return new Stencil(await text(db.query(to(`COPY (${select}) TO STDOUT`))));
}

function modelOf(row: Row): ModelRecord {
  let body = canonicalJson(row.body);
  if (row.kind === nonconformanceKind.name) body = body.replace(/"number":(\d+)/, '"number":<$1>');
  const times = `${row.measuredAt.toISOString()} ${row.receivedAt.toISOString()}`;
  return {
    row,
    body: new Stencil(body),
    subject: new Stencil(row.subject),
    times: new Stencil(times),
  };
}

async function readReadings(db: Client, records: Row[]): Promise<Model['readings']> {
  const named = records.flatMap(({ kind, body }) => attachmentsIn(kindNamed(kind), body.data));
  const { rows } = await db.query<{ hash: string; bytes: Buffer }>(
    'SELECT hash, bytes FROM "AttachmentChunk" WHERE hash = ANY($1)',
    [named.filter(({ bulk }) => bulk).map(({ hash }) => hash)],
  );
  return new Map(rows.map(({ hash, bytes }) => [hash, JSON.parse(bytes.toString())]));
}

export async function readProject(db: Client, projectId: string): Promise<RecordedProject> {
  const { rows } = await db.query<Row>(
    `SELECT * FROM "LedgerEntry" WHERE "projectId" = $1
      OR "pourId" IN (SELECT id FROM "Pour" WHERE $1 = ANY ("projectIds")) ORDER BY position`,
    [projectId],
  );
  const lists = new Map<string, Stencil>();
  for (const [table, where] of Object.entries(listsOf(projectId))) {
    lists.set(table, await readList(db, table, where));
  }
  const opened = rows.filter(({ kind }) => kind === nonconformanceKind.name);
  return {
    records: rows.map(modelOf),
    lists,
    readings: await readReadings(db, rows),
    nonconformanceNumbers: opened.map(({ body }) => (body.data as { number: number }).number),
  };
}
