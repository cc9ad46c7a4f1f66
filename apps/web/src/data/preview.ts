import { detailsOf, type Actor, type Entry } from '@castbook/contracts';
import { applyEntry, parseEntry, type PourFile, type Receipt } from '@castbook/records';
import { withWhatIsNamed } from './definitions';
import { now } from './use-now';

/** What the server will make of an entry, worked out here. Undefined while it would be refused. */
export function previewEntry(
  file: PourFile,
  entry: Entry,
  { id, name, role }: Actor,
): (Receipt & { file: PourFile }) | undefined {
  try {
    const parsed = parseEntry({ ...entry, pourId: file.id, confirmed: true });
    const writing = { author: { id, name, role }, receivedAt: now() };
    return applyEntry(withWhatIsNamed(file, parsed), parsed, writing);
  } catch (error) {
    if (detailsOf(error)) return undefined;
    throw error;
  }
}
