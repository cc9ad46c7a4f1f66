import type { Actor } from '@castbook/contracts';
import { PourFile, referencesIn, type PlantRecord } from '../core';
import { kindNamed } from '../features';
import { fileOfProjects } from '../pours';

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
  return actor.projectIds === null ? file : fileOfProjects(file, actor.projectIds);
}
