import { isMilestone } from '@castbook/records';
import { hashesIn } from './attachments';
import type { Queued } from './storage';

const BATCH_SIZE = 200;

function restsOn({ entry, pourId }: Queued, earlier: Queued): boolean {
  if (pourId !== earlier.pourId) return false;
  const said = JSON.stringify(entry);
  return isMilestone(entry) || [earlier, ...earlier.drafts].some(({ id }) => said.includes(id));
}

/** Leaves out the entries of authors who must sign in again, and those that rest on theirs. */
function sendable(waiting: Queued[], unproven: string[]): Queued[] {
  const held: Queued[] = [];
  return waiting.filter((queued) => {
    const mustWait =
      unproven.includes(queued.author.id) || held.some((each) => restsOn(queued, each));
    if (mustWait) held.push(queued);
    return !mustWait;
  });
}

/** The first run of one author's entries. It ends before a photo, whose upload may be slow. */
export function nextBatch(waiting: Queued[], unproven: string[]): Queued[] {
  const run = sendable(waiting, unproven).slice(0, BATCH_SIZE);
  const end = run.findIndex(
    ({ author, entry }, index) =>
      index > 0 && (author.id !== run[0]?.author.id || hashesIn(entry).length > 0),
  );
  return end < 0 ? run : run.slice(0, end);
}
