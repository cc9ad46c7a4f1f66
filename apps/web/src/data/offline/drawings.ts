import { apiUrl } from '@/data/api/client';
import { isUnreachable } from '@/data/api/request';
import { finishSwitch } from '@/data/api/who';
import { Watched } from '@/lib/watched';
import { type Actor, Problem } from '@castbook/contracts';
import { MINUTE_MS } from '@castbook/engine';
import { portableSha256 } from '@castbook/ledger';
import { ifPossible, read, write } from './database';
import { heldPours } from './held-files';
import type { DrawingAddress } from './storage';

const TIMEOUT_MS = 3 * MINUTE_MS;

/** Drawings can be fetched again and unsent entries cannot, so the entries keep the last of the room. */
const MAX_SHARE_OF_STORAGE = 0.5;

/** How many of the held pours' drawings the device lacks. Undefined until it has looked. */
export const missingDrawings = new Watched<number | undefined>(undefined);

async function fetchDrawing({ markId, hash }: DrawingAddress): Promise<ArrayBuffer> {
  const url = apiUrl(`/definitions/${markId}/attachments/${hash}`);
  const reply = await finishSwitch()
    .then(() => fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) }))
    .then(async (response) => ({ status: response.status, bytes: await response.arrayBuffer() }))
    .catch(() => undefined);
  // By its hash, because a guest network answers any address with a page of its own.
  if (reply && portableSha256(new Uint8Array(reply.bytes)) === hash) return reply.bytes;
  if (reply && reply.status >= 400 && reply.status < 500) {
    throw new Problem('not-found', 'The server would not send this drawing. Sign in again.');
  }
  const message = 'This drawing is not on the device, and the server cannot be reached.';
  throw new Problem('unavailable', message);
}

/** From the device if it is there, and otherwise from the server. Throws a `Problem`. */
export async function drawingBytes(address: DrawingAddress): Promise<ArrayBuffer> {
  const kept = await ifPossible(read('drawings', (drawings) => drawings.get(address.hash)));
  return kept?.bytes ?? fetchDrawing(address);
}

async function hasRoom(): Promise<boolean> {
  // Over plain HTTP the browser does not say.
  const { usage = 0, quota = Infinity } = (await navigator.storage?.estimate?.()) ?? {};
  return usage < quota * MAX_SHARE_OF_STORAGE;
}

/** Those of the `foremost` pours first, in their order. */
async function wantedDrawings(actor: Actor, foremost: string[]): Promise<DrawingAddress[]> {
  const placeOf = (id: string): number =>
    foremost.includes(id) ? foremost.indexOf(id) : foremost.length;
  const pours = (await heldPours(actor)).sort((a, b) => placeOf(a.id) - placeOf(b.id));
  const all = pours.flatMap(({ drawings = [] }) => drawings);
  return [...new Map(all.map((address) => [address.hash, address])).values()];
}

/** Whichever plant's pour it is, so that a visit to the sample plant drops nothing. */
async function dropUnwanted(kept: string[]): Promise<void> {
  const pours = await read('pours', (held) => held.getAll());
  const wanted = new Set(pours.flatMap(({ drawings = [] }) => drawings.map(({ hash }) => hash)));
  for (const hash of kept.filter((each) => !wanted.has(each))) {
    await write('drawings', (drawings) => drawings.delete(hash));
  }
}

async function stock(actor: Actor, foremost: string[]): Promise<void> {
  const kept = await read('drawings', (drawings) => drawings.getAllKeys());
  await dropUnwanted(kept);
  const lacking = (await wantedDrawings(actor, foremost)).filter(
    ({ hash }) => !kept.includes(hash),
  );
  let missing = lacking.length;
  missingDrawings.set(missing);
  for (const address of lacking) {
    if (!(await hasRoom())) return;
    const bytes = await fetchDrawing(address).catch((error: unknown) => {
      if (isUnreachable(error)) throw error;
    });
    if (!bytes) continue;
    await write('drawings', (drawings) => drawings.put({ hash: address.hash, bytes }));
    missingDrawings.set(--missing);
  }
}

let isStocking = false;

/** Keeps the drawings of the pours that the device holds. It is tried again soon, so it never throws. */
export async function stockDrawings(actor: Actor, foremost: string[]): Promise<void> {
  if (isStocking) return;
  isStocking = true;
  await ifPossible(stock(actor, foremost));
  isStocking = false;
}
