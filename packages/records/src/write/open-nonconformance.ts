import { followUp, pieceIdOf, type Cause, type PlantRecord, type PourFile } from '../core';
import { evidenceKind, nonconformanceKind, nonconformanceToJoin } from '../nonconformances';
import { linePiece, piecesEverOn, reaches } from '../pours';
import { draftFollowUp } from './draft-follow-up';

/** Undefined stands for the whole pour, pieces that are added later too. */
function piecesTouched(failure: PlantRecord, cause: Cause, file: PourFile): string[] | undefined {
  if (cause.wholePour) return undefined;
  if (cause.pieceIds) return cause.pieceIds;
  const pieceId = pieceIdOf(failure);
  if (pieceId) return [pieceId];
  if (!failure.projectId) return undefined;
  return piecesEverOn(file)
    .filter((piece) => reaches(file, failure, piece.id))
    .map((piece) => piece.id);
}

/** Links a failure to its nonconformance, which it opens first if need be. */
export function draftNonconformance(
  trigger: PlantRecord,
  cause: Cause,
  file: PourFile,
  nextNumber: () => number,
): PlantRecord[] {
  const failure = (cause.failureId && file.record(cause.failureId)) || trigger;
  const { key, title, severity, measurementIds, fingerprint = failure.id } = cause;
  const pieceIds = piecesTouched(failure, cause, file);
  const projectId = pieceIds?.[0] ? linePiece(file, pieceIds[0]).project.id : null;
  const link = (nonconformanceId: string): PlantRecord => {
    const data = { nonconformanceId, recordId: failure.id, pieceIds, fingerprint, measurementIds };
    return { ...draftFollowUp(followUp(evidenceKind, data), trigger, file), projectId };
  };

  const joined = nonconformanceToJoin(file, { ...cause, pieceIds, fingerprint }, projectId);
  if (joined) return [link(joined.id)];

  const data = { number: nextNumber(), title, severity, causeKey: key, topic: failure.kind };
  const opened = draftFollowUp(followUp(nonconformanceKind, data), trigger, file);
  return [{ ...opened, projectId }, link(opened.id)];
}
