import type { Entry, setLinkSchema } from '@castbook/contracts';
import { addHours, quantity } from '@castbook/engine';
import {
  mixKind,
  placedAt,
  planOf,
  type PourFile,
  pourPlanKind,
  referencesIn,
  setLinkKind,
} from '@castbook/records';
import type * as z from 'zod/mini';
import type { Queries } from '../platform/database/database';
import type { PourFiles } from './pour-files';

/** Covers any calendar day. The files themselves say which pours are of the same one. */
const ABOUT_A_DAY = quantity(25, 'h');

/** What a parsed entry says, if it starts the use of another pour's set. */
export function newLinkIn(entry: Entry): z.output<typeof setLinkSchema> | undefined {
  const isNew = entry.kind === setLinkKind.name && !entry.corrects;
  return isNew ? (entry.data as z.output<typeof setLinkSchema>) : undefined;
}

/** The other pours of a pour's mix that were placed at about its time. They are not locked. */
export async function poursCastWith(
  db: Queries,
  files: PourFiles,
  file: PourFile,
): Promise<PourFile[]> {
  const at = placedAt(file);
  if (!at) return [];
  const mixIds = referencesIn(pourPlanKind, planOf(file))
    .filter(({ kind }) => kind === mixKind.name)
    .map(({ id }) => id);
  const rows = await db.pour.findMany({
    where: {
      plantId: file.plant.id,
      id: { not: file.id },
      uses: { some: { definitionId: { in: mixIds } } },
      placedAt: { gte: addHours(at, -ABOUT_A_DAY), lte: addHours(at, ABOUT_A_DAY) },
    },
    select: { id: true },
  });
  const ids = rows.map(({ id }) => id);
  return (await files.loadAll(db, file.plant, ids)).map((loaded) => loaded.file);
}
