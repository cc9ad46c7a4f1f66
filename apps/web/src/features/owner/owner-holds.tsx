import {
  lineOf,
  ownerHoldLiftedKind,
  ownerHoldsOn,
  piecesEverOn,
  type PourFile,
} from '@castbook/records';
import { LockOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { EntryButton } from '@/components/forms/entry-form';
import { Notice } from '@/ui/states';

/** The inspector's holds on a piece or, with none given, on any of the pour's. */
export function OwnerHolds({ file, pieceId }: { file: PourFile; pieceId?: string }): ReactNode {
  const pieces = pieceId ? piecesEverOn(file).filter(({ id }) => id === pieceId) : lineOf(file);
  return pieces.flatMap((piece) =>
    ownerHoldsOn(file, piece.id).map(({ id, author, body }) => {
      const lift = (
        <EntryButton
          file={file}
          kind={ownerHoldLiftedKind}
          preset={{ pieceId: piece.id, holdId: id }}
          icon={LockOpen}
          label="Lift hold"
          submitLabel="Lift hold"
        />
      );
      return (
        <Notice key={id} tone="fail" action={lift}>
          Inspector’s hold on {piece.name}, by {author.name}: {body.data.reason}
        </Notice>
      );
    }),
  );
}
