import { erectionCheckKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { DimensionsCard } from '@/features/inspections/dimensions-card';
import { Entries } from '@/features/inspections/entries';
import { ErectionNotes } from '@/features/inspections/erection-notes';
import { PieceScreen } from '@/features/pieces/piece-screen';

export default function ErectionPage(): ReactNode {
  return (
    <PieceScreen step="erection">
      {(file, piece) => (
        <>
          <DimensionsCard title="Erection checks" stage="erection" file={file} piece={piece}>
            <ErectionNotes file={file} piece={piece} />
          </DimensionsCard>
          <Entries kinds={[erectionCheckKind]} file={file} pieceId={piece.id} />
        </>
      )}
    </PieceScreen>
  );
}
