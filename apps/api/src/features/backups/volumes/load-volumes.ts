import { Refusal } from '@castbook/engine';
import fs from 'node:fs/promises';
import path from 'node:path';
import type { Client } from 'pg';
import { CHUNK_BYTES } from '../../../ledger/attachments';
import { sha256 } from '../../../platform/hash';
import { type Part, partsOf } from '../archive/archive-file';
import { ATTACHMENTS_FOLDER, type Volume, VOLUME_NAME } from '../archive/manifest';

export interface LackingVolume {
  name: string;
  /** False if it is there, but damaged. */
  isAbsent: boolean;
  /** The attachments that no other volume could supply. */
  hashes: string[];
}

/** All that can be read of a volume. What a damaged one fails to give is reported by its hash. */
async function* readablePartsOf(file: string, passphrase?: string): AsyncIterable<Part> {
  try {
    yield* partsOf(file, passphrase);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

async function insert(client: Client, hash: string, bytes: Buffer): Promise<void> {
  for (let index = 0; index * CHUNK_BYTES < bytes.length; index++) {
    await client.query(
      `INSERT INTO "AttachmentChunk" ("plantId", hash, index, bytes)
       SELECT "plantId", hash, $2, $3 FROM "Attachment"
       WHERE "plantId" = ANY (array(SELECT id FROM "Plant")) AND hash = $1`,
      [hash, index, bytes.subarray(index * CHUNK_BYTES, (index + 1) * CHUNK_BYTES)],
    );
  }
}

/**
 * Loads a backup's shared attachments from `folder`, inside the caller's transaction, and checks
 * each against its hash. What its own volumes lack is looked for in the folder's others, because
 * the first backup to find a volume damaged writes its files again.
 */
export async function loadVolumes(
  client: Client,
  volumes: Volume[],
  folder: string,
  passphrase?: string,
): Promise<LackingVolume[]> {
  if (volumes.length === 0) return [];
  const wanted = new Set(volumes.flatMap(({ hashes }) => hashes));
  const present = new Set((await fs.readdir(folder)).filter((name) => VOLUME_NAME.test(name)));
  const own = volumes.map(({ name }) => name).filter((name) => present.has(name));

  for (const volume of new Set([...own, ...present])) {
    if (wanted.size === 0) break;
    for await (const { name, bytes } of readablePartsOf(path.join(folder, volume), passphrase)) {
      const hash = name.slice(ATTACHMENTS_FOLDER.length);
      if (!wanted.has(hash) || sha256(bytes) !== hash) continue;
      await insert(client, hash, bytes);
      wanted.delete(hash);
    }
  }

  return volumes
    .map(({ name, hashes }) => ({
      name,
      isAbsent: !present.has(name),
      hashes: hashes.filter((hash) => wanted.has(hash)),
    }))
    .filter(({ hashes }) => hashes.length > 0);
}
