import { type Definition, DEFINITION_KINDS, definitionIdsIn } from '@castbook/records';
import type { Queries } from '../platform/database/database';

export const DEFINITION_COLUMNS = {
  id: true,
  kind: true,
  name: true,
  projectId: true,
  retired: true,
  recordId: true,
  data: true,
} as const;

const STANDING_KINDS = DEFINITION_KINDS.filter((kind) => kind.standing).map((kind) => kind.name);

/** The plant's definitions with these ids, and all that they name in turn. */
export async function loadReferenced(
  db: Queries,
  plantId: string,
  ids: string[],
): Promise<Definition[]> {
  const asked = new Set<string>();
  const loaded: Definition[] = [];
  let wanted = ids;
  while (wanted.length > 0) {
    wanted.forEach((id) => asked.add(id));
    const found = await db.definition.findMany({
      where: { plantId, id: { in: wanted } },
      select: DEFINITION_COLUMNS,
    });
    loaded.push(...found);
    wanted = definitionIdsIn(found).filter((id) => !asked.has(id));
  }
  return loaded;
}

/** As `loadReferenced`, with the standing definitions of the plant and of the projects reached. */
export async function loadDefinitions(
  db: Queries,
  plantId: string,
  ids: string[],
): Promise<Definition[]> {
  const referenced = await loadReferenced(db, plantId, ids);
  const projectIds = referenced.filter(({ kind }) => kind === 'project').map(({ id }) => id);
  const standing = await db.definition.findMany({
    where: {
      plantId,
      kind: { in: STANDING_KINDS },
      OR: [{ projectId: null }, { projectId: { in: projectIds } }],
    },
    select: DEFINITION_COLUMNS,
    orderBy: { createdAt: 'asc' },
  });
  return [...referenced, ...standing];
}
