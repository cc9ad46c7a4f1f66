import { type Actor, type Entry, Problem } from '@castbook/contracts';
import { canonicalJson } from '@castbook/ledger';
import {
  applyEntry,
  isMilestone,
  parseEntry,
  planOf,
  type PourFile,
  type Receipt,
  receiptOf,
  titleOf,
  verdictOfReceipt,
} from '@castbook/records';
import { readClock, timeOf } from './clock';
import type { NewQueued } from './outbox';
import { withWhatIsNamed } from './seen-definitions';
import type { ClockReading } from './settle-time';

/** A time this close to the present was read from the clock by the screen, and not typed. */
const JUST_NOW_MS = 3000;

/** The first receipt, if the file holds this entry already. */
export function repeatIn(file: PourFile, entry: Entry): Receipt | undefined {
  const first = file.record(entry.id);
  if (!first) return undefined;
  const isSame = canonicalJson(first.body.data) === canonicalJson(parseEntry(entry).data);
  if (isSame || isMilestone(entry)) return receiptOf(file, first);
  throw new Problem('conflict', 'This was saved already, with other values.', { field: 'id' });
}

/** Gives an entry the time of its measurement, and says if that rests on the tablet's clock. */
export function timed(
  entry: Entry,
  file: PourFile | undefined,
  clock: ClockReading,
): { entry: Entry; clock?: ClockReading } {
  const { corrects, measuredAt } = entry;
  if (corrects) {
    // An unchanged time follows the corrected entry's, which may yet be settled.
    const isUnchanged = measuredAt === file?.record(corrects.recordId)?.measuredAt;
    return { entry: isUnchanged ? { ...entry, measuredAt: undefined } : entry };
  }
  const now = timeOf(clock);
  const isTyped = measuredAt && Math.abs(Date.parse(measuredAt) - Date.parse(now)) > JUST_NOW_MS;
  return isTyped ? { entry } : { entry: { ...entry, measuredAt: measuredAt ?? now }, clock };
}

/**
 * Admits and judges an entry as the server will, and throws what the server would. `stocked` is the
 * file with any further definitions that the entry needs.
 */
export function judgeHere(
  file: PourFile,
  typed: Entry,
  actor: Actor,
  stocked = file,
): { queued: NewQueued; receipt: Receipt; after: PourFile } {
  const reading = readClock();
  const author = { id: actor.id, name: actor.name, role: actor.role };
  const savedAt = timeOf(reading);
  const known = withWhatIsNamed(stocked, typed);
  const apply = (each: Entry): ReturnType<typeof applyEntry> =>
    applyEntry(known, parseEntry(each), { author, receivedAt: savedAt });

  const { entry: asked, clock } = timed({ enteredAt: savedAt, ...typed }, file, reading);
  // The gate is enforced here, by what the tablet knows. When the server hears, the work is done.
  const startsWork = isMilestone(asked) && !asked.corrects;
  if (startsWork) apply(asked);
  const entry = startsWork ? { ...asked, data: { ...asked.data, alreadyDone: true } } : asked;
  const { file: after, ...receipt } = apply(entry);

  const queued: NewQueued = {
    ...{ id: entry.id, state: 'waiting', isNews: 0, entry, author, savedAt, clock },
    plantId: actor.plant.id,
    pourId: file.id,
    title: titleOf(receipt.record, after),
    pourName: planOf(after).name,
    drafts: [receipt.record, ...receipt.consequences],
    definitions: known.definitions.list.filter(({ id }) => !file.definitions.withId(id)),
    verdict: verdictOfReceipt(receipt),
  };
  return { queued, receipt, after };
}
