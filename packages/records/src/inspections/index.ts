import type { Feature } from '../core';
import { checklistKind } from './checklists';
import { postPourChecklistKind, prePourChecklistKind } from './checklist-answers';
import { inspectionConditions } from './conditions';
import { defectKind } from './defects';
import { dimensionKind, erectionCheckKind, formDimensionKind } from './dimension-kinds';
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
  due: inspectionsDue,
};
