import { createHash } from 'node:crypto';
import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';

export type Content = Uint8Array | string | AsyncIterable<Uint8Array | string>;

export interface BundleFile {
  path: string;
  content: Content;
}

const ALREADY_PACKED = /\.(pdf|jpg|png)$/;

/** Without ZIP64, sizes and counts beyond these would wrap round and spoil the file. */
const MAX_BYTES = 2 ** 32 - 2 ** 26;
const MAX_FILES = 65_000;

/** Writes a zip a piece at a time, and notes each file's SHA-256. */
export class ZipStream {
  readonly hashes: Record<string, string> = {};
  private readonly ready: Uint8Array[] = [];
  private bytes = 0;
  private files = 0;
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.bytes += chunk.length;
    this.ready.push(chunk);
  });

  async *add({ path, content }: BundleFile): AsyncIterable<Uint8Array> {
    const entry = ALREADY_PACKED.test(path)
      ? new ZipPassThrough(path)
      : new ZipDeflate(path, { level: 3 });
    const hash = createHash('sha256');
    this.zip.add(entry);
    this.files += 1;

    const isWhole = typeof content === 'string' || content instanceof Uint8Array;
    for await (const part of isWhole ? [content] : content) {
      const bytes = typeof part === 'string' ? Buffer.from(part) : part;
      hash.update(bytes);
      entry.push(bytes);
      yield* this.ready.splice(0);
    }
    entry.push(new Uint8Array(), true);
    this.hashes[path] = hash.digest('hex');
    if (this.bytes > MAX_BYTES || this.files > MAX_FILES) {
      throw new Error('A bundle holds at most 4 GB and 65,000 files.');
    }
    yield* this.ready.splice(0);
  }

  end(): Uint8Array[] {
    this.zip.end();
    return this.ready.splice(0);
  }
}
