import { say, type Phrase } from '@castbook/engine';
import { originalIdOf, type PlantRecord, type PourFile } from '../core';
import { kindNamed } from '../features';
import { placedAt, type LinePiece } from '../pours';
import { describeData } from '../read';

/** These ask nothing of a piece. */
const HARMLESS_FIELDS = ['retired', 'code', 'name', 'owner'];

/** A longer value, such as a pattern of strands, is named and not quoted. */
const MOST_PARTS_QUOTED = 5;

function valuesOf(file: PourFile, { kind, body }: PlantRecord): Map<string, Phrase> {
  const details = describeData(kindNamed(kind), body.data, file.definitions);
  const asked = details.filter(({ name }) => !HARMLESS_FIELDS.includes(name));
  return new Map(asked.map(({ title, value }) => [title, value]));
}

function changesBetween(file: PourFile, before: PlantRecord, after: PlantRecord): Phrase {
  const [old, revised] = [valuesOf(file, before), valuesOf(file, after)];
  return [...new Set([...old.keys(), ...revised.keys()])].flatMap((title) => {
    const was = old.get(title) ?? ['not set'];
    const now = revised.get(title) ?? ['not set'];
    if (JSON.stringify(was) === JSON.stringify(now)) return [];
    const isLong = Math.max(was.length, now.length) > MOST_PARTS_QUOTED;
    return isLong ? say`${title}: changed. ` : say`${title}: was ${was}, now ${now}. `;
  });
}

/**
 * What a piece must meet is read from today's mark and project, so a strength that was lowered after
 * the pour would show nowhere in its own entries. `revisions` holds every version of those two.
 */
export function revisedSinceCast(
  file: PourFile,
  { mark, project }: LinePiece,
  revisions: PlantRecord[],
): Phrase[] {
  const placed = placedAt(file);
  return revisions.flatMap((record) => {
    const { corrects } = record.body;
    const revised = [mark, project].find(({ id }) => id === originalIdOf(record));
    if (!placed || !corrects || !revised || record.receivedAt <= placed) return [];
    const before = revisions.find(({ id }) => id === corrects.recordId);
    const changes = before ? changesBetween(file, before, record) : [];
    if (changes.length === 0) return [];
    const what = `${kindNamed(record.kind).title} ${revised.name}`;
    const when = { at: record.receivedAt };
    return [say`${what}, ${when}. ${changes}${record.author.name}: ${corrects.reason}`];
  });
}
