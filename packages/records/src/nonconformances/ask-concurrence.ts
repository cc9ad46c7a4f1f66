import { followUp, isOf, type FollowUp, type PlantRecord, type PourFile } from '../core';
import { linePiece } from '../pours';
import { concurrenceRequestKind, dispositionKind } from './step-kinds';

/** A rejected piece never reaches the owner, so its rejection needs no concurrence. */
export function askConcurrence(record: PlantRecord, file: PourFile): FollowUp[] {
  if (!isOf(dispositionKind, record)) return [];
  const { nonconformanceId, pieceId, decision } = record.body.data;
  if (decision === 'reject' || !linePiece(file, pieceId).project.data.needsConcurrence) return [];
  return [
    followUp(concurrenceRequestKind, { nonconformanceId, pieceId, dispositionId: record.id }),
  ];
}
