import type { Actor, PieceSeries } from '@castbook/contracts';
import { derivedId, markKind, pieceKind } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Recorder } from '../../ledger/recorder';
import { DefinitionLists } from '../definitions/definition-lists';

@Injectable()
export class PieceNumbering {
  constructor(
    private readonly recorder: Recorder,
    private readonly definitions: DefinitionLists,
  ) {}

  async addSeries(
    actor: Actor,
    { id, markId, count, shipOn }: PieceSeries,
  ): Promise<{ ids: string[] }> {
    const { definition: mark } = await this.definitions.detail(actor, markId, markKind);
    const ids = Array.from({ length: count }, (_each, index) => derivedId(id, `piece ${index}`));
    const prefix = `${mark.name}-`;

    await this.recorder.transaction(actor, async (ledger) => {
      // The series' own pieces are left out, so that a repeat arrives at the same numbers.
      const others = await ledger.db.piece.findMany({
        where: { projectId: mark.projectId ?? undefined, id: { notIn: ids } },
        select: { name: true, formerNames: true },
      });
      const taken = new Set(
        others.flatMap(({ name, formerNames }) => [name.toLowerCase(), ...formerNames]),
      );
      let number = 0;
      for (const pieceId of ids) {
        do number++;
        while (taken.has(`${prefix}${number}`.toLowerCase()));
        const data = { markId, name: `${prefix}${number}`, shipOn };
        await ledger.add({ id: pieceId, kind: pieceKind.name, data });
      }
    });
    return { ids };
  }
}
