import type { Queries } from '../../platform/database/database';
import type { Findings } from './findings';

const AT_ONCE = 200;

export interface HashedAttachment {
  hash: string;
  /** Whether its bytes still give that hash. */
  isSound: boolean;
}

/** The nightly check reads through Prisma, and a restore through a bare connection. */
type Query = (sql: string, values: string[]) => Promise<HashedAttachment[]>;

/** PostgreSQL does the hashing, so that ten years of photos never pass through the server. */
const NEXT_ATTACHMENTS = `
  SELECT a.hash, a.hash = (
    SELECT encode(sha256(coalesce(string_agg(c.bytes, '' ORDER BY c.index), '')), 'hex')
    FROM "AttachmentChunk" c WHERE c."plantId" = a."plantId" AND c.hash = a.hash
  ) AS "isSound"
  FROM "Attachment" a WHERE a."plantId" = $1::uuid AND a.hash > $2
  ORDER BY a.hash LIMIT ${AT_ONCE}`;

/** Every file that a plant has stored, hashed again. */
export async function* hashedAttachments(
  query: Query,
  plantId: string,
): AsyncIterable<HashedAttachment> {
  let rows: HashedAttachment[] = [];
  do {
    rows = await query(NEXT_ATTACHMENTS, [plantId, rows.at(-1)?.hash ?? '']);
    yield* rows;
  } while (rows.length === AT_ONCE);
}

/** That every stored file is as it was, and that none is gone which a record binds. */
export async function checkAttachments(
  db: Queries,
  plantId: string,
  bound: Set<string>,
  found: Findings,
): Promise<void> {
  const query: Query = (sql, values) => db.$queryRawUnsafe(sql, ...values);
  const unseen = new Set(bound);
  for await (const { hash, isSound } of hashedAttachments(query, plantId)) {
    unseen.delete(hash);
    if (!isSound) found.fault(`Attachment ${hash} was changed.`);
  }
  unseen.forEach((hash) => found.fault(`Attachment ${hash} is missing.`));
}
