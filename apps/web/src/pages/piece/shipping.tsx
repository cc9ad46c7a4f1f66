import type { ReactNode } from 'react';
import { GateCard } from '@/gates/gate-card';
import { StampCard } from '@/owner/stamp-card';
import { PieceScreen } from '@/pieces/piece-screen';
import { SignaturesCard } from '@/signatures/signatures-card';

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
