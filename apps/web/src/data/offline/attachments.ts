import { type Entry, Problem } from '@castbook/contracts';
import { MINUTE_MS } from '@castbook/engine';
import { portableSha256 } from '@castbook/ledger';
import { attachmentsIn, RECORD_KINDS } from '@castbook/records';
import { send } from '@/data/api/client';
import { readClock, timeOf } from './clock';
import { ifPossible, read, write } from './database';

const TIMEOUT_MS = 3 * MINUTE_MS;

export function hashesIn({ kind: name, data }: Entry): string[] {
  const kind = RECORD_KINDS.find((each) => each.name === name);
  return kind ? attachmentsIn(kind, data).map(({ hash }) => hash) : [];
}

/** The server sweeps away an old upload that no record names, unless it is the only copy. */
export async function upload(file: Blob, { isOnlyCopy = false } = {}): Promise<void> {
  await send('POST', isOnlyCopy ? '/attachments?onlyCopy=true' : '/attachments', file, TIMEOUT_MS);
}

/** Keeps a file on the device, to go with the entry that names it. Gives its hash. */
export async function keepAttachment(file: Blob): Promise<string> {
  const bytes = await file.arrayBuffer();
  const hash = portableSha256(new Uint8Array(bytes));
  try {
    const kept = { hash, bytes, type: file.type, keptAt: timeOf(readClock()) };
    await write('attachments', (attachments) => attachments.put(kept));
  } catch {
    await upload(file, { isOnlyCopy: true }).catch(() => {
      throw new Problem('disk-full', "This is NOT saved: the device's storage is full or closed.");
    });
  }
  return hash;
}

export async function keptAttachment(hash: string): Promise<Blob | undefined> {
  const kept = await ifPossible(read('attachments', (attachments) => attachments.get(hash)));
  return kept && new Blob([kept.bytes], { type: kept.type });
}

/**
 * Sent again just before each try of their entry, so it does not matter how long that has waited.
 * A file that the server turns down is skipped, so that only its own entry is refused. Gives why.
 */
export async function uploadAttachmentsOf(entry: Entry): Promise<Problem | undefined> {
  let refusal: Problem | undefined;
  for (const hash of hashesIn(entry)) {
    const file = await keptAttachment(hash);
    try {
      if (file) await upload(file);
    } catch (error) {
      if (!(error instanceof Problem) || !['too-large', 'refused'].includes(error.code))
        throw error;
      refusal ??= error;
    }
  }
  return refusal;
}
