import type { Decision, Need } from '@castbook/contracts';
import { originalIdOf, verdictOf, type PlantRecord, type PourFile, type RecordOf } from '../core';
import type { LinePiece } from '../pours';
import {
  concurrenceKind,
  concurrenceRequestKind,
  dispositionKind,
  objectionKind,
  reinspectionKind,
  repairKind,
  writtenConcurrenceKind,
} from './step-kinds';

/** Every later step names its disposition, so a new disposition leaves them all behind. */
interface Steps {
  disposition?: RecordOf<typeof dispositionKind>;
  needsConcurrence: boolean;
  concurrence?: RecordOf<typeof concurrenceKind> | RecordOf<typeof writtenConcurrenceKind>;
  objection?: RecordOf<typeof objectionKind>;
  repair?: RecordOf<typeof repairKind>;
  reinspection?: RecordOf<typeof reinspectionKind>;
}

export interface AffectedPiece extends Steps {
  piece: LinePiece;
  /** Undefined again once the owner has objected. */
  decision?: Decision;
  /** Its next step. Undefined once it is settled. */
  need?: Need;
  /** Every failure was a confirmed typing slip, so it needs no decision. */
  isSlip: boolean;
  /** Nothing more is needed for this piece: it is accepted, made good or rejected. */
  isSettled: boolean;
}

/** The record that now stands for an entry. Undefined if it was withdrawn. */
export function standingVersionOf(file: PourFile, record: PlantRecord): PlantRecord | undefined {
  const entryId = originalIdOf(record);
  return file.records.findLast((each) => originalIdOf(each) === entryId && file.isCurrent(each));
}

function stillPasses(file: PourFile, measurementId: string): boolean {
  const measurement = file.record(measurementId);
  return measurement !== undefined && verdictOf(standingVersionOf(file, measurement)) === 'pass';
}

function stepsOf(file: PourFile, nonconformanceId: string, pieceId: string): Steps {
  const disposition = file.current(dispositionKind).findLast(({ body: { data } }) => {
    return data.nonconformanceId === nonconformanceId && data.pieceId === pieceId;
  });
  const follows = ({ body }: PlantRecord<{ dispositionId: string }>): boolean =>
    body.data.dispositionId === disposition?.id;
  const repair = file.current(repairKind).findLast(follows);

  return {
    disposition,
    needsConcurrence: file.current(concurrenceRequestKind).some(follows),
    concurrence:
      file.current(concurrenceKind).findLast(follows) ??
      file.current(writtenConcurrenceKind).findLast(follows),
    objection: file.current(objectionKind).findLast(follows),
    repair,
    reinspection: file.current(reinspectionKind).findLast(({ body }) => {
      return body.data.repairId === repair?.id;
    }),
  };
}

function needOf(file: PourFile, steps: Steps): Need | undefined {
  const decision = steps.disposition?.body.data.decision;
  if (!decision || steps.objection) return 'disposition';
  if (steps.needsConcurrence && !steps.concurrence) return 'concurrence';
  if (decision === 'use-as-is' || decision === 'reject') return undefined;

  const { result, measurementIds = [] } = steps.reinspection?.body.data ?? {};
  if (!steps.repair || result === 'fail') return 'repair';
  const isMadeGood = result === 'pass' && measurementIds.every((id) => stillPasses(file, id));
  return isMadeGood ? undefined : 'reinspection';
}

export function affectedPiece(
  file: PourFile,
  nonconformanceId: string,
  piece: LinePiece,
  hasOnlySlips: boolean,
): AffectedPiece {
  const steps = stepsOf(file, nonconformanceId, piece.id);
  const isSlip = hasOnlySlips && !steps.disposition;
  const need = isSlip ? undefined : needOf(file, steps);
  const decision = steps.objection ? undefined : steps.disposition?.body.data.decision;
  return { ...steps, piece, decision, need, isSlip, isSettled: need === undefined };
}
