import { pieceKind, type DefinitionDetail } from '@castbook/records';
import type { ReactNode } from 'react';
import { useApi } from '@/data/use-api';
import { ReviseButton } from '@/definitions/revise-button';

/** Renames a piece, or sets the day on which it is to ship. */
export function EditPieceButton({ pieceId }: { pieceId: string }): ReactNode {
  const { data } = useApi<DefinitionDetail>(`/pieces/${pieceId}/definition`);
  const omit = ['markId', 'replacesId'];
  return data && <ReviseButton kind={pieceKind} definition={data.definition} omit={omit} />;
}
