import {
  lineOf,
  markKind,
  originalIdOf,
  projectKind,
  type PlantRecord,
  type PourFile,
} from '@castbook/records';
import type { Queries } from '../database/database';
import { recordFrom } from '../ledger/rows';
import type { Order } from './print-job';

/** Every version of the pour's marks and projects that have been revised, if a packet is ordered. */
export async function revisionsFor(
  db: Queries,
  file: PourFile,
  orders: Order[],
): Promise<PlantRecord[]> {
  const revised = lineOf(file)
    .flatMap(({ mark, project }) => [mark, project])
    .filter(({ id, recordId }) => id !== recordId);
  if (revised.length === 0 || !orders.some(({ type }) => type === 'piece')) return [];
  const rows = await db.ledgerEntry.findMany({
    where: {
      subject: { in: revised.map(({ projectId }) => `project:${projectId}`) },
      kind: { in: [markKind.name, projectKind.name] },
    },
    orderBy: { position: 'asc' },
  });
  const ids = new Set(revised.map(({ id }) => id));
  return rows.map((row) => recordFrom(row)).filter((record) => ids.has(originalIdOf(record)));
}
