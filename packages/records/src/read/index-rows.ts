import { type PourFile, remembered } from '../core';
import { nonconformanceRow, nonconformancesOf } from '../nonconformances';
import { isOnLine, lineOf, piecesEverOn, placedAt, planOf, releasedAt } from '../pours';
import { yardLocationOf } from '../yard';
import { dueWorkOf, pieceStatusOf, stageOf } from './status';

/** What the lists hold for a pour. Being pure, it is also what they are checked against. */
export const indexRowsOf = remembered((file: PourFile) => {
  const { name, bedId, otherBedIds = [], mixId, plannedFor } = planOf(file);
  return {
    pour: {
      name,
      bedId,
      otherBedIds,
      mixId,
      plannedFor,
      stage: stageOf(file),
      placedAt: placedAt(file) ?? null,
      releasedAt: releasedAt(file) ?? null,
      projectIds: [...new Set(piecesEverOn(file).map(({ project }) => project.id))],
    },
    pieces: lineOf(file).map(({ id }) => ({
      id,
      status: pieceStatusOf(file, id),
      yardLocation: yardLocationOf(file, id) ?? null,
    })),
    // A hold or a rejection stays with a piece that is taken off.
    formerPieces: piecesEverOn(file)
      .filter(({ id }) => !isOnLine(file, id))
      .map(({ id }) => ({ id, status: pieceStatusOf(file, id) })),
    nonconformances: nonconformancesOf(file).map(nonconformanceRow),
    dueWork: dueWorkOf(file),
  };
});

export type IndexRows = ReturnType<typeof indexRowsOf>;
