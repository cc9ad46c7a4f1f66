import type { Entry } from '@castbook/contracts';
import {
  type Definition,
  definitionFrom,
  definitionIdsIn,
  type DefinitionKind,
  Definitions,
  type DefinitionWriting,
  draftDefinition,
  originalIdOf,
  type PlantRecord,
  type Writing,
} from '@castbook/records';
import type { Queries } from '../platform/database/database';
import { indexDefinition, refuseTakenName } from './index-definition';
import { loadDefinitions } from './load-definitions';
import { insertRecords, recordWithId, type StoredRecord } from './rows';
import { sealRecords } from './seal-records';

/** Takes the lock on the plant's and its projects' chains. */
export async function lockDefinitions(db: Queries, plantId: string): Promise<void> {
  const lock = `definitions ${plantId}`;
  await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${lock}, 0))`;
}

/** Outdates every cached copy. Until the commit, no nonconformance can take a number. */
export async function outdateDefinitions(db: Queries, plantId: string): Promise<void> {
  await db.$executeRaw`
    UPDATE "Plant" SET "definitionsVersion" = "definitionsVersion" + 1 WHERE id = ${plantId}::uuid`;
}

type Naming = Writing & Pick<DefinitionWriting, 'pieceFiles'>;

/** Admits an entry against the definitions that are stored, and writes nothing. */
export async function draftAgainstStored(
  db: Queries,
  plantId: string,
  kind: DefinitionKind,
  entry: Entry,
  writing: Naming,
): Promise<{ draft: PlantRecord; definition: Definition; before?: Definition }> {
  const revised = entry.corrects && (await recordWithId(db, entry.corrects.recordId));
  const ids = [...definitionIdsIn([entry]), ...(revised ? [originalIdOf(revised)] : [])];
  const definitions = new Definitions(await loadDefinitions(db, plantId, ids));
  const draft = draftDefinition(kind, entry, {
    ...writing,
    plantId,
    definitions,
    corrected: revised,
  });
  const definition = definitionFrom(kind, draft, definitions);
  return { draft, definition, before: definitions.withId(definition.id) };
}

export async function writeDefinition(
  db: Queries,
  plantId: string,
  kind: DefinitionKind,
  entry: Entry,
  writing: Naming,
): Promise<{ record: StoredRecord; definition: Definition }> {
  const { draft, definition } = await draftAgainstStored(db, plantId, kind, entry, writing);
  await refuseTakenName(db, plantId, kind, definition);

  const records = await sealRecords(db, [draft]);
  await insertRecords(db, plantId, records);
  await indexDefinition(db, plantId, definition, writing.receivedAt);
  return { record: records[0] as StoredRecord, definition };
}
