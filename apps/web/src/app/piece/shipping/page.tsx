'use client';

import type { ReactNode } from 'react';
import { GateCard } from '@/gates/gate-card';
import { PieceScreen } from '@/pieces/piece-screen';

export default function ShippingPage(): ReactNode {
  return (
    <PieceScreen step="shipping">
      {(file, piece) => <GateCard file={file} gate="ship" pieceId={piece.id} />}
    </PieceScreen>
  );
}
