import { Problem } from '@castbook/contracts';
import { type Definition, type DefinitionKind, pieceKind } from '@castbook/records';
import type { Prisma, Queries } from '../platform/database/database';

export function keyOf({ projectId, name }: Pick<Definition, 'projectId' | 'name'>): string {
  return `${projectId ?? ''}/${name.toLowerCase()}`;
}

export async function refuseTakenName(
  db: Queries,
  plantId: string,
  kind: DefinitionKind,
  definition: Definition,
): Promise<void> {
  // A project's code is unique in the plant, although it lies on the project's own chain.
  const key = keyOf(scoped(definition));
  const holder = await db.definition.findUnique({
    where: { plantId_kind_key: { plantId, kind: kind.name, key } },
    select: { id: true },
  });
  if (!holder || holder.id === definition.id) return;

  const entries = Object.entries(definition.data as object);
  const field = entries.find(([, value]) => value === definition.name)?.[0] ?? 'name';
  const message = `${kind.title} "${definition.name}" exists already.`;
  throw new Problem('conflict', message, { field });
}

function scoped(definition: Definition): Definition {
  return definition.projectId === definition.id ? { ...definition, projectId: null } : definition;
}

export async function indexDefinition(
  db: Queries,
  plantId: string,
  definition: Definition,
  createdAt: string,
): Promise<void> {
  const { id, kind, name, projectId, retired, recordId } = definition;
  const data = definition.data as Prisma.InputJsonObject;
  const row = {
    id,
    kind,
    name,
    projectId,
    retired,
    recordId,
    data,
    key: keyOf(scoped(definition)),
  };
  await db.definition.upsert({
    where: { id },
    create: { ...row, plantId, createdAt },
    update: row,
  });

  if (definition.kind !== pieceKind.name || !projectId) return;
  const { markId } = definition.data as { markId: string };
  const create = { id, plantId, projectId, markId, name, status: 'to-cast' };
  const before = await db.piece.findUnique({ where: { id }, select: { name: true } });
  if (!before) await db.piece.create({ data: create });
  else if (before.name !== name) {
    const formerNames = { push: before.name.toLowerCase() };
    await db.piece.update({ where: { id }, data: { name, formerNames } });
  }
}

/** The unfinished pours whose rows in the lists may depend on a definition. */
export async function poursResting(
  db: Queries,
  plantId: string,
  kind: DefinitionKind,
  { id, projectId }: Definition,
): Promise<string[]> {
  let reach: Prisma.PourWhereInput = { uses: { some: { definitionId: id } } };
  if (projectId && kind !== pieceKind) reach = { projectIds: { has: projectId } };
  else if (kind.standing) reach = {};

  const pours = await db.pour.findMany({
    where: { plantId, stage: { notIn: ['complete', 'cancelled'] }, ...reach },
    select: { id: true },
    orderBy: { id: 'asc' },
  });
  return pours.map((pour) => pour.id);
}
