import {
  contentOf,
  definitionIdsIn,
  type IndexRows,
  indexRowsOf,
  type PourFile,
} from '@castbook/records';
import { isDeepStrictEqual } from 'node:util';
import type { Queries } from '../platform/database/database';

interface Keys {
  pourId: string;
  plantId: string;
}

/** Raise this whenever the same records would give other rows. */
export const LISTS_VERSION = 3;

async function indexPieces(db: Queries, { pourId }: Keys, rows: IndexRows): Promise<void> {
  await db.piece.updateMany({
    where: { pourId, id: { notIn: rows.pieces.map((row) => row.id) } },
    data: { pourId: null, formerPourId: pourId, yardLocation: null },
  });
  const written = new Set<string>();
  for (const { id, status, yardLocation } of rows.pieces) {
    if (written.has(id)) continue;
    const alike = rows.pieces.filter(
      (row) => row.status === status && row.yardLocation === yardLocation,
    );
    alike.forEach((row) => written.add(row.id));
    await db.piece.updateMany({
      where: { id: { in: alike.map((row) => row.id) } },
      data: { pourId, status, yardLocation, formerPourId: null },
    });
  }
  for (const { id, status } of rows.formerPieces) {
    await db.piece.updateMany({ where: { id, pourId: null }, data: { status } });
    await db.piece.updateMany({
      where: { id, pourId: null, formerPourId: null },
      data: { formerPourId: pourId },
    });
  }
}

async function indexUses(db: Queries, file: PourFile, before?: PourFile): Promise<void> {
  const known = before?.records.length ?? 0;
  const added = definitionIdsIn(file.records.slice(known).map(contentOf));
  if (added.length === 0) return;
  await db.$executeRaw`
    -- prepared insert-uses
    INSERT INTO "PourUse" ("pourId", "definitionId")
    SELECT ${file.id}::uuid, unnest(${added}::uuid[]) ON CONFLICT DO NOTHING`;
}

/** Brings the lists into line with a pour's file. With `before`, only what has changed. */
export async function indexPour(db: Queries, file: PourFile, before?: PourFile): Promise<void> {
  const rows = indexRowsOf(file);
  const old = before?.records.length ? indexRowsOf(before) : undefined;
  const changed = (part: keyof IndexRows): boolean => !isDeepStrictEqual(rows[part], old?.[part]);
  const keys = { pourId: file.id, plantId: file.plant.id };
  const { pourId, plantId } = keys;

  if (changed('pour')) {
    // Only a pour that is written whole is known to follow today's rules in every list.
    const update = { ...rows.pour, listsVersion: old ? undefined : LISTS_VERSION };
    await db.pour.upsert({
      where: { id: pourId },
      create: { id: pourId, plantId, ...update },
      update,
    });
  }
  if (changed('pieces') || changed('formerPieces')) await indexPieces(db, keys, rows);
  for (const row of changed('nonconformances') ? rows.nonconformances : []) {
    const create = { ...keys, ...row };
    await db.nonconformance.upsert({ where: { id: row.id }, create, update: row });
  }
  if (changed('dueWork')) {
    await db.dueWork.deleteMany({ where: { pourId } });
    await db.dueWork.createMany({ data: rows.dueWork.map((row) => ({ ...keys, ...row })) });
  }
  await indexUses(db, file, before);
}
