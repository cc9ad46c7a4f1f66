import { type Entry, Problem } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import {
  type Definition,
  type DefinitionKind,
  Definitions,
  originalIdOf,
  type PlantRecord,
  type PourFile,
  versionOf,
} from '../core';
import { kindNamed } from '../features';
import { pieceKind } from '../projects';
import {
  confirmedDoubts,
  implausibleIn,
  refuseUnknownReferences,
  timeMeasured,
  type Writing,
} from './admission';
import { admitPieceName } from './piece-name';

export interface DefinitionWriting extends Writing {
  plantId: string;
  /** What the data refers to, the standing definitions, and the one being revised. */
  definitions: Definitions;
  /** The record that the entry revises. */
  corrected?: PlantRecord;
  /** For a piece: the file of its own last pour, and that of any piece that once had its name. */
  pieceFiles?: PourFile[];
}

function revised(kind: DefinitionKind, entry: Entry, known: Definitions): Definition | undefined {
  if (!entry.corrects) return undefined;
  if (entry.corrects.withdrawn) throw new Refusal('corrects.withdrawn', 'Retire it instead.');
  const { recordId } = entry.corrects;
  const before = known.list.find((each) => each.recordId === recordId && each.kind === kind.name);
  if (before) return before;
  const message = `Someone else has just changed this ${kind.title.toLowerCase()}. Open it again.`;
  throw new Problem('conflict', message);
}

/** What the lists hold for a definition's latest record. */
export function definitionFrom(
  kind: DefinitionKind,
  record: PlantRecord,
  definitions: Definitions,
): Definition {
  const { data, corrects } = record.body;
  return {
    id: corrects?.originalId ?? record.id,
    kind: kind.name,
    name: kind.nameOf(data, definitions),
    projectId: record.projectId,
    retired: (data as { retired?: boolean }).retired === true,
    recordId: record.id,
    data,
  };
}

/** Turns an entry, whose `data` has been parsed, into the record of a new or revised definition. */
export function draftDefinition(
  kind: DefinitionKind,
  entry: Entry,
  writing: DefinitionWriting,
): PlantRecord {
  const { definitions, plantId, author, receivedAt } = writing;
  const { data, corrects } = entry;
  const before = revised(kind, entry, definitions);
  refuseUnknownReferences(kind, data, definitions);
  kind.admit?.(data, definitions, before);
  if (kind === pieceKind) admitPieceName(entry, before, writing);
  if (!before) kind.admitSignature?.(data, author, receivedAt);

  const projectId = kind.projectOf?.(data, definitions, before?.id ?? entry.id) ?? null;
  if (before && before.projectId !== projectId) {
    throw new Refusal('projectId', 'This cannot move to another project.');
  }

  // A lab record's correction is of the same test, and so keeps its time.
  const measuredAt = timeMeasured(entry, writing, kind.lab && writing.corrected?.measuredAt);
  return {
    id: entry.id,
    subject: projectId ? `project:${projectId}` : `plant:${plantId}`,
    kind: kind.name,
    projectId,
    author,
    device: entry.device ?? null,
    measuredAt,
    receivedAt,
    body: {
      data,
      corrects: before && corrects && { ...corrects, originalId: before.id },
      confirmedDoubts: confirmedDoubts(entry, [
        ...(kind.doubts?.(data, before) ?? []),
        ...implausibleIn(kind, data),
      ]),
      ...(kind.lab && {
        clockCorrectionSeconds: entry.clockCorrectionSeconds,
        enteredAt: entry.enteredAt,
        judgement: kind.lab.judge?.(data, definitions, measuredAt),
      }),
    },
  };
}

/** The definitions that these records make, each with its history. They are in order of arrival. */
export function definitionsFrom(records: PlantRecord[]): Definitions {
  const histories = new Map<string, PlantRecord[]>();
  for (const record of records) {
    const id = originalIdOf(record);
    histories.set(id, [...(histories.get(id) ?? []), record]);
  }
  const none = new Definitions([]);
  return new Definitions(
    [...histories.values()].flatMap((history): Definition[] => {
      const [first, latest] = [history[0], history.at(-1)];
      const kind = latest && kindNamed(latest.kind);
      if (!first || !latest || kind?.scope !== 'definition') return [];
      const versions = history.length > 1 ? history.map(versionOf) : undefined;
      return [{ ...definitionFrom(kind, latest, none), since: first.receivedAt, versions }];
    }),
  );
}
