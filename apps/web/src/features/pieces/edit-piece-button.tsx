import { pieceKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { useApi } from '@/data/hooks/use-api';
import { ReviseButton } from '@/features/definitions/revise-button';

/** Renames a piece, or sets the day on which it is to ship. */
export function EditPieceButton({ pieceId }: { pieceId: string }): ReactNode {
  const { data } = useApi(`/pieces/${pieceId}/definition`);
  const omit = ['markId', 'replacesId'];
  return data && <ReviseButton kind={pieceKind} definition={data.definition} omit={omit} />;
}
