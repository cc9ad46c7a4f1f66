import { type Entry, entrySchema, parse } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import {
  canBeSynced,
  isMilestone,
  isPlanning,
  kindNamed,
  type PlantRecord,
  pourPlanKind,
} from '@castbook/records';

export type PourEntry = Entry & { pourId: string };

export function parseQueued(sent: unknown): PourEntry {
  const entry = parse(entrySchema, sent);
  const kind = kindNamed(entry.kind);
  if (!canBeSynced(kind)) {
    throw new Refusal('kind', `"${kind.title}" cannot be sent in a tablet's batch.`);
  }
  const pourId = entry.pourId ?? (kind === pourPlanKind ? entry.id : undefined);
  if (!pourId) throw new Refusal('pourId', 'This is required.');
  return { ...entry, pourId, isQueued: true };
}

/**
 * Two things may differ when an entry comes again. A milestone whose reply was lost comes back as
 * work already done, and a copy that was saved to a file may have had its clock corrected otherwise.
 */
export function asFirstSent(entry: PourEntry, first: PlantRecord | undefined): PourEntry {
  if (!first) return entry;
  if (isMilestone(entry)) {
    const { alreadyDone } = first.body.data as { alreadyDone?: boolean };
    return { ...entry, measuredAt: undefined, data: { ...entry.data, alreadyDone } };
  }
  // A plan whose reply was lost was timed by the server, and its copy by the tablet.
  if (isPlanning(entry)) return { ...entry, measuredAt: undefined };
  const wasCorrected = entry.clockCorrectionSeconds ?? first.body.clockCorrectionSeconds;
  return wasCorrected ? { ...entry, measuredAt: undefined } : entry;
}
