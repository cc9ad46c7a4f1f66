import { FINDING_TOPICS, type FindingCounts } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import {
  auditSummariesOf,
  basisTimeOf,
  kindNamed,
  lineOf,
  linePiece,
  type LinePiece,
  markKind,
  mixKind,
  originalIdOf,
  overrideKind,
  ownSpecificationKind,
  piecesEverOn,
  placedAt,
  type PlantRecord,
  type PourFile,
  reasonsInShort,
  shipmentKind,
  steelLotKind,
  strandPackKind,
} from '@castbook/records';
import type { Written } from '../../ledger/ledger-transaction';
import type { Queries } from '../../platform/database/database';

/** One finding of a topic outweighs all of the topics after it. */
function weightOf(findings: FindingCounts): number {
  return FINDING_TOPICS.reduce((weight, topic) => 2 * weight + (findings[topic] ? 1 : 0), 0);
}

async function forgetSummaries(db: Queries, file: PourFile): Promise<void> {
  await db.$executeRaw`
    -- prepared forget-summaries
    DELETE FROM "PieceAudit" WHERE "pieceId" = ANY (${piecesEverOn(file).map(({ id }) => id)}::uuid[])`;
}

/** A piece that has shipped, and has just been found wanting. */
export interface Lapse {
  file: PourFile;
  piece: LinePiece;
  reasons: string;
}

/** The caller holds the pour's lock. */
export async function storeSummaries(db: Queries, file: PourFile, now: Instant): Promise<Lapse[]> {
  const before = await db.pieceAudit.findMany({
    where: { pieceId: { in: lineOf(file).map(({ id }) => id) } },
  });
  await forgetSummaries(db, file);
  if (!placedAt(file)) return [];
  const data = auditSummariesOf(file, now).map(({ changesAt, conclusion, ...summary }) => ({
    ...summary,
    outcome: conclusion.outcome,
    lapsedBecause: conclusion.hasLapsed ? reasonsInShort(conclusion) : null,
    weight: weightOf(summary.findings),
    staleAt: changesAt,
  }));
  await db.pieceAudit.createMany({ data });
  return data.flatMap(({ pieceId, lapsedBecause: reasons }) => {
    const wasKnown = before.some((row) => row.pieceId === pieceId && row.lapsedBecause);
    return reasons && !wasKnown ? { file, piece: linePiece(file, pieceId), reasons } : [];
  });
}

function mayChangeRequirements({ kind: name, body }: PlantRecord): boolean {
  const kind = kindNamed(name);
  if (kind.scope !== 'definition' || kind.changesOnly === 'notes') return false;
  return Boolean(body.corrects ?? kind.standing);
}

const GIVE_LIMITS = [mixKind, markKind, overrideKind, ownSpecificationKind].map(({ name }) => name);

const GIVE_ORIGINS = [strandPackKind.name, steelLotKind.name];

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
  // A piece that has shipped is reached only by its steel's origin, and by a limit where there was none.
  for (const record of records.filter(mayChangeRequirements)) {
    if (!GIVE_ORIGINS.includes(record.kind)) continue;
    await db.$executeRaw`
      UPDATE "PieceAudit" a SET "staleAt" = ${new Date(now)} FROM "Piece" p JOIN "PourUse" u ON u."pourId" = p."pourId"
      WHERE p.id = a."pieceId" AND u."definitionId" = ${originalIdOf(record)}::uuid`;
  }
  for (const record of records.filter(mayChangeRequirements)) {
    if (!GIVE_LIMITS.includes(record.kind)) continue;
    const mixId = record.kind === mixKind.name ? originalIdOf(record) : null;
    await db.$executeRaw`
      UPDATE "PieceAudit" a SET "staleAt" = ${new Date(now)} FROM "Piece" p JOIN "Pour" pour ON pour.id = p."pourId"
      WHERE p.id = a."pieceId" AND p."plantId" = ${plantId}::uuid AND p.status = 'shipped'
        AND p."projectId" = coalesce(${record.projectId}::uuid, p."projectId")
        AND (${mixId}::uuid IS NULL OR pour.id IN (
          SELECT "pourId" FROM "PourUse" WHERE "definitionId" = ${mixId}::uuid))`;
  }
}

/**
 * An audit costs many times what a measurement does, so a pour is audited when next asked for.
 * Once a piece has shipped that cannot wait, since its engineer and inspector may need to be told.
 */
export async function followWrite(db: Queries, written: Written, now: Instant): Promise<Lapse[]> {
  const { file } = written;
  if (!file) {
    await markStale(db, written, now);
    return [];
  }
  if (file.current(shipmentKind).length > 0) return storeSummaries(db, file, now);
  if (basisTimeOf(file) ?? file.otherPours.length > 0) await forgetSummaries(db, file);
  return [];
}
