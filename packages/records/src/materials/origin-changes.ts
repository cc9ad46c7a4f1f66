import { type Instant, say } from '@castbook/engine';
import { type Definition, type PlantRecord, type PourFile, reasonOf, type Remark } from '../core';
import { basisTimeOf, placingKind, reaches } from '../pours';
import { stressingSheetKind } from '../stressing';
import { steelUseKind } from './kinds';
import { type Countries, countriesInWords, originOf } from './names';

export type Steel = Definition<Countries & { heat?: string; certificate?: string }>;

type Naming = PlantRecord<{ packId?: string; lotIds?: string[] }>;

function idsIn({ body: { data } }: Naming): string[] {
  return data.packId ? [data.packId] : (data.lotIds ?? []);
}

/** The earliest time that any entry gives, so that moving or delaying the placing hides no change. */
function castAt(file: PourFile): Instant | undefined {
  const times = file.ever(placingKind).map(({ measuredAt }) => measuredAt);
  return [...times, basisTimeOf(file)].sort()[0];
}

function inWords(data: Steel['data']): string {
  return `heat ${data.heat}, ${countriesInWords(data)}`;
}

function edits(steel: Steel, usedAt: Instant, cast?: Instant): Remark[] {
  const versions = steel.versions ?? [];
  return versions.flatMap(({ data, receivedAt: at, author, reason = '' }, index): Remark[] => {
    const before = versions[index - 1]?.data;
    if (!before || at <= usedAt || inWords(before) === inWords(data)) return [];
    const isCleared = originOf(before) === 'foreign' && originOf(data) !== 'foreign';
    const change = `It read ${inWords(before)}. It was changed to ${inWords(data)}.`;
    return [
      {
        title: 'Steel’s origin edited after its use',
        detail: say`${steel.name}, ${{ at }}. ${change} ${author.name}: ${reasonOf({ reason })}`,
        isException: isCleared && cast !== undefined && at > cast,
      },
    ];
  });
}

function removals(steel: Steel, namings: Naming[], file: PourFile, cast: Instant): Remark[] {
  const removal = file.records.findLast(({ body }) =>
    namings.some(({ id }) => id === body.corrects?.recordId),
  );
  if (!removal?.body.corrects || removal.receivedAt <= cast) return [];
  const { author, receivedAt: at } = removal;
  return [
    {
      title: 'Steel taken off the record after casting',
      detail: say`${steel.name} (${countriesInWords(steel.data)}), ${{ at }}. ${author.name}: ${reasonOf(removal.body.corrects)}`,
      isException: originOf(steel.data) !== 'domestic',
    },
  ];
}

function lateAdditions(steel: Steel, first: Naming, cast: Instant): Remark[] {
  // Tendons are pulled after casting, and an entry made in time may wait on a tablet.
  const isTendon = first.kind === stressingSheetKind.name && first.subject.startsWith('piece:');
  const at = first.body.enteredAt ?? first.receivedAt;
  if (isTendon || at <= cast) return [];
  const detail = say`${steel.name}, by ${first.author.name}, ${{ at }}.`;
  return [{ title: 'Steel recorded after casting', detail }];
}

/**
 * Each change to what a piece's steel is, or to where it came from. Filling in a blank is a note.
 * A change that clears a cast piece of steel that stood against it is an exception.
 */
export function originChangesOf({ whole: file }: PourFile, pieceId: string): Remark[] {
  const cast = castAt(file);
  const all: Naming[] = [...file.ever(stressingSheetKind), ...file.ever(steelUseKind)];
  const entries = all.filter(
    (entry) => reaches(file, entry, pieceId) && !entry.body.corrects?.withdrawn,
  );
  return [...new Set(entries.flatMap(idsIn))].flatMap((id) => {
    const steel = file.definitions.withId(id) as Steel | undefined;
    const namings = entries.filter((entry) => idsIn(entry).includes(id));
    const [first] = namings;
    if (!steel || !first) return [];
    const usedAt = first.measuredAt < first.receivedAt ? first.measuredAt : first.receivedAt;
    if (namings.some((entry) => file.isCurrent(entry))) {
      return [...(cast ? lateAdditions(steel, first, cast) : []), ...edits(steel, usedAt, cast)];
    }
    const removed = cast ? removals(steel, namings, file, cast) : [];
    return removed.length > 0 ? [...edits(steel, usedAt, cast), ...removed] : [];
  });
}
