import type { PourFile } from '@castbook/records';
import type { Queued } from './storage';

const lastMade = new WeakMap<PourFile, { ids: string; file: PourFile }>();

/**
 * The server's file with the tablet's own entries that it does not hold yet. The same parts give
 * the same file, so nothing that was worked out from it is worked out again.
 */
export function withQueued(base: PourFile, queued: Queued[]): PourFile {
  const held = new Set(base.records.map(({ id }) => id));
  const lacking = queued.filter(
    ({ id, state }) => !held.has(id) && (state === 'waiting' || state === 'sent'),
  );
  if (lacking.length === 0) return base;

  const ids = lacking.map(({ id }) => id).join();
  const last = lastMade.get(base);
  if (last?.ids === ids) return last.file;
  const file = base.with({
    records: lacking.flatMap(({ drafts }) => drafts),
    definitions: lacking
      .flatMap((each) => each.definitions)
      .filter(({ id }) => !base.definitions.withId(id)),
  });
  lastMade.set(base, { ids, file });
  return file;
}
