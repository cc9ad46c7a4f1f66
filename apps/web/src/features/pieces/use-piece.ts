import type { PieceListing } from '@castbook/contracts';
import { useApi } from '@/data/hooks/use-api';
import type { Fetched } from '@/ui/states';

/** Where a piece is, and so in which pour's file its records lie. */
export function usePieceListing(pieceId: string): Fetched<PieceListing> {
  return useApi(`/pieces/${pieceId}`);
}
