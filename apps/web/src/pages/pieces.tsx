import type { ReactNode } from 'react';
import { PieceList } from '@/features/pieces/piece-list';
import { Screen } from '@/ui/screen';

export default function PiecesPage(): ReactNode {
  return (
    <Screen title="Pieces">
      <PieceList />
    </Screen>
  );
}
