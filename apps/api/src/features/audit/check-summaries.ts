import type { FindingCounts, FindingTopic } from '@castbook/contracts';
import { auditSummariesOf, placedAt, type PourFile } from '@castbook/records';
import type { Queries } from '../../platform/database/database';

/** The others also follow the clock and the limits that are given later, so they may rightly differ. */
const FROM_RECORDS_ALONE: FindingTopic[] = ['correction', 'flagged', 'late'];

/** Whether the stored summaries count what the records give. A missing one is made when asked for. */
export async function summariesAgree(db: Queries, file: PourFile): Promise<boolean> {
  const placed = placedAt(file);
  const expected = placed ? auditSummariesOf(file, placed) : [];
  const stored = await db.pieceAudit.findMany({
    where: { pieceId: { in: expected.map(({ pieceId }) => pieceId) } },
  });
  return stored.every((row) => {
    const findings = expected.find(({ pieceId }) => pieceId === row.pieceId)?.findings;
    const counted = row.findings as FindingCounts;
    return FROM_RECORDS_ALONE.every((topic) => counted[topic] === findings?.[topic]);
  });
}
