import { type Actor, OUTCOME_NAMES, PIECE_STATUS_NAMES } from '@castbook/contracts';
import type { OutputTable } from '@castbook/readers';
import { byPieceName, markKind } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Database } from '../../platform/database/database';
import { ProjectAudits } from '../audit/project-audits';
import { everyPage, tableOf } from '../spreadsheets/exports/tables';
import { loadPieces } from './load-design';

/** For coloring a model by what has been cast, certified and shipped. */
@Injectable()
export class ModelStatus {
  constructor(
    private readonly database: Database,
    private readonly audits: ProjectAudits,
  ) {}

  async table(actor: Actor, projectId: string): Promise<OutputTable> {
    const audited = await everyPage((paging) => this.audits.page(actor, projectId, paging));
    const byId = new Map(audited.map((piece) => [piece.id, piece]));
    const marks = await this.database.definition.findMany({
      where: { plantId: actor.plant.id, kind: markKind.name, projectId },
      select: { id: true, name: true },
    });
    const markNames = new Map(marks.map(({ id, name }) => [id, name]));

    const rows = (await loadPieces(this.database, projectId)).flatMap(({ id, data }) => {
      const standing = byId.get(id);
      return data.guid && standing ? [{ ...data, ...standing }] : [];
    });
    rows.sort((a, b) => byPieceName(a.name, b.name));
    return tableOf('Status by GUID', rows, {
      GUID: ({ guid }) => guid,
      Piece: ({ name }) => name,
      Mark: ({ markId }) => markNames.get(markId),
      Status: ({ status }) => PIECE_STATUS_NAMES[status],
      Conclusion: ({ outcome }) => OUTCOME_NAMES[outcome ?? 'not-certified'],
    });
  }
}
