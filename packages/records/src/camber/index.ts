import { type CamberStage } from '@castbook/contracts';
import {
  judgedAsIfCorrected,
  pieceIdOf,
  type Feature,
  type PlantRecord,
  type PourFile,
  type PourKind,
} from '../core';
import { linePiece, releasedAt } from '../pours';
import { camberReadingKind, stageOfReading } from './camber-reading';
import { camberConditions } from './conditions';
import { differentialCamberKind } from './differential-camber';
import { camberDue } from './due';
import { differentialRemarks } from './readings';
import { lateReadingRemarks } from './sample';
import { sweepReadingKind } from './sweep-reading';
import { camberStageAt } from './timetable';

export * from './as-cast';
export * from './camber-reading';
export * from './differential-camber';
export * from './predictions';
export * from './readings';
export * from './sample';
export * from './sweep-reading';
export * from './timetable';

const KINDS: PourKind[] = [camberReadingKind, sweepReadingKind, differentialCamberKind];

/** A reading keeps its stage, unless it has become a piece's first within the time for release. */
function stageToJudgeAt(record: PlantRecord, file: PourFile): CamberStage | undefined {
  const stage = stageOfReading(record);
  const pieceId = pieceIdOf(record);
  if (!stage || stage === 'release' || !pieceId || !releasedAt(file)) return stage;
  const hasEarlier = file.records.some(
    (each) =>
      each.kind === record.kind &&
      pieceIdOf(each) === pieceId &&
      each.measuredAt <= record.measuredAt &&
      stageOfReading(each) === 'release' &&
      file.isCurrent(each),
  );
  const byTime = camberStageAt(file, linePiece(file, pieceId), record.measuredAt);
  return byTime === 'release' && !hasEarlier ? 'release' : stage;
}

export const camberFeature: Feature = {
  kinds: KINDS,
  judgeAgain(record, file) {
    const kind = KINDS.find(({ name }) => name === record.kind);
    const data = { ...(record.body.data as object), stage: stageToJudgeAt(record, file) };
    return kind && judgedAsIfCorrected(kind, record, file, data);
  },
  remarks: (file, pieceId) => [
    ...lateReadingRemarks(file, pieceId),
    ...differentialRemarks(file, pieceId),
  ],
  conditions: camberConditions,
  due: camberDue,
};
