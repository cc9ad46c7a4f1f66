import type { Entry } from '@castbook/contracts';
import {
  definitionFrom,
  definitionIdsIn,
  Definitions,
  draftDefinition,
  originalIdOf,
  type Definition,
  type DefinitionKind,
  type Writing,
} from '@castbook/records';
import type { Queries } from '../database/database';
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

export async function writeDefinition(
  db: Queries,
  plantId: string,
  kind: DefinitionKind,
  entry: Entry,
  writing: Writing,
): Promise<{ record: StoredRecord; definition: Definition }> {
  const revised = entry.corrects && (await recordWithId(db, entry.corrects.recordId));
  const ids = [...definitionIdsIn([entry]), ...(revised ? [originalIdOf(revised)] : [])];
  const definitions = new Definitions(await loadDefinitions(db, plantId, ids));

  const draft = draftDefinition(kind, entry, { ...writing, plantId, definitions });
  const definition = definitionFrom(kind, draft, definitions);
  await refuseTakenName(db, plantId, kind, definition);

  const records = await sealRecords(db, [draft]);
  await insertRecords(db, plantId, records);
  await indexDefinition(db, plantId, definition, writing.receivedAt);
  return { record: records[0] as StoredRecord, definition };
}
