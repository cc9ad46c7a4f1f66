import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import type { Client } from 'pg';
import { addStreamedPart, writeArchive } from '../archive/archive-file';
import { ATTACHMENTS_FOLDER } from '../archive/manifest';

export interface StoredFile {
  plantId: string;
  hash: string;
  size: number;
}

export async function checksumOf(file: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(file)) hash.update(chunk as Buffer);
  return hash.digest('hex');
}

export async function isSound(client: Client, file: StoredFile): Promise<boolean> {
  const { rows } = await client.query<{ isSound: boolean | null }>(
    `SELECT encode(sha256(string_agg(bytes, '' ORDER BY index)), 'hex') = $2
       AND sum(length(bytes)) = $3 AND max(index) = count(*) - 1 AS "isSound"
     FROM "AttachmentChunk" WHERE "plantId" = $1 AND hash = $2`,
    [file.plantId, file.hash, file.size],
  );
  return rows[0]?.isSound === true;
}

async function* chunksOf(
  client: Client,
  { plantId, hash, size }: StoredFile,
): AsyncIterable<Buffer> {
  for (let index = 0, read = 0; read < size; index++) {
    const { rows } = await client.query<{ bytes: Buffer }>(
      `SELECT bytes FROM "AttachmentChunk" WHERE "plantId" = $1 AND hash = $2 AND index = $3`,
      [plantId, hash, index],
    );
    if (!rows[0]) throw new Error(`Attachment ${hash} cannot be read.`);
    read += rows[0].bytes.length;
    yield rows[0].bytes;
  }
}

export function writeVolume(
  client: Client,
  files: StoredFile[],
  target: string,
  passphrase?: string,
): Promise<void> {
  return writeArchive(target, passphrase, async (pack) => {
    for (const file of files) {
      const header = { name: ATTACHMENTS_FOLDER + file.hash, size: file.size };
      await addStreamedPart(pack, header, chunksOf(client, file));
    }
  });
}
