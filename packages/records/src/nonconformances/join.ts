import type { Cause, PourFile } from '../core';
import { nonconformancesOf, type Nonconformance } from './read-nonconformances';

/**
 * The nonconformance that a failure belongs to, if it needs no new one. A new failure never joins
 * one that is already decided for its pieces, since that decision was made without seeing it.
 */
export function nonconformanceToJoin(
  file: PourFile,
  { key, fingerprint, pieceIds }: Cause,
  projectId: string | null,
): Nonconformance | undefined {
  const sameCause = nonconformancesOf(file).filter(
    (each) => each.causeKey === key && each.projectId === projectId,
  );
  const repeated = sameCause.find(({ evidence }) =>
    evidence.some((record) => record.body.data.fingerprint === fingerprint),
  );
  const isUndecided = ({ closedAt, pieces }: Nonconformance): boolean =>
    !closedAt &&
    !pieces.some(({ piece, decision }) => decision && (pieceIds?.includes(piece.id) ?? true));

  return repeated ?? sameCause.findLast(isUndecided);
}
