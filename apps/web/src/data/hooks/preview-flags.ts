import type { Actor, Entry } from '@castbook/contracts';
import type { Phrase } from '@castbook/engine';
import { flagsOf, kindNamed, type PourFile } from '@castbook/records';
import { now } from '@/data/offline/clock';
import { withWhatIsNamed } from '@/data/offline/seen-definitions';

/** What an entry will be flagged with, said before the work is typed in. */
export function previewFlags(file: PourFile, entry: Entry, author: Actor): Phrase[] {
  const kind = kindNamed(entry.kind);
  if (kind.scope !== 'pour') return [];
  const corrects = entry.corrects && file.record(entry.corrects.recordId);
  const typedTime = entry.measuredAt?.endsWith('Z') ? entry.measuredAt : undefined;
  const measuredAt = typedTime ?? corrects?.measuredAt ?? now();
  return flagsOf({ ...entry, author, measuredAt, corrects }, kind, withWhatIsNamed(file, entry));
}
