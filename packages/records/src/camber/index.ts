import { judgedAsIfCorrected, type Feature, type PourKind } from '../core';
import { camberReadingKind, stageOfReading } from './camber-reading';
import { camberConditions } from './conditions';
import { differentialCamberKind } from './differential-camber';
import { camberDue } from './due';
import { lateReadingRemarks } from './sample';
import { sweepReadingKind } from './sweep-reading';

export * from './as-cast';
export * from './camber-reading';
export * from './differential-camber';
export * from './predictions';
export * from './readings';
export * from './sample';
export * from './sweep-reading';
export * from './timetable';

const KINDS: PourKind[] = [camberReadingKind, sweepReadingKind, differentialCamberKind];

export const camberFeature: Feature = {
  kinds: KINDS,
  // A reading keeps its stage, whatever has since become of the times that it was worked out from.
  judgeAgain(record, file) {
    const kind = KINDS.find(({ name }) => name === record.kind);
    const data = { ...(record.body.data as object), stage: stageOfReading(record) };
    return kind && judgedAsIfCorrected(kind, record, file, data);
  },
  remarks: lateReadingRemarks,
  conditions: camberConditions,
  due: camberDue,
};
