import { type Entry, entrySchema, parse } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import {
  canBeSynced,
  isLabKind,
  isMilestone,
  isPlanning,
  kindNamed,
  type PlantRecord,
  pourPlanKind,
} from '@castbook/records';

/** A lab record has no pour. */
export function parseQueued(sent: unknown): Entry {
  const entry = parse(entrySchema, sent);
  const kind = kindNamed(entry.kind);
  if (!canBeSynced(kind)) {
    throw new Refusal('kind', `"${kind.title}" cannot be sent in a tablet's batch.`);
  }
  if (isLabKind(kind)) return { ...entry, pourId: undefined, isQueued: true };
  const pourId = entry.pourId ?? (kind === pourPlanKind ? entry.id : undefined);
  if (!pourId) throw new Refusal('pourId', 'This is required.');
  return { ...entry, pourId, isQueued: true };
}

/**
 * Two things may differ when an entry comes again. A milestone whose reply was lost comes back as
 * work already done, and a copy that was saved to a file may have had its clock corrected otherwise.
 */
export function asFirstSent(entry: Entry, first: PlantRecord | undefined): Entry {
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
