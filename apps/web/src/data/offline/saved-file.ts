import { type Actor, entrySchema, id, instant, Problem } from '@castbook/contracts';
import { isPlanning } from '@castbook/records';
import type { QueryClient } from '@tanstack/react-query';
import * as z from 'zod/mini';
import { hashesIn, keepAttachment, keptAttachment } from './attachments';
import { now, readClock } from './clock';
import { fileFor } from './current-file';
import { ifPossible, read } from './database';
import { deviceName } from './device';
import { holdPlanned } from './held-files';
import { judgeHere } from './judge-here';
import { enqueue, type NewQueued, settled, unsentEntries } from './outbox';
import { stockedFor } from './planning-stock';

const FORMAT = 'castbook-outbox';
/** A released format: a later Castbook must go on reading every earlier version. */
const VERSION = 1;

const savedEntrySchema = z.object({
  entry: entrySchema,
  plantId: id(),
  pourId: id(),
  author: z.object({ id: id(), name: z.string(), role: z.string() }),
  title: z.string(),
  pourName: z.string(),
  savedAt: instant('Saved'),
  verdict: z.optional(z.enum(['pass', 'fail', 'incomplete'])),
  clock: z.optional(
    z.object({
      deviceMs: z.number(),
      offsetMs: z.number(),
      epochMs: z.number(),
      contactMs: z.optional(z.number()),
    }),
  ),
});

const savedFileSchema = z.object({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  device: z.string(),
  savedAt: instant('Saved'),
  entries: z.array(savedEntrySchema),
  /** Each file's bytes as base64, by hash. */
  attachments: z.record(z.string(), z.base64()),
});

type SavedFile = z.output<typeof savedFileSchema>;

function base64Of(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(',')[1] ?? '');
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** All that the server lacks, with its photos. It holds no key, so it proves nobody's authorship. */
export async function unsentAsFile({ plant }: Actor): Promise<File> {
  const unsent = await unsentEntries();
  const entries = unsent
    .filter(({ plantId }) => plantId === plant.id)
    .map((each) => savedEntrySchema.parse(each));
  const attachments: SavedFile['attachments'] = {};
  for (const hash of entries.flatMap(({ entry }) => hashesIn(entry))) {
    const file = await keptAttachment(hash);
    if (file) attachments[hash] = await base64Of(file);
  }
  const saved: SavedFile = {
    format: FORMAT,
    version: VERSION,
    device: deviceName(),
    savedAt: now(),
    entries,
    attachments,
  };
  const name = `castbook-entries-${saved.savedAt.replaceAll(/\D/g, '').slice(0, 12)}.json`;
  return new File([JSON.stringify(saved)], name, { type: 'application/json' });
}

async function parse(file: File): Promise<SavedFile> {
  const json = await new Response(file).json().catch(() => undefined);
  if (json?.format !== FORMAT)
    throw new Problem('refused', 'This is not a file of Castbook entries, or it is cut short.');
  if (json.version > VERSION)
    throw new Problem('refused', 'A newer Castbook saved this file. Update this one first.');
  const { data, error } = savedFileSchema.safeParse(json);
  if (data) return data;
  throw new Problem(
    'refused',
    `This file is damaged at ${error.issues[0]?.path.join('.')}. Nothing was loaded.`,
  );
}

/** The other device's clock cannot be checked from here, so its times are only kept out of the future. */
function withOwnTime(queued: NewQueued): NewQueued {
  if (!queued.clock) return queued;
  const { deviceMs, offsetMs } = readClock();
  return settled(queued, {
    ...queued.clock,
    deviceMs: deviceMs + offsetMs - queued.clock.offsetMs,
  });
}

async function take(
  queries: QueryClient,
  actor: Actor,
  saved: SavedFile,
  each: SavedFile['entries'][number],
): Promise<void> {
  for (const hash of hashesIn(each.entry)) {
    const bytes = Uint8Array.from(atob(saved.attachments[hash] ?? ''), (letter) =>
      letter.charCodeAt(0),
    );
    if (bytes.length > 0) await keepAttachment(new Blob([bytes]));
  }
  const queued = withOwnTime({
    ...each,
    id: each.entry.id,
    state: 'waiting',
    isNews: 0,
    drafts: [],
    definitions: [],
  });
  const { entry } = queued;
  // If this device cannot judge it, it is not shown on its pour until the server has.
  const judged = await ifPossible(
    fileFor(queries, actor, entry, each.pourId).then(async (file) =>
      judgeHere(file, entry, actor, await stockedFor(actor, file, entry)),
    ),
  );
  const { drafts, definitions } = judged?.queued ?? queued;
  await enqueue({ ...queued, drafts, definitions });
  if (judged && isPlanning(entry)) await ifPossible(holdPlanned(judged.after));
}

export interface Loading {
  loaded: number;
  known: number;
  /** The other authors in the file. */
  others: string[];
}

/** Anyone can edit a file, so each person loads only their own entries from it. */
export async function loadSavedFile(
  queries: QueryClient,
  actor: Actor,
  file: File,
): Promise<Loading> {
  const saved = await parse(file);
  if (saved.entries.some(({ plantId }) => plantId !== actor.plant.id)) {
    throw new Problem('refused', 'These entries are of another plant. Sign in to that one first.');
  }
  const own = saved.entries.filter(({ author }) => author.id === actor.id);
  let loaded = 0;
  for (const each of own) {
    if (await read('outbox', (outbox) => outbox.index('id').get(each.entry.id))) continue;
    await take(queries, actor, saved, each);
    loaded++;
  }
  const others = saved.entries
    .filter((each) => !own.includes(each))
    .map(({ author }) => author.name);
  return { loaded, known: own.length - loaded, others: [...new Set(others)] };
}
