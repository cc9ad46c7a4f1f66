import { Problem, type Entry } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import type { Definition, DefinitionKind, Definitions, PlantRecord } from '../core';
import {
  confirmedDoubts,
  implausibleIn,
  refuseUnknownReferences,
  timeMeasured,
  type Writing,
} from './admission';

export interface DefinitionWriting extends Writing {
  plantId: string;
  /** What the data refers to, the standing definitions, and the one being revised. */
  definitions: Definitions;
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
  if (!before) kind.admitSignature?.(data, author, receivedAt);

  const projectId = kind.projectOf?.(data, definitions, before?.id ?? entry.id) ?? null;
  if (before && before.projectId !== projectId) {
    throw new Refusal('projectId', 'This cannot move to another project.');
  }

  return {
    id: entry.id,
    subject: projectId ? `project:${projectId}` : `plant:${plantId}`,
    kind: kind.name,
    projectId,
    author,
    device: entry.device ?? null,
    measuredAt: timeMeasured(entry, writing),
    receivedAt,
    body: {
      data,
      corrects: before && corrects && { ...corrects, originalId: before.id },
      confirmedDoubts: confirmedDoubts(entry, implausibleIn(kind, data)),
    },
  };
}
