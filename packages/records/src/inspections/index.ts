import { judgedAsIfCorrected, type Feature } from '../core';
import { postPourChecklistKind, prePourChecklistKind } from './checklist-answers';
import { checklistKind } from './checklists';
import { inspectionConditions } from './conditions';
import { cosmeticDefectRemarks, defectKind } from './defects';
import {
  DIMENSION_KINDS,
  dimensionKind,
  erectionCheckKind,
  formDimensionKind,
} from './dimension-kinds';
import { inspectionsDue } from './due';

export * from './built-in-checklists';
export * from './checklist-answers';
export * from './checklists';
export * from './defects';
export * from './dimension-items';
export * from './dimension-kinds';
export * from './dimension-sheet';

export const inspectionsFeature: Feature = {
  kinds: [
    checklistKind,
    prePourChecklistKind,
    formDimensionKind,
    postPourChecklistKind,
    dimensionKind,
    defectKind,
    erectionCheckKind,
  ],
  conditions: inspectionConditions,
  // A checklist's answers are their own verdict.
  judgeAgain(record, file) {
    const kind = [...Object.values(DIMENSION_KINDS), defectKind].find(
      ({ name }) => name === record.kind,
    );
    return kind && judgedAsIfCorrected(kind, record, file);
  },
  remarks: cosmeticDefectRemarks,
  due: inspectionsDue,
};
