import { FINDING_TOPICS, type FindingCounts } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import {
  auditSummariesOf,
  kindNamed,
  lineOf,
  placedAt,
  placingKind,
  stageOf,
  type PlantRecord,
  type PourFile,
} from '@castbook/records';
import type { Queries } from '../database/database';
import type { Written } from '../ledger/ledger-transaction';

/** One finding of a topic outweighs all of the topics after it. */
function weightOf(findings: FindingCounts): number {
  return FINDING_TOPICS.reduce((weight, topic) => 2 * weight + (findings[topic] ? 1 : 0), 0);
}

async function forgetSummaries(db: Queries, file: PourFile): Promise<void> {
  await db.$executeRaw`
    -- prepared forget-summaries
    DELETE FROM "PieceAudit" WHERE "pieceId" = ANY (${lineOf(file).map(({ id }) => id)}::uuid[])`;
}

/** The caller holds the pour's lock. */
export async function storeSummaries(db: Queries, file: PourFile, now: Instant): Promise<void> {
  await forgetSummaries(db, file);
  if (!placedAt(file)) return;
  const data = auditSummariesOf(file, now).map(({ changesAt, ...summary }) => ({
    ...summary,
    weight: weightOf(summary.findings),
    staleAt: changesAt,
  }));
  await db.pieceAudit.createMany({ data });
}

function mayChangeRequirements({ kind: name, body }: PlantRecord): boolean {
  const kind = kindNamed(name);
  return kind.scope === 'definition' && Boolean(body.corrects ?? kind.standing);
}

/** A definition may reach the whole yard, so its pieces are worked out when next asked for. */
async function markStale(db: Queries, { plantId, records }: Written, now: Instant): Promise<void> {
  const reached = new Set(records.filter(mayChangeRequirements).map(({ projectId }) => projectId));
  for (const projectId of reached) {
    await db.$executeRaw`
      UPDATE "PieceAudit" a SET "staleAt" = ${new Date(now)} FROM "Piece" p
      WHERE p.id = a."pieceId" AND p."plantId" = ${plantId}::uuid
        AND p.status IN ('planned', 'on-bed', 'in-storage', 'held')
        AND p."projectId" = coalesce(${projectId}::uuid, p."projectId")`;
  }
}

/**
 * An audit costs many times what a measurement does, so a pour that is still being worked is audited
 * when next asked for. Until concrete is placed there is nothing to audit.
 */
export async function followWrite(db: Queries, written: Written, now: Instant): Promise<void> {
  const { file, records } = written;
  if (!file) return markStale(db, written, now);
  if (stageOf(file) === 'complete') return storeSummaries(db, file, now);
  if (placedAt(file) || records.some(({ kind }) => kind === placingKind.name)) {
    await forgetSummaries(db, file);
  }
}
