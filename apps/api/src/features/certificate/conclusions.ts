import {
  type Actor,
  type ConclusionReply,
  type LapsedPiece,
  OUTCOME_NAMES,
  type Page,
  type PageQuery,
  type RevisionPreview,
  type TouchedPiece,
} from '@castbook/contracts';
import {
  conclusionInWords,
  type Definition,
  type DefinitionKind,
  kindNamed,
  parseEntry,
  touchedPieces,
  versionOf,
} from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { poursResting } from '../../ledger/index-definition';
import { withHistory } from '../../ledger/load-history';
import { PourFiles } from '../../ledger/pour-files';
import { draftAgainstStored } from '../../ledger/write-definition';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';
import { pageOf, rowsOfPage } from '../../platform/database/paging';
import { PieceLists } from '../pieces/piece-lists';

const NOT_CAST = { title: 'Put on a pour', detail: 'This piece is on no pour.' };

@Injectable()
export class Conclusions {
  constructor(
    private readonly database: Database,
    private readonly files: PourFiles,
    private readonly pieces: PieceLists,
    private readonly clock: Clock,
  ) {}

  async of(actor: Actor, pieceId: string): Promise<ConclusionReply> {
    const { pourId } = await this.pieces.one(actor, pieceId);
    const asOf = this.clock.now().toISOString();
    if (pourId) {
      const display = { units: actor.units, timeZone: actor.plant.timeZone };
      return conclusionInWords(await this.files.read(actor, pourId), pieceId, asOf, display);
    }
    const outcome = 'not-certified';
    const nothing = { exceptions: [], notes: [], figures: [], hasLapsed: false };
    return {
      pieceId,
      asOf,
      outcome,
      headline: OUTCOME_NAMES[outcome],
      obstacles: [NOT_CAST],
      ...nothing,
    };
  }

  async lapsed({ plant, projectIds }: Actor, query: PageQuery): Promise<Page<LapsedPiece>> {
    const { skip, take } = rowsOfPage(query);
    const rows = await this.database.$queryRaw<LapsedPiece[]>`
      SELECT p.id, p.name, project.name AS project, a."lapsedBecause" AS reasons
      FROM "PieceAudit" a JOIN "Piece" p ON p.id = a."pieceId"
      JOIN "Definition" project ON project.id = p."projectId"
      WHERE a."lapsedBecause" IS NOT NULL AND p."plantId" = ${plant.id}::uuid
        AND (${projectIds}::uuid[] IS NULL OR p."projectId" = ANY (${projectIds}::uuid[]))
      ORDER BY project.name, p.name, p.id OFFSET ${skip} LIMIT ${take}`;
    return pageOf(rows, query);
  }

  /** The cast pieces that a revision would reach. Nothing is saved. */
  async preview(actor: Actor, revision: RevisionPreview): Promise<TouchedPiece[]> {
    const now = this.clock.now().toISOString();
    const kind = kindNamed(revision.kind) as DefinitionKind;
    const revised = await this.draft(actor, kind, revision, now);
    const display = { units: actor.units, timeZone: actor.plant.timeZone };
    const touched: TouchedPiece[] = [];
    for (const pourId of await poursResting(this.database, actor.plant.id, kind, revised)) {
      const file = await this.files.read(actor, pourId);
      touched.push(...touchedPieces(file, revised, now, display));
    }
    return touched;
  }

  private async draft(
    actor: Actor,
    kind: DefinitionKind,
    { corrects, data }: RevisionPreview,
    now: string,
  ): Promise<Definition> {
    const entry = parseEntry({
      id: randomUUID(),
      kind: kind.name,
      corrects: corrects && { recordId: corrects.recordId, reason: 'Not saved yet' },
      confirmed: true,
      data,
    });
    const writing = {
      author: { id: actor.id, name: actor.name, role: actor.role },
      receivedAt: now,
    };
    const { draft, definition, before } = await draftAgainstStored(
      this.database,
      actor.plant.id,
      kind,
      entry,
      writing,
    );
    const [known] = await withHistory(this.database, before ? [before] : []);
    if (!known) return { ...definition, since: now };
    const first = {
      recordId: known.id,
      receivedAt: known.since ?? now,
      author: writing.author,
      data: known.data,
    };
    return {
      ...definition,
      since: known.since,
      versions: [...(known.versions ?? [first]), versionOf(draft)],
    };
  }
}
