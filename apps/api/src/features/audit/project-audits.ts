import {
  type Actor,
  type AuditedPiece,
  type AuditQuery,
  type FindingCounts,
  maySee,
  notFound,
  type ProjectAudit,
} from '@castbook/contracts';
import { projectKind } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Database } from '../../platform/database/database';
import { containing, pageOf, rowsOfPage } from '../../platform/database/paging';
import { Summaries } from './summaries';

/** Every piece of a project against its required records, from the summaries kept for each. */
@Injectable()
export class ProjectAudits {
  constructor(
    private readonly database: Database,
    private readonly summaries: Summaries,
  ) {}

  async page(actor: Actor, projectId: string, query: AuditQuery): Promise<ProjectAudit> {
    const where = { id: projectId, plantId: actor.plant.id, kind: projectKind.name };
    if (!maySee(actor, projectId) || (await this.database.definition.count({ where })) === 0) {
      throw notFound('project');
    }
    await this.summaries.refresh(actor, projectId);
    const page = pageOf(await this.pieces(projectId, query), query);
    return { ...page, piecesWith: await this.piecesWith(projectId) };
  }

  private pieces(projectId: string, query: AuditQuery): Promise<AuditedPiece[]> {
    const { finding = null, status = null, search } = query;
    const { skip, take } = rowsOfPage(query);
    return this.database.$queryRaw<AuditedPiece[]>`
      SELECT p.id, p.name, p.status, p."pourId", a.outcome,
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
