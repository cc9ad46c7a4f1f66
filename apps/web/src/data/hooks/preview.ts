import { type Actor, detailsOf, type Entry } from '@castbook/contracts';
import {
  applyEntry,
  draftRecord,
  kindNamed,
  parseEntry,
  type PlantRecord,
  type PourFile,
  type PourKind,
  type Receipt,
  type Writing,
} from '@castbook/records';
import { now } from '@/data/offline/clock';
import { withWhatIsNamed } from '@/data/offline/seen-definitions';

type Preview<Result> = (file: PourFile, entry: Entry, author: Actor) => Result | undefined;

/** What the server will make of an entry, worked out here. Undefined while it would be refused. */
function previewBy<Result>(
  work: (file: PourFile, entry: Entry, writing: Writing) => Result,
): Preview<Result> {
  return (file, entry, { id, name, role }) => {
    try {
      const parsed = parseEntry({ ...entry, pourId: file.id, confirmed: true });
      const writing = { author: { id, name, role }, receivedAt: now() };
      return work(withWhatIsNamed(file, parsed), parsed, writing);
    } catch (error) {
      if (detailsOf(error)) return undefined;
      throw error;
    }
  };
}

/** The entry with all that would follow from it. */
export const previewEntry: Preview<Receipt & { file: PourFile }> = previewBy(applyEntry);

/** Only the entry's own record and verdict, which is quicker. */
export const previewRecord: Preview<PlantRecord> = previewBy((file, entry, writing) =>
  draftRecord(kindNamed(entry.kind) as PourKind, entry, file, writing),
);
