import {
  type DecisionRecord,
  type GradingHistory,
  materialDecisionKind,
  type MaterialNonconformance,
  materialNonconformanceKind,
  sieveAnalysisKind,
} from '@castbook/records';
import type { Queries } from '../platform/database/database';
import { labRecordsOf } from './lab-records';
import { DEFINITION_COLUMNS } from './load-definitions';
import { recordFrom } from './rows';

/** The latest first, each with its decision. They are few, so all are read. */
export async function materialNonconformancesOf(
  db: Queries,
  plantId: string,
  stockpileId?: string,
): Promise<GradingHistory['nonconformances']> {
  const data = stockpileId ? { path: ['stockpileId'], equals: stockpileId } : undefined;
  const opened = await db.definition.findMany({
    where: { plantId, kind: materialNonconformanceKind.name, data },
    select: DEFINITION_COLUMNS,
    orderBy: [{ createdAt: 'desc' }, { name: 'desc' }],
  });
  if (opened.length === 0) return [];
  const decided = await db.definition.findMany({
    where: { plantId, kind: materialDecisionKind.name },
    select: { id: true },
  });
  const rows = await db.ledgerEntry.findMany({
    where: { id: { in: decided.map(({ id }) => id) } },
  });
  const decisions = rows.map(recordFrom) as DecisionRecord[];
  return (opened as MaterialNonconformance[]).map((nonconformance) => ({
    nonconformance,
    decision: decisions.find(({ body }) => body.data.nonconformanceId === nonconformance.id),
  }));
}

export async function gradingHistoryOf(
  db: Queries,
  plantId: string,
  stockpileId: string,
): Promise<GradingHistory> {
  return {
    stockpileId,
    analyses: await labRecordsOf(db, plantId, sieveAnalysisKind, { subjectId: stockpileId }),
    nonconformances: await materialNonconformancesOf(db, plantId, stockpileId),
  };
}
