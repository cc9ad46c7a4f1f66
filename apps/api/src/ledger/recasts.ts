import {
  dispositionKind,
  isWaiting,
  linePiece,
  type LinePiece,
  pieceKind,
  recastIdOf,
} from '@castbook/records';
import type { LedgerTransaction } from './ledger-transaction';
import { takenPieceNames } from './piece-names';

/** Leaves room for the suffix in a piece's number. */
const MAX_STEM_LENGTH = 35;

async function recast(ledger: LedgerTransaction, rejected: LinePiece): Promise<void> {
  const id = recastIdOf(rejected.id);
  if (await ledger.db.piece.findUnique({ where: { id } })) return;

  const taken = await takenPieceNames(ledger.db, rejected.project.id);
  const stem = rejected.name.replace(/-R\d+$/, '').slice(0, MAX_STEM_LENGTH);
  let number = 1;
  while (taken.has(`${stem}-R${number}`.toLowerCase())) number++;
  const { markId, shipOn, guid } = rejected.piece.data;
  const data = { markId, name: `${stem}-R${number}`, shipOn, guid, replacesId: rejected.id };
  await ledger.add({ id, kind: pieceKind.name, data });
}

/** Adds the piece that replaces a rejected one, in the transaction that rejects it. */
export async function recastRejected(ledger: LedgerTransaction): Promise<void> {
  for (const file of ledger.openFiles) {
    for (const { body } of file.current(dispositionKind).filter(isWaiting)) {
      const { decision, noRecast, pieceId } = body.data;
      if (decision === 'reject' && !noRecast) await recast(ledger, linePiece(file, pieceId));
    }
  }
}
