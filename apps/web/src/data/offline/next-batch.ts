import { isClaim, isMilestone, isNewPour } from '@castbook/records';
import { hashesIn } from './attachments';
import type { Queued } from './storage';

const BATCH_SIZE = 200;

/**
 * A pour's work goes only once its number and its pieces are known to be its own. A placing that
 * was recorded without one of the pieces could never be given it afterward.
 */
function awaitsClaim({ entry, pourId }: Queued, earlier: Queued): boolean {
  if (pourId !== earlier.pourId || !isClaim(earlier.entry)) return false;
  return isNewPour(earlier.entry) || !isClaim(entry);
}

function restsOn(queued: Queued, earlier: Queued): boolean {
  const { entry, pourId, order } = queued;
  if (pourId !== earlier.pourId || order < earlier.order) return false;
  if (awaitsClaim(queued, earlier) || (isClaim(entry) && !isClaim(earlier.entry))) return true;
  const said = JSON.stringify(entry);
  return isMilestone(entry) || [earlier, ...earlier.drafts].some(({ id }) => said.includes(id));
}

/** Leaves out the entries of authors who must sign in again, and what rests on them or on a refused claim. */
function sendable(waiting: Queued[], unproven: string[], refused: Queued[]): Queued[] {
  const held = refused.filter(({ entry }) => isClaim(entry));
  return waiting.filter((queued) => {
    const mustWait =
      unproven.includes(queued.author.id) || held.some((each) => restsOn(queued, each));
    if (mustWait) held.push(queued);
    return !mustWait;
  });
}

/** The first run of one author's entries. It ends before a photo, whose upload may be slow. */
export function nextBatch(waiting: Queued[], unproven: string[], refused: Queued[]): Queued[] {
  const run = sendable(waiting, unproven, refused).slice(0, BATCH_SIZE);
  const end = run.findIndex(
    (queued, index) =>
      index > 0 &&
      (queued.author.id !== run[0]?.author.id ||
        hashesIn(queued.entry).length > 0 ||
        run.slice(0, index).some((earlier) => awaitsClaim(queued, earlier))),
  );
  return end < 0 ? run : run.slice(0, end);
}
