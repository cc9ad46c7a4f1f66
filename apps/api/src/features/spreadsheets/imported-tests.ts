import type { ImportedTest } from '@castbook/contracts';
import { type BreakHistory, breakHistoryKind } from '@castbook/records';
import type { Attachments } from '../../ledger/attachments';
import type { Queries } from '../../platform/database/database';

/** The imported history of each of the plant's mixes, or of one, by mix id and oldest import first. */
export async function importedTests(
  db: Queries,
  attachments: Attachments,
  plantId: string,
  mixId?: string,
): Promise<Map<string, ImportedTest[]>> {
  const histories = await db.definition.findMany({
    where: {
      plantId,
      kind: breakHistoryKind.name,
      retired: false,
      data: mixId ? { path: ['mixId'], equals: mixId } : undefined,
    },
    select: { data: true },
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
  });

  const byMix = new Map<string, ImportedTest[]>();
  for (const history of histories) {
    const data = history.data as BreakHistory['data'];
    const tests = (await attachments.json(plantId, data.results, db)) as ImportedTest[];
    byMix.set(data.mixId, (byMix.get(data.mixId) ?? []).concat(tests));
  }
  return byMix;
}
