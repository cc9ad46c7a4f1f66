import { useActor } from '@/data/hooks/session';
import { readLocal, writeLocal } from '@/lib/local';
import type { YardPiece } from '@castbook/contracts';
import { useEffect, useState } from 'react';

export type LoadedPiece = Pick<YardPiece, 'id' | 'name' | 'projectId' | 'project'>;

export interface Load {
  pieces: LoadedPiece[];
  has: (pieceId: string) => boolean;
  add: (pieces: LoadedPiece[]) => void;
  remove: (pieceId: string) => void;
  clear: () => void;
}

/** The pieces on the truck so far. The device remembers them, since loading takes a while. */
export function useLoad(): Load {
  const key = `castbook truckload ${useActor().plant.id}`;
  const [pieces, setPieces] = useState(() => readLocal<LoadedPiece[]>(key) ?? []);
  useEffect(() => void writeLocal(key, pieces.length > 0 ? pieces : undefined), [key, pieces]);

  const add = (more: LoadedPiece[]): void =>
    setPieces((before) => {
      const added = more.filter((piece) => !before.some(({ id }) => id === piece.id));
      return [
        ...before,
        ...added.map(({ id, name, projectId, project }) => ({ id, name, projectId, project })),
      ];
    });
  const clear = (): void => {
    // The screen may close before its effect runs again.
    writeLocal(key, undefined);
    setPieces([]);
  };
  return {
    pieces,
    has: (pieceId) => pieces.some(({ id }) => id === pieceId),
    add,
    remove: (pieceId) => setPieces((before) => before.filter(({ id }) => id !== pieceId)),
    clear,
  };
}

export function countOfPieces(count: number): string {
  return count === 1 ? '1 piece' : `${count} pieces`;
}
