import { Refusal } from '@castbook/engine';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { extract as createExtract, pack as createPack, type Entry, type Pack } from 'tar-stream';
import { decrypted, encrypted, isEncrypted } from './passphrase';

const OWNER_ONLY = 0o600;

export const PARTIAL_SUFFIX = '.partial';

export interface Part {
  name: string;
  bytes: Buffer;
}

export function damagedBackup(cause: string): Refusal {
  return new Refusal('file', `This is not a Castbook backup, or it is damaged: ${cause}.`);
}

export function addPart(pack: Pack, name: string, contents: Buffer | string): Promise<void> {
  return new Promise((resolve, reject) => {
    pack
      .entry({ name, mode: OWNER_ONLY }, contents, (error) => (error ? reject(error) : resolve()))
      .on('error', reject);
  });
}

/** For a part that is too large to hold in memory. */
export function addStreamedPart(
  pack: Pack,
  header: { name: string; size: number },
  contents: AsyncIterable<Buffer>,
): Promise<void> {
  return pipeline(contents, pack.entry({ ...header, mode: OWNER_ONLY }));
}

/** Makes a rename outlast a power cut. Windows and some network drives cannot do this. */
async function flushFolder(folder: string): Promise<void> {
  const handle = await fs.open(folder).catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

/** Writes a .tar.gz, which appears as `file` only once it is whole and on disk. */
export async function writeArchive<Result>(
  file: string,
  passphrase: string | undefined,
  fill: (pack: Pack) => Promise<Result>,
): Promise<Result> {
  const folder = path.dirname(file);
  // Windows refuses to make a drive's root, such as a USB stick's, even though it exists.
  if (!existsSync(folder)) await fs.mkdir(folder, { recursive: true, mode: 0o700 });
  const partial = `${file}.${randomUUID().slice(0, 8)}${PARTIAL_SUFFIX}`;
  const output = createWriteStream(partial, { mode: OWNER_ONLY, flush: true });
  // From here on, whoever prunes the folder can see that a backup is under way.
  await once(output, 'open');
  const pack = createPack();
  const gzip = createGzip({ level: 3 });
  const written = pipeline(pack, gzip, (bytes) => encrypted(bytes, passphrase), output);
  const filled = fill(pack).then((result) => {
    pack.finalize();
    return result;
  });
  try {
    const [, result] = await Promise.all([written, filled]);
    await fs.rename(partial, file);
    await flushFolder(folder);
    return result;
  } catch (error) {
    pack.destroy(new Error('The backup was abandoned.'));
    await written.catch(() => undefined);
    await fs.rm(partial, { force: true });
    throw error;
  }
}

async function bytesOf(entry: Entry): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of entry) chunks.push(chunk);
  return Buffer.concat(chunks);
}

export async function* partsOf(file: string, passphrase?: string): AsyncGenerator<Part> {
  const extract = createExtract();
  const hasPassphrase = await isEncrypted(file).catch(() => false);
  const stored = createReadStream(file);
  const archive = hasPassphrase ? decrypted(stored, passphrase) : stored;
  const read = pipeline(archive, createGunzip(), extract);
  read.catch(() => undefined);
  try {
    for await (const entry of extract)
      yield { name: entry.header.name, bytes: await bytesOf(entry) };
    // Gzip's checksum is at the very end.
    await read;
  } catch (error) {
    throw error instanceof Refusal ? error : damagedBackup((error as Error).message);
  } finally {
    // A reader that stops early, or has the wrong passphrase, would leave the file open.
    stored.on('error', () => undefined).destroy();
  }
}
