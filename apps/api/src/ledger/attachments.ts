import { notFound, type StoredAttachment } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { Injectable } from '@nestjs/common';
import { buffer } from 'node:stream/consumers';
import { Database, type Queries } from '../platform/database/database';
import { freeMemoryAfter } from '../platform/free-memory';
import { sha256 } from '../platform/hash';

export const CHUNK_BYTES = 1024 * 1024;

/** Files by their SHA-256. They lie in the database, so one backup and every server has them. */
@Injectable()
export class Attachments {
  constructor(private readonly database: Database) {}

  /** Storing the same bytes again changes nothing. Pass `db` to store within a transaction. */
  async store(
    plantId: string,
    bytes: Uint8Array,
    mediaType: string,
    db?: Queries,
  ): Promise<StoredAttachment> {
    if (!db) return this.database.$transaction((own) => this.store(plantId, bytes, mediaType, own));

    const stored = { hash: sha256(bytes), mediaType, size: bytes.length };
    const count = await db.$executeRaw`
      -- prepared insert-attachment
      INSERT INTO "Attachment" ("plantId", hash, "mediaType", size)
      VALUES (${plantId}::uuid, ${stored.hash}, ${mediaType}, ${stored.size}) ON CONFLICT DO NOTHING`;
    if (count === 0) {
      // It may be an old upload, which is being swept away at this moment.
      const isHeld = await this.hold(plantId, stored.hash, db);
      return isHeld ? stored : this.store(plantId, bytes, mediaType, db);
    }
    for (let index = 0; index * CHUNK_BYTES < bytes.length; index++) {
      const chunk = bytes.subarray(index * CHUNK_BYTES, (index + 1) * CHUNK_BYTES);
      await db.$executeRaw`
        -- prepared insert-attachment-chunk
        INSERT INTO "AttachmentChunk" ("plantId", hash, index, bytes)
        VALUES (${plantId}::uuid, ${stored.hash}, ${index}, ${new Uint8Array(chunk)})`;
    }
    freeMemoryAfter(bytes.length);
    return stored;
  }

  /** Finds a file, and keeps it from being swept away until the transaction ends. */
  async hold(plantId: string, hash: string, db: Queries): Promise<StoredAttachment | undefined> {
    const [found] = await db.$queryRaw<StoredAttachment[]>`
      -- prepared hold-attachment
      SELECT hash, "mediaType", size FROM "Attachment"
      WHERE "plantId" = ${plantId}::uuid AND hash = ${hash} FOR KEY SHARE`;
    return found;
  }

  async describe(plantId: string, hash: string): Promise<StoredAttachment> {
    const where = { plantId_hash: { plantId, hash } };
    const found = await this.database.attachment.findUnique({ where, omit: { plantId: true } });
    if (!found) throw notFound('file');
    return found;
  }

  async *chunks(
    plantId: string,
    hash: string,
    db: Queries = this.database,
  ): AsyncIterable<Uint8Array> {
    for (let index = 0; ; index++) {
      const where = { plantId_hash_index: { plantId, hash, index } };
      const chunk = await db.attachmentChunk.findUnique({ where });
      if (chunk) yield chunk.bytes;
      if (!chunk || chunk.bytes.length < CHUNK_BYTES) return;
    }
  }

  bytes(plantId: string, hash: string, db?: Queries): Promise<Buffer> {
    return buffer(this.chunks(plantId, hash, db));
  }

  async json(plantId: string, hash: string, db?: Queries): Promise<unknown> {
    const text = (await this.bytes(plantId, hash, db)).toString();
    try {
      return JSON.parse(text);
    } catch {
      throw new Refusal('data', 'The attached data is not JSON.');
    }
  }
}
