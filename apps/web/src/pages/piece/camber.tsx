import type { ReactNode } from 'react';
import { PieceCamberPage } from '@/features/camber/piece-camber';
import { PieceScreen } from '@/features/pieces/piece-screen';

export default function CamberPage(): ReactNode {
  return (
    <PieceScreen step="camber">
      {(file, piece) => <PieceCamberPage file={file} piece={piece} />}
    </PieceScreen>
  );
}
