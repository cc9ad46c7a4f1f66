import type { ReactNode } from 'react';
import { GateCard } from '@/features/gates/gate-card';
import { StampCard } from '@/features/owner/stamp-card';
import { PieceScreen } from '@/features/pieces/piece-screen';
import { SignaturesCard } from '@/features/signatures/signatures-card';

export default function ShippingPage(): ReactNode {
  return (
    <PieceScreen step="shipping">
      {(file, piece) => (
        <>
          <GateCard file={file} gate="ship" pieceId={piece.id} />
          <StampCard file={file} piece={piece} />
          <SignaturesCard file={file} piece={piece} />
        </>
      )}
    </PieceScreen>
  );
}
