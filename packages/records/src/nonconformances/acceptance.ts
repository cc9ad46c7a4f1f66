import type { GateQuestion, PlantRecord, PourFile } from '../core';
import { isOnLine } from '../pours';
import type { AffectedPiece } from './affected-piece';
import { isRejected, nonconformanceAbout } from './read-nonconformances';

/** The pieces of a nonconformance that a gate has to care about. */
export function piecesAtGate(
  file: PourFile,
  pieces: AffectedPiece[],
  { pieceId }: GateQuestion,
): AffectedPiece[] {
  if (pieceId) return pieces.filter(({ piece }) => piece.id === pieceId);
  return pieces.filter(({ piece }) => isOnLine(file, piece.id) && !isRejected(file, piece.id));
}

/** Whether an engineer has answered for a failed record, so that it no longer shuts the gate. */
export function isAccepted(file: PourFile, failure: PlantRecord, question: GateQuestion): boolean {
  const nonconformance = nonconformanceAbout(file, failure.id);
  if (!nonconformance || nonconformance.pieces.length === 0) return false;
  // A repair and the owner's answer can wait until the piece is off the bed. Rework cannot.
  const canGoOn = ({ isSettled, isSlip, decision }: AffectedPiece): boolean =>
    (isSettled && !isSlip) ||
    (question.gate !== 'ship' && (decision === 'repair' || decision === 'use-as-is'));
  return piecesAtGate(file, nonconformance.pieces, question).every(canGoOn);
}
