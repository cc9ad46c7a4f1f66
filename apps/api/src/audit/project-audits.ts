import {
  maySee,
  notFound,
  type Actor,
  type AuditedPiece,
  type AuditQuery,
  type FindingCounts,
  type ProjectAudit,
} from '@castbook/contracts';
import { projectKind } from '@castbook/records';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Clock } from '../clock';
import { Database } from '../database/database';
import { containing, pageOf, rowsOfPage } from '../database/paging';
import { Recorder } from '../ledger/recorder';
import { followWrite, storeSummaries } from './store-summaries';

/** Every piece of a project against its required records, from the summaries kept for each. */
@Injectable()
export class ProjectAudits implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly recorder: Recorder,
    private readonly clock: Clock,
  ) {}

  onModuleInit(): void {
    this.recorder.onWrite((written, db) =>
      followWrite(db, written, this.clock.now().toISOString()),
    );
  }

  async page(actor: Actor, projectId: string, query: AuditQuery): Promise<ProjectAudit> {
    const where = { id: projectId, plantId: actor.plant.id, kind: projectKind.name };
    if (!maySee(actor, projectId) || (await this.database.definition.count({ where })) === 0) {
      throw notFound('project');
    }
    await this.refreshStale(actor, projectId);
    const page = pageOf(await this.pieces(projectId, query), query);
    return { ...page, piecesWith: await this.piecesWith(projectId) };
  }

  private async refreshStale(actor: Actor, projectId: string): Promise<void> {
    const now = this.clock.now();
    const pours = await this.database.$queryRaw<{ id: string }[]>`
      SELECT DISTINCT pour.id FROM "Piece" p
      JOIN "Pour" pour ON pour.id = p."pourId" AND pour."placedAt" IS NOT NULL
      LEFT JOIN "PieceAudit" a ON a."pieceId" = p.id
      WHERE p."projectId" = ${projectId}::uuid AND (a."pieceId" IS NULL OR a."staleAt" <= ${now})`;
    for (const { id } of pours) {
      await this.recorder.transaction(actor, async (ledger) =>
        storeSummaries(ledger.db, await ledger.file(id), now.toISOString()),
      );
    }
  }

  private pieces(projectId: string, query: AuditQuery): Promise<AuditedPiece[]> {
    const { finding = null, status = null, search } = query;
    const { skip, take } = rowsOfPage(query);
    return this.database.$queryRaw<AuditedPiece[]>`
      SELECT p.id, p.name, p.status, p."pourId",
        coalesce(a.findings, '{}') AS findings, coalesce(a.steps, '{}') AS steps
      FROM "Piece" p LEFT JOIN "PieceAudit" a ON a."pieceId" = p.id
      WHERE p."projectId" = ${projectId}::uuid
        AND p.name ILIKE ${`%${containing(search)?.contains ?? ''}%`}
        AND p.status = coalesce(${status}::text, p.status)
        AND (${finding}::text IS NULL OR a.findings -> ${finding}::text IS NOT NULL)
      ORDER BY p.status = 'held' DESC, a.weight DESC NULLS LAST, p.name, p.id
      OFFSET ${skip} LIMIT ${take}`;
  }

  private async piecesWith(projectId: string): Promise<FindingCounts> {
    const rows = await this.database.$queryRaw<{ topic: string; pieces: number }[]>`
      SELECT topic, count(*)::int AS pieces
      FROM "Piece" p JOIN "PieceAudit" a ON a."pieceId" = p.id, jsonb_object_keys(a.findings) topic
      WHERE p."projectId" = ${projectId}::uuid GROUP BY topic`;
    return Object.fromEntries(rows.map(({ topic, pieces }) => [topic, pieces]));
  }
}
