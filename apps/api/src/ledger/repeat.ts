import { Problem, type Actor, type Entry } from '@castbook/contracts';
import { canonicalJson } from '@castbook/ledger';
import { kindNamed, type PlantRecord } from '@castbook/records';

export function idInUse(): Problem {
  return new Problem('conflict', 'Another entry has this id already.', { field: 'id' });
}

/** An entry that is sent again must say exactly what it said the first time. */
export function refuseUnlessRepeat(entry: Entry, actor: Actor, first: PlantRecord): void {
  const { corrects, data, pourId } = first.body;
  const keepsItsTime = kindNamed(entry.kind).permission !== 'decide';
  const isRepeat =
    first.kind === entry.kind &&
    first.author.id === actor.id &&
    pourId === entry.pourId &&
    (!keepsItsTime || (entry.measuredAt ?? first.measuredAt) === first.measuredAt) &&
    corrects?.recordId === entry.corrects?.recordId &&
    corrects?.reason === entry.corrects?.reason &&
    corrects?.withdrawn === entry.corrects?.withdrawn &&
    (corrects?.withdrawn || canonicalJson(data) === canonicalJson(entry.data));
  if (!isRepeat) throw idInUse();
}
