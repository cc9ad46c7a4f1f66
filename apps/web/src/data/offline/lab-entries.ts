import { type Actor, type Entry, Problem } from '@castbook/contracts';
import { canonicalJson } from '@castbook/ledger';
import {
  definitionIdsIn,
  draftDefinition,
  kindNamed,
  type LabKind,
  parseEntry,
  type PlantRecord,
} from '@castbook/records';
import { now, readClock, timeOf } from './clock';
import { timed } from './judge-here';
import { enqueue, entriesOfPour } from './outbox';
import { seenDefinitions } from './seen-definitions';
import type { Queued } from './storage';

/** The outbox files an entry under its pour, and a lab record under its plant. */
export function labQueueOf({ plant }: Actor): string {
  return plant.id;
}

/** Admits and judges a new lab record as the server will, and throws what the server would. */
export function draftLabRecord(entry: Entry, { id, name, role, plant }: Actor): PlantRecord {
  return draftDefinition(kindNamed(entry.kind) as LabKind, parseEntry(entry), {
    author: { id, name, role },
    receivedAt: now(),
    plantId: plant.id,
    definitions: seenDefinitions(),
  });
}

function recordOfRepeat({ drafts: [first] }: Queued, entry: Entry): PlantRecord {
  if (first && canonicalJson(first.body.data) === canonicalJson(parseEntry(entry).data))
    return first;
  throw new Problem('conflict', 'This was saved already, with other values.', { field: 'id' });
}

/** When this returns, the entry is on the disk, and waits to be sent. */
export async function queueLabEntry(typed: Entry, actor: Actor): Promise<PlantRecord> {
  const earlier = (await entriesOfPour(labQueueOf(actor))).find(({ id }) => id === typed.id);
  if (earlier) return recordOfRepeat(earlier, typed);

  const reading = readClock();
  const savedAt = timeOf(reading);
  const { entry, clock } = timed({ enteredAt: savedAt, ...typed }, undefined, reading);
  const record = draftLabRecord(entry, actor);
  const known = seenDefinitions();
  const definitions = definitionIdsIn([entry]).flatMap((id) => known.withId(id) ?? []);
  await enqueue({
    ...{ id: entry.id, state: 'waiting', isNews: 0, entry, savedAt, clock, definitions },
    author: record.author,
    plantId: actor.plant.id,
    pourId: labQueueOf(actor),
    title: [kindNamed(entry.kind).title, definitions[0]?.name].filter(Boolean).join(': '),
    pourName: '',
    drafts: [record],
    verdict: record.body.judgement?.verdict,
  });
  return record;
}
