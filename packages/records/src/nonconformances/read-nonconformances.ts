import type { Decision, Severity } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import { remembered, type PlantRecord, type PourFile, type RecordOf } from '../core';
import { lineOf, type LinePiece } from '../pours';
import { dispositionKind, evidenceKind, nonconformanceKind, nonconformanceName } from './kinds';

export interface AffectedPiece {
  piece: LinePiece;
  disposition?: RecordOf<typeof dispositionKind>;
  decision?: Decision;
  /** Nothing more is needed for this piece: it is accepted, made good or rejected. */
  isSettled: boolean;
}

export interface Nonconformance {
  id: string;
  number: number;
  name: string;
  title: string;
  severity: Severity;
  topic: string;
  causeKey: string;
  projectId: string | null;
  status: 'open' | 'closed';
  openedAt: Instant;
  closedAt?: Instant;
  evidence: RecordOf<typeof evidenceKind>[];
  /** The records that failed, corrected or not. */
  failures: PlantRecord[];
  pieces: AffectedPiece[];
}

function affectedPiece(file: PourFile, nonconformanceId: string, piece: LinePiece): AffectedPiece {
  const disposition = file.current(dispositionKind).findLast(({ body: { data } }) => {
    return data.nonconformanceId === nonconformanceId && data.pieceId === piece.id;
  });
  const decision = disposition?.body.data.decision;
  return {
    piece,
    disposition,
    decision,
    isSettled: decision === 'use-as-is' || decision === 'reject',
  };
}

function read(file: PourFile, opened: RecordOf<typeof nonconformanceKind>): Nonconformance {
  const evidence = file
    .current(evidenceKind)
    .filter((record) => record.body.data.nonconformanceId === opened.id);
  const pieces = lineOf(file)
    .filter(({ id }) => evidence.some(({ body }) => body.data.pieceIds?.includes(id) ?? true))
    .map((piece) => affectedPiece(file, opened.id, piece));
  const isClosed = pieces.length > 0 && pieces.every((each) => each.isSettled);
  const decidedAt = pieces.flatMap((each) => each.disposition?.receivedAt ?? []).sort();

  return {
    ...opened.body.data,
    id: opened.id,
    name: nonconformanceName(opened.body.data.number),
    projectId: opened.projectId,
    status: isClosed ? 'closed' : 'open',
    openedAt: opened.receivedAt,
    closedAt: isClosed ? decidedAt.at(-1) : undefined,
    evidence,
    failures: evidence.flatMap((record) => file.record(record.body.data.recordId) ?? []),
    pieces,
  };
}

export const nonconformancesOf = remembered((file: PourFile): Nonconformance[] =>
  file.current(nonconformanceKind).map((opened) => read(file, opened)),
);

/** The nonconformance that a failed record belongs to. */
export function nonconformanceOver(file: PourFile, recordId: string): Nonconformance | undefined {
  return nonconformancesOf(file).find(({ failures }) => failures.some(({ id }) => id === recordId));
}

/** How each nonconformance that touches a piece stands for that piece. */
export function standingsOf(file: PourFile, pieceId: string): AffectedPiece[] {
  return nonconformancesOf(file)
    .flatMap((nonconformance) => nonconformance.pieces)
    .filter((affected) => affected.piece.id === pieceId);
}

export function isRejected(file: PourFile, pieceId: string): boolean {
  return standingsOf(file, pieceId).some((affected) => affected.decision === 'reject');
}
