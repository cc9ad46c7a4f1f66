import { recentInLab } from '@/data/offline/kept-answers';
import { draftLabRecord, labQueueOf } from '@/data/offline/lab-entries';
import { entriesOfPour } from '@/data/offline/outbox';
import { noteDefinitions } from '@/data/offline/seen-definitions';
import type { Queued } from '@/data/offline/storage';
import type { Fetched } from '@/ui/states';
import { type Actor, detailsOf, type Entry } from '@castbook/contracts';
import {
  byTimeMeasured,
  Definitions,
  type LabKind,
  originalIdOf,
  type PlantRecord,
  subjectOf,
} from '@castbook/records';
import { useQuery } from '@tanstack/react-query';
import type * as z from 'zod/mini';
import { useActor } from './session';
import { useApi } from './use-api';

export interface LabRecords<Data> {
  /** The latest first, with those that wait on this device. */
  records: PlantRecord<Data>[];
  definitions: Definitions;
  /** There are older ones, which `GET /lab/records` gives. */
  hasMore: boolean;
}

/** Until a list that was read after its answer holds it, an entry is shown as the tablet made it. */
function isAhead({ state, answer }: Queued, listedAt: string): boolean {
  return state === 'sent' && answer ? answer.receivedAt >= listedAt : state === 'waiting';
}

/** This device's lab entries that a list which was read at `listedAt` cannot hold. */
export function useLabEntriesAhead(listedAt = ''): Queued[] {
  const queue = labQueueOf(useActor());
  const { data: queued = [] } = useQuery({
    queryKey: ['outbox', 'pour', queue],
    queryFn: () => entriesOfPour(queue),
    structuralSharing: false,
  });
  return queued.filter((each) => isAhead(each, listedAt));
}

/** The recent lab records of a kind, online or not. With `subjectId`, those of one stockpile or instrument. */
export function useLabRecords<Schema extends z.ZodMiniType>(
  kind: LabKind<Schema>,
  subjectId?: string,
): Fetched<LabRecords<z.output<Schema>>> {
  const { data: page, error, refetch } = useApi('/lab/records', recentInLab(kind));
  const queued = useLabEntriesAhead(page?.asOf);
  noteDefinitions(page?.referenced);
  if (!page) return { data: undefined, error, refetch };

  const held = new Set(page.items.map(originalIdOf));
  const ahead = queued.filter((each) => each.entry.kind === kind.name && !held.has(each.id));
  const records = [...page.items, ...ahead.flatMap(({ drafts }) => drafts)]
    .filter((record) => !subjectId || subjectOf(kind, record) === subjectId)
    .sort((a, b) => byTimeMeasured(b, a)) as PlantRecord<z.output<Schema>>[];
  const definitions = new Definitions([
    ...ahead.flatMap((each) => each.definitions),
    ...page.referenced,
  ]);
  return { data: { records, definitions, hasMore: page.hasMore }, error, refetch };
}

/** What the server will make of a lab entry. Undefined while it would be refused. */
export function previewLabRecord(entry: Entry, actor: Actor): PlantRecord | undefined {
  try {
    return draftLabRecord({ ...entry, corrects: undefined, confirmed: true }, actor);
  } catch (error) {
    if (detailsOf(error)) return undefined;
    throw error;
  }
}
