import { Problem } from '@castbook/contracts';
import {
  type Definition,
  type DefinitionKind,
  isLabKind,
  kindNamed,
  markKind,
  pieceKind,
} from '@castbook/records';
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
  const key = keyOf(scoped(definition));
  const holder = await db.definition.findUnique({
    where: { plantId_kind_key: { plantId, kind: kind.name, key } },
    select: { id: true },
  });
  if (!holder || holder.id === definition.id) return;

  const entries = Object.entries(definition.data as object);
  const field = entries.find(([, value]) => value === definition.name)?.[0] ?? 'name';
  const message = `${kind.title} "${definition.name}" exists already. To renew or change it, edit that one.`;
  throw new Problem('conflict', message, { field });
}

/** A project's code is unique in the plant, although it lies on its own chain. Lab records share names. */
function scoped(definition: Definition): Definition {
  if (isLabKind(kindNamed(definition.kind))) return { ...definition, name: definition.id };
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

  if (kind === pieceKind.name && projectId) await indexPiece(db, plantId, projectId, definition);
}

async function indexPiece(
  db: Queries,
  plantId: string,
  projectId: string,
  { id, name, retired, data }: Definition,
): Promise<void> {
  const status = retired ? 'retired' : 'to-cast';
  const before = await db.piece.findUnique({ where: { id }, select: { name: true } });
  if (!before) {
    const { markId } = data as { markId: string };
    await db.piece.create({ data: { id, plantId, projectId, markId, name, status } });
    return;
  }
  // A piece on a pour has its status from that pour.
  await db.piece.updateMany({ where: { id, pourId: null }, data: { status } });
  if (before.name === name) return;
  const formerNames = { push: before.name.toLowerCase() };
  await db.piece.update({ where: { id }, data: { name, formerNames } });
}

/** The unfinished pours whose rows in the lists may depend on a definition. */
export async function poursResting(
  db: Queries,
  plantId: string,
  kind: DefinitionKind,
  { id, projectId }: Definition,
): Promise<string[]> {
  let reach: Prisma.PourWhereInput = { uses: { some: { definitionId: id } } };
  if (kind === markKind) reach = { uses: { some: { definition: { piece: { markId: id } } } } };
  else if (projectId && kind !== pieceKind) reach = { projectIds: { has: projectId } };
  else if (kind.standing) reach = {};

  const pours = await db.pour.findMany({
    where: { plantId, stage: { notIn: ['complete', 'cancelled'] }, ...reach },
    select: { id: true },
    orderBy: { id: 'asc' },
  });
  return pours.map((pour) => pour.id);
}
