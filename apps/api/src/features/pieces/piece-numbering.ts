import { type Actor, type CuttingList, detailsOf, type PieceSeries } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import {
  derivedId,
  isMarkOfCut,
  type Mark,
  type MarkData,
  markKind,
  markOfCut,
  pieceKind,
} from '@castbook/records';
import { Injectable } from '@nestjs/common';
import type { LedgerTransaction } from '../../ledger/ledger-transaction';
import { takenPieceNames } from '../../ledger/piece-names';
import { Recorder } from '../../ledger/recorder';
import { DefinitionLists } from '../definitions/definition-lists';

type MarkName = Pick<Mark, 'id' | 'name' | 'projectId'>;

async function addNumbered(
  ledger: LedgerTransaction,
  mark: MarkName,
  { id, count, shipOn }: Omit<PieceSeries, 'markId'>,
): Promise<string[]> {
  const ids = Array.from({ length: count }, (_each, index) => derivedId(id, `piece ${index}`));
  // The series' own pieces are left out, so that a repeat arrives at the same numbers.
  const taken = await takenPieceNames(ledger.db, mark.projectId ?? '', ids);
  let number = 0;
  for (const pieceId of ids) {
    do number++;
    while (taken.has(`${mark.name}-${number}`.toLowerCase()));
    const data = { markId: mark.id, name: `${mark.name}-${number}`, shipOn };
    await ledger.add({ id: pieceId, kind: pieceKind.name, data });
  }
  return ids;
}

/** The project's mark of that name if it is the same plank, and otherwise a new one. */
async function markFor(
  ledger: LedgerTransaction,
  design: Mark,
  cut: CuttingList['cuts'][number],
  id: string,
): Promise<MarkName> {
  const { projectId } = design;
  const marks = await ledger.db.definition.findMany({ where: { projectId, kind: markKind.name } });
  const known = marks.find(({ name }) => name.toLowerCase() === cut.name.toLowerCase());
  if (!known) {
    await ledger.add({ id, kind: markKind.name, data: markOfCut(design.data, cut) });
    return { id, name: cut.name, projectId };
  }
  if (isMarkOfCut(known.data as unknown as MarkData, design.data, cut)) return known;
  throw new Refusal('name', 'The project has this mark already, with another length or design.');
}

@Injectable()
export class PieceNumbering {
  constructor(
    private readonly recorder: Recorder,
    private readonly definitions: DefinitionLists,
  ) {}

  async addSeries(actor: Actor, series: PieceSeries): Promise<{ ids: string[] }> {
    const { definition: mark } = await this.definitions.detail(actor, series.markId, markKind);
    const ids = await this.recorder.transaction(actor, (ledger) =>
      addNumbered(ledger, mark, series),
    );
    return { ids };
  }

  /** All of the list is added, or none of it. */
  async addCuttingList(actor: Actor, list: CuttingList): Promise<{ ids: string[] }> {
    const { definition } = await this.definitions.detail(actor, list.markId, markKind);
    return this.recorder.transaction(actor, async (ledger) => {
      const ids: string[] = [];
      for (const [index, cut] of list.cuts.entries()) {
        const id = derivedId(list.id, `cut ${index}`);
        const mark = await markFor(ledger, definition as Mark, cut, id).catch((error: unknown) => {
          const problem = detailsOf(error);
          if (!problem || !['refused', 'doubted'].includes(problem.code)) throw error;
          throw new Refusal(
            `cuts.${index}`,
            `${cut.name}, ${cut.length.typed}: ${problem.message}`,
          );
        });
        ids.push(
          ...(await addNumbered(ledger, mark, { id, count: cut.count, shipOn: list.shipOn })),
        );
      }
      return { ids };
    });
  }
}
