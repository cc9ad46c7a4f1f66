import type { Queries } from '../../platform/database/database';

/**
 * Removes the uploads from before `before` that no record names, inside the caller's transaction.
 *
 * A write holds each file that it names (`Attachments.hold`) until it commits. So a file that is
 * locked here is in no write that is under way, and the later statements see every write that
 * named it. The table's trigger then searches the ledger again by itself.
 */
export async function sweepUploads(db: Queries, before: Date): Promise<void> {
  const old = await db.$queryRaw<{ plantId: string; hash: string }[]>`
    SELECT "plantId", hash FROM "Upload" JOIN "Attachment" USING ("plantId", hash)
    WHERE "uploadedAt" < ${before} AND NOT "isOnlyCopy"
    FOR UPDATE SKIP LOCKED`;
  if (old.length === 0) return;
  const plantIds = old.map(({ plantId }) => plantId);
  const hashes = old.map(({ hash }) => hash);

  // A record may mention a hash anywhere, even in a note, and that keeps the file for good.
  await db.$executeRaw`
    DELETE FROM "Upload" WHERE ("plantId", hash) IN (SELECT * FROM hashes_in_ledger())`;
  await db.$executeRaw`SET LOCAL castbook.sweeping = 'on'`;
  await db.$executeRaw`
    WITH unnamed AS (
      SELECT "plantId", hash FROM "Upload"
      WHERE ("plantId", hash) IN (SELECT * FROM unnest(${plantIds}::uuid[], ${hashes}::text[]))
    ), chunks AS (
      DELETE FROM "AttachmentChunk" WHERE ("plantId", hash) IN (SELECT * FROM unnamed)
    )
    DELETE FROM "Attachment" WHERE ("plantId", hash) IN (SELECT * FROM unnamed)`;
}
