import type { Labelled, PourStage } from '@castbook/contracts';
import { type Day, ENGINE_VERSION } from '@castbook/engine';
import { DEFINITION_KINDS } from '@castbook/records';
import { Prisma, type Queries } from '../../platform/database/database';

/** Raise this whenever the same file would give another summary. */
const SUMMARY_VERSION = 2;

const STANDING_KINDS = DEFINITION_KINDS.filter((kind) => kind.standing).map((kind) => kind.name);
const WORKED_STAGES: PourStage[] = ['stressing', 'curing', 'released', 'complete'];

export interface PourSelection {
  /** The latest are taken. */
  max: number;
  since?: Day;
  mixId?: string;
  projectId?: string;
  stage?: PourStage;
}

export interface SelectedPour extends Labelled {
  bedId: string;
  mixId: string;
  /** What its summary must have been worked out from, and what the kept one was. */
  stamp: string;
  keptStamp: string | null;
}

/** A piece in storage is forecast by today's ship date, mark and limits, so those are stamped too. */
const STORAGE_STAMP = Prisma.sql`
  SELECT md5(string_agg("recordId"::text, '' ORDER BY "recordId")) FROM (
    SELECT d."recordId" FROM "Piece" piece
    JOIN "Definition" d ON d.id IN (piece.id, piece."markId", piece."projectId")
    WHERE piece."pourId" = p.id
    UNION ALL
    SELECT d."recordId" FROM "Definition" d
    WHERE d."plantId" = p."plantId" AND d.kind = ANY(${STANDING_KINDS})
      AND (d."projectId" IS NULL OR d."projectId" = ANY(p."projectIds"))
  ) revisions`;

/** The plant's pours on which work has begun, latest first. It reads indexes, and no record. */
export function selectPours(
  db: Queries,
  plantId: string,
  { max, since, mixId, projectId, stage }: PourSelection,
): Promise<SelectedPour[]> {
  const conditions = [
    Prisma.sql`"plantId" = ${plantId}::uuid`,
    Prisma.sql`stage = ANY(${stage ? [stage] : WORKED_STAGES})`,
    since && Prisma.sql`"plannedFor" >= ${since}`,
    mixId && Prisma.sql`"mixId" = ${mixId}::uuid`,
    projectId && Prisma.sql`${projectId}::uuid = ANY("projectIds")`,
  ].flatMap((condition) => condition || []);

  return db.$queryRaw`
    SELECT p.id, p.name, p."bedId", p."mixId", s.stamp AS "keptStamp", concat_ws(' ',
      ${`${SUMMARY_VERSION}.${ENGINE_VERSION}`}::text,
      (SELECT max(position) FROM "LedgerEntry" WHERE "pourId" = p.id),
      (SELECT md5(data->>'maturity') FROM "Definition" WHERE id = p."mixId"),
      CASE WHEN p.stage = 'released' THEN (${STORAGE_STAMP}) END
    ) AS stamp
    FROM (
      SELECT * FROM "Pour" WHERE ${Prisma.join(conditions, ' AND ')}
      ORDER BY "plannedFor" DESC, name DESC LIMIT ${max}
    ) p
    LEFT JOIN "PourSummary" s ON s."pourId" = p.id
    ORDER BY p."plannedFor" DESC, p.name DESC`;
}
