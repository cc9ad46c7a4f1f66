import {
  dispositionKind,
  isWaiting,
  linePiece,
  pieceKind,
  recastIdOf,
  type LinePiece,
} from '@castbook/records';
import { Injectable } from '@nestjs/common';
import type { LedgerTransaction } from '../ledger/ledger-transaction';
import { Recorder } from '../ledger/recorder';

/** Leaves room for the suffix in a piece's number. */
const LONGEST_STEM = 35;

/** Adds the piece that replaces a rejected one, in the transaction that rejects it. */
@Injectable()
export class Recasts {
  constructor(recorder: Recorder) {
    recorder.beforeStore((ledger) => this.replaceRejected(ledger));
  }

  private async replaceRejected(ledger: LedgerTransaction): Promise<void> {
    for (const file of ledger.openFiles) {
      for (const { body } of file.current(dispositionKind).filter(isWaiting)) {
        const { decision, noRecast, pieceId } = body.data;
        if (decision === 'reject' && !noRecast) await this.recast(ledger, linePiece(file, pieceId));
      }
    }
  }

  private async recast(ledger: LedgerTransaction, rejected: LinePiece): Promise<void> {
    const id = recastIdOf(rejected.id);
    const others = await ledger.db.piece.findMany({
      where: { projectId: rejected.project.id },
      select: { id: true, name: true, formerNames: true },
    });
    if (others.some((other) => other.id === id)) return;

    const taken = new Set(
      others.flatMap(({ name, formerNames }) => [name.toLowerCase(), ...formerNames]),
    );
    const stem = rejected.name.replace(/-R\d+$/, '').slice(0, LONGEST_STEM);
    let number = 1;
    while (taken.has(`${stem}-R${number}`.toLowerCase())) number++;
    const { markId, shipOn } = rejected.piece.data;
    const data = { markId, name: `${stem}-R${number}`, shipOn, replacesId: rejected.id };
    await ledger.add({ id, kind: pieceKind.name, data });
  }
}
