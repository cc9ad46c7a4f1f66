import { isClaim, type PourFile } from '@castbook/records';
import type { Queued } from './storage';

const lastMade = new WeakMap<PourFile, { ids: string; file: PourFile }>();

export function isRefusedClaim({ state, entry }: Queued): boolean {
  return state === 'refused' && isClaim(entry);
}

/** A refused plan or piece stays in view until a person settles it, since later work rests on it. */
export function isShown(queued: Queued): boolean {
  return queued.state === 'waiting' || queued.state === 'sent' || isRefusedClaim(queued);
}

/**
 * The server's file with the tablet's own entries that it does not hold yet. The same parts give
 * the same file, so nothing that was worked out from it is worked out again.
 */
export function withQueued(base: PourFile, queued: Queued[]): PourFile {
  const held = new Set(base.records.map(({ id }) => id));
  const unheld = queued.filter(({ id }) => !held.has(id));
  const lacking = unheld.filter(isShown);
  if (lacking.length === 0) return base;

  const ids = lacking.map(({ id, pourName, entry }) => [id, pourName, entry.data.pieceId]).join();
  const last = lastMade.get(base);
  if (last?.ids === ids) return last.file;
  const file = base.with({
    records: lacking.flatMap(({ drafts }) => drafts),
    // One that was set aside may have brought the mark that a later piece shares.
    definitions: unheld
      .flatMap((each) => each.definitions)
      .filter(({ id }) => !base.definitions.withId(id)),
  });
  lastMade.set(base, { ids, file });
  return file;
}
