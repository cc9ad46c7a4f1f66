import type { modelImportSchema } from '@castbook/contracts';
import { type Mark, markKind, modelImportKind, type Piece } from '@castbook/records';
import type * as z from 'zod/mini';
import type { Attachments } from '../../ledger/attachments';
import { DEFINITION_COLUMNS } from '../../ledger/load-definitions';
import type { Queries } from '../../platform/database/database';
import type { ProjectDesign, Reading } from './plan-marks';

export async function loadPieces(db: Queries, projectId: string): Promise<ProjectDesign['pieces']> {
  const rows = await db.piece.findMany({
    where: { projectId },
    orderBy: { name: 'asc' },
    select: { pourId: true, definition: { select: DEFINITION_COLUMNS } },
  });
  const pieces = rows.map(({ pourId, definition }) => ({
    ...(definition as Piece),
    isOnPour: pourId !== null,
  }));
  const replaced = new Set(pieces.map(({ data }) => data.replacesId));
  return pieces.filter(({ id }) => !replaced.has(id));
}

export async function loadDesign(
  db: Queries,
  attachments: Attachments,
  where: { plantId: string; projectId: string },
): Promise<ProjectDesign> {
  const marks = await db.definition.findMany({
    where: { ...where, kind: markKind.name },
    select: DEFINITION_COLUMNS,
    orderBy: { name: 'asc' },
  });
  const last = await db.ledgerEntry.findFirst({
    where: { subject: `project:${where.projectId}`, kind: modelImportKind.name },
    orderBy: { position: 'desc' },
  });
  const body = last?.body as { data: z.output<typeof modelImportSchema> } | undefined;
  const reading = body ? await attachments.json(where.plantId, body.data.reading, db) : {};
  return {
    marks: marks as unknown as Mark[],
    pieces: await loadPieces(db, where.projectId),
    reading: reading as Reading,
  };
}
