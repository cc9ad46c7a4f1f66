import type { GateQuestion, PlantRecord, PourFile } from '../core';
import type { AffectedPiece } from './affected-piece';
import { isRejected, nonconformanceOver } from './read-nonconformances';

/** The pieces of a nonconformance that a gate has to care about. */
export function piecesAtGate(
  file: PourFile,
  pieces: AffectedPiece[],
  { pieceId }: GateQuestion,
): AffectedPiece[] {
  if (pieceId) return pieces.filter(({ piece }) => piece.id === pieceId);
  return pieces.filter(({ piece }) => !isRejected(file, piece.id));
}

/** Whether an engineer has answered for a failed record, so that it no longer shuts the gate. */
export function isAccepted(file: PourFile, failure: PlantRecord, question: GateQuestion): boolean {
  const nonconformance = nonconformanceOver(file, failure.id);
  if (!nonconformance || nonconformance.pieces.length === 0) return false;
  // A repair and the owner's answer can wait until the piece is off the bed. Rework cannot.
  const canGoOn = ({ isSettled, decision }: AffectedPiece): boolean =>
    isSettled || (question.gate !== 'ship' && (decision === 'repair' || decision === 'use-as-is'));
  return piecesAtGate(file, nonconformance.pieces, question).every(canGoOn);
}
