import { Refusal } from '@castbook/engine';
import * as z from 'zod/mini';
import { damagedBackup, type Part, partsOf } from './archive-file';
import {
  type KeyFile,
  KEYS_FOLDER,
  type Manifest,
  MANIFEST_FILE,
  manifestSchema,
  type RowCounts,
  ROWS_FILE,
  SHARING_FORMAT,
  TABLES_FOLDER,
  WHOLE_FORMAT,
} from './manifest';

/** Reads a backup from first to last: the manifest, the keys, each table, the row counts. */
export class BackupReader {
  private readonly parts: AsyncGenerator<Part>;
  private ahead?: Part;

  constructor(file: string, passphrase?: string) {
    this.parts = partsOf(file, passphrase);
  }

  async manifest(): Promise<Manifest> {
    const manifest = await this.json(MANIFEST_FILE, manifestSchema);
    if ([WHOLE_FORMAT, SHARING_FORMAT].includes(manifest.format)) return manifest;
    throw new Refusal('file', 'This backup was made by a newer Castbook. Upgrade Castbook first.');
  }

  async keys(): Promise<KeyFile[]> {
    const keys: KeyFile[] = [];
    for await (const { name, bytes } of this.under(KEYS_FOLDER)) {
      if (name.split(/[/\\]/).includes('..')) throw damagedBackup(`it names a key ${name}`);
      keys.push({ name: name.slice(KEYS_FOLDER.length), bytes });
    }
    return keys;
  }

  async *table(name: string): AsyncGenerator<Buffer> {
    for await (const { bytes } of this.under(`${TABLES_FOLDER}${name}/`)) {
      if (bytes.length > 0) yield bytes;
    }
  }

  async rowCounts(): Promise<RowCounts> {
    const counts = await this.json(ROWS_FILE, z.record(z.string(), z.number()));
    if (await this.take('')) throw damagedBackup('something follows its end');
    return counts;
  }

  async close(): Promise<void> {
    await this.parts.return(undefined);
  }

  /** The next part, if its name begins with `prefix`. */
  private async take(prefix: string): Promise<Part | undefined> {
    const part: Part | undefined = this.ahead ?? (await this.parts.next()).value;
    const isWanted = part?.name.startsWith(prefix);
    this.ahead = isWanted ? undefined : part;
    return isWanted ? part : undefined;
  }

  private async *under(folder: string): AsyncGenerator<Part> {
    for (let part = await this.take(folder); part; part = await this.take(folder)) yield part;
  }

  private async json<Value>(name: string, schema: z.ZodMiniType<Value>): Promise<Value> {
    const part = await this.take(name);
    try {
      return schema.parse(JSON.parse(String(part?.bytes)));
    } catch {
      throw damagedBackup(`its ${name} is missing or cannot be read`);
    }
  }
}

export async function manifestOf(file: string, passphrase?: string): Promise<Manifest> {
  const reader = new BackupReader(file, passphrase);
  try {
    return await reader.manifest();
  } finally {
    await reader.close();
  }
}
