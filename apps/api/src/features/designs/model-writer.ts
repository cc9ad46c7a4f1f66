import { detailsOf, type ModelReport } from '@castbook/contracts';
import { type Phrase, say } from '@castbook/engine';
import { markKind, pieceKind } from '@castbook/records';
import { randomUUID } from 'node:crypto';
import type { LedgerTransaction } from '../../ledger/ledger-transaction';
import { takenPieceNames } from '../../ledger/piece-names';
import type { Report } from '../../platform/http/upload-progress';
import type { DesignUpdate, Write } from '../definitions/design-update';
import type { ImportPlan } from './plan-import';
import type { Reading } from './plan-marks';
import { markField } from './questions';

type PlannedMark = ImportPlan['marks'][number];

/** Leaves room for the number in a piece's name. */
const MAX_STEM_LENGTH = 35;

function causeOf({ field = '', message }: { field?: string; message: string }): Phrase {
  const [name = ''] = field.split('.');
  return name in markKind.schema.shape ? say`${markField(name).title}: ${message}` : [message];
}

/** Writes a plan through the write path, and notes each mark that is turned down or doubted. */
export class ModelWriter {
  readonly reading: Reading = {};
  private takenNames = new Set<string>();

  constructor(
    private readonly ledger: LedgerTransaction,
    private readonly update: DesignUpdate,
    private readonly projectId: string,
    private readonly report: Pick<ModelReport, 'faults' | 'doubts'>,
  ) {}

  async write(plan: ImportPlan, onProgress: Report): Promise<void> {
    this.takenNames = await takenPieceNames(this.ledger.db, this.projectId);
    // A revision locks its mark's pours until the commit, so the new marks go first.
    const marks = plan.marks.toSorted((a, b) => Number(!!a.known) - Number(!!b.known));
    for (const [index, mark] of marks.entries()) {
      await this.noting(mark.found.name, async (write) => {
        await this.writePieces(write, mark, await this.writeMark(write, mark));
      });
      onProgress(index / marks.length);
    }
    for (const mark of plan.goneMarks) {
      await this.noting(mark.name, (write) => this.update.miss(write, markKind, mark));
    }
    for (const piece of plan.gonePieces) {
      await this.noting(piece.name, (write) => this.update.miss(write, pieceKind, piece));
    }
  }

  private async writeMark(write: Write, { found, known, fields }: PlannedMark): Promise<string> {
    const { update, projectId } = this;
    if (known && Object.keys(fields).length > 0)
      await update.revise(write, markKind, known, fields);
    const id = known?.id ?? (await update.add(write, markKind, { ...fields, projectId }));
    this.reading[id] = { ...found, pieces: [] };
    return id;
  }

  private async writePieces(write: Write, mark: PlannedMark, markId: string): Promise<void> {
    const { update } = this;
    // Its record is of the old mark's design, and must not speak for the new one.
    for (const piece of mark.remarked) {
      const fate = piece.isOnPour
        ? 'It is on a pour, so it keeps its record and its mark'
        : 'It is retired';
      const note = `The model now gives this piece the mark ${mark.found.name}. ${fate}, and a piece of ${mark.found.name} takes its place in the model.`;
      const fields = { guid: undefined, retired: !piece.isOnPour || undefined };
      await update.revise(write, pieceKind, piece, fields, note);
    }
    for (const { found, known } of mark.pairs) {
      const { guid } = found;
      if (!known) {
        const name = this.freeName(found.name, mark.found.name);
        await update.add(write, pieceKind, { markId, name, guid });
      } else if (known.data.guid !== guid || known.retired) {
        await update.revise(write, pieceKind, known, { guid, retired: undefined });
      }
    }
  }

  private freeName(given: string | undefined, mark: string): string {
    const stem = mark.slice(0, MAX_STEM_LENGTH);
    let name = given;
    for (let number = 1; !name || this.takenNames.has(name.toLowerCase()); number++) {
      name = `${stem}-${number}`;
    }
    this.takenNames.add(name.toLowerCase());
    return name;
  }

  /** A mark that is turned down stops no other. */
  private async noting(mark: string, work: (write: Write) => Promise<void>): Promise<void> {
    const write: Write = async (given) => {
      const entry = { id: randomUUID(), device: 'Model import', ...given };
      const doubts = await this.ledger.addDespiteDoubts(entry);
      this.report.doubts.push(...doubts.map(({ question }) => ({ mark, cause: question })));
      return entry.id;
    };
    try {
      await work(write);
    } catch (error) {
      const details = detailsOf(error);
      if (!details) throw error;
      this.report.faults.push({ mark, cause: causeOf(details) });
    }
  }
}
