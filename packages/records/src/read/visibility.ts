import { maySee, type Actor } from '@castbook/contracts';
import { attachmentsIn, Definitions, PourFile, referencesIn, type PlantRecord } from '../core';
import { kindNamed } from '../features';
import { lineOf } from '../pours';

/** The ids of the definitions that these records or definitions name. */
export function definitionIdsIn(items: { kind: string; data: unknown }[]): string[] {
  const references = items.flatMap(({ kind, data }) => referencesIn(kindNamed(kind), data));
  return [...new Set(references.map((reference) => reference.id))];
}

export function contentOf({ kind, body }: PlantRecord): { kind: string; data: unknown } {
  return { kind, data: body.data };
}

/** The file without anything of other projects. Undefined if none of the pour is theirs to see. */
export function fileSeenBy(actor: Pick<Actor, 'projectIds'>, file: PourFile): PourFile | undefined {
  if (actor.projectIds === null) return file;
  if (!lineOf(file).some((piece) => maySee(actor, piece.project.id))) return undefined;

  const records = file.records.filter((record) => maySee(actor, record.projectId));
  const definitions = file.definitions.list.filter((each) => maySee(actor, each.projectId));
  const hashes = records.flatMap(({ kind, body }) => attachmentsIn(kindNamed(kind), body.data));
  const bulk = Object.entries(file.bulk).filter(([key]) => hashes.some(({ hash }) => hash === key));
  return new PourFile({
    id: file.id,
    plant: file.plant,
    records,
    definitions: new Definitions(definitions),
    bulk: Object.fromEntries(bulk),
  });
}
