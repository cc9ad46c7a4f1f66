import { freshOrKept } from '@/data/offline/fresh-or-kept';
import { fetchAndKeep, keptAnswer, PLANNING_PATH } from '@/data/offline/kept-answers';
import { noteDefinitions } from '@/data/offline/seen-definitions';
import type { Fetched } from '@/ui/states';
import {
  Definitions,
  lineOf,
  type Mark,
  markKind,
  type Piece,
  pieceKind,
  type PlanningStock,
  type Project,
  projectKind,
} from '@castbook/records';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { useActor } from './session';
import { useFilesAhead } from './use-files-ahead';

export interface PieceToCast {
  piece: Piece;
  mark: Mark;
  project: Project;
}

export interface PiecesToCast {
  /** In the order of their numbers. */
  pieces: PieceToCast[];
  hasMore: boolean;
}

const byNumber = new Intl.Collator('en', { numeric: true });

function piecesIn(stock: PlanningStock): PieceToCast[] {
  const definitions = new Definitions(stock.definitions);
  const pieces = stock.pieceIds.map((id) => {
    const piece = definitions.get(pieceKind, id);
    const mark = definitions.get(markKind, piece.data.markId);
    return { piece, mark, project: definitions.get(projectKind, mark.data.projectId) };
  });
  return pieces
    .filter(({ piece }) => !piece.retired)
    .sort((a, b) => byNumber.compare(a.piece.name, b.piece.name));
}

/**
 * The pieces that no pour has, on the server or on this device. The list is large, so it does not
 * follow the plant's every change, and `isPaused` spares it a run of writes.
 */
export function usePiecesToCast({ search = '', isPaused = false } = {}): Fetched<PiecesToCast> {
  const actor = useActor();
  const { data, error, refetch } = useQuery({
    queryKey: ['planning', search],
    queryFn: (context) =>
      freshOrKept(
        context,
        () => fetchAndKeep(actor, PLANNING_PATH, { search }),
        () => keptAnswer(actor, PLANNING_PATH),
      ),
    enabled: !isPaused,
    staleTime: 0,
    placeholderData: keepPreviousData,
  });
  noteDefinitions(data?.definitions);
  const stocked = useMemo(() => data && piecesIn(data), [data]);
  const taken = new Set(useFilesAhead().flatMap((file) => lineOf(file).map(({ id }) => id)));
  const pieces = stocked?.filter(({ piece }) => !taken.has(piece.id));
  return { data: data && pieces && { pieces, hasMore: data.hasMore }, error, refetch };
}
