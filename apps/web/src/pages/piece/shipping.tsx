import { PieceDeliveryLink } from '@/features/deliveries/piece-delivery';
import { GateCard } from '@/features/gates/gate-card';
import { StampCard } from '@/features/owner/stamp-card';
import { PieceScreen } from '@/features/pieces/piece-screen';
import { SignaturesCard } from '@/features/signatures/signatures-card';
import type { ReactNode } from 'react';

export default function ShippingPage(): ReactNode {
  return (
    <PieceScreen
      step="shipping"
      actions={(file, { id }) => <PieceDeliveryLink file={file} pieceId={id} />}
    >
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
