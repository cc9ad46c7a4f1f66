import {
  actionDoneSchema,
  closureSchema,
  concurrenceRequestSchema,
  concurrenceSchema,
  dispositionSchema,
  objectionSchema,
  reinspectionSchema,
  repairProcedureSchema,
  repairSchema,
  secondCheckSchema,
  writtenConcurrenceSchema,
} from '@castbook/contracts';
import { definitionKind, pourKind, type PourKind } from '../core';
import { piecesEverOn } from '../pours';
import { nameOfNonconformance, nonconformanceKind } from './kinds';

// Whether a step may be taken depends on the whole nonconformance, so `admit-step.ts` decides that.
const STEP = { step: 'nonconformance', final: true, label: nameOfNonconformance } as const;

export const secondCheckKind = pourKind({
  ...STEP,
  name: 'second-check',
  title: 'Checked by a second person',
  route: 'second-checks',
  permission: 'measure',
  schema: secondCheckSchema,
  projectOf: ({ recordId }, file) => file.record(recordId)?.projectId ?? undefined,
});

export const dispositionKind = pourKind({
  ...STEP,
  name: 'disposition',
  title: 'Disposition',
  route: 'dispositions',
  permission: 'decide',
  schema: dispositionSchema,
});

/** Being a record, it is not undone or called for afresh by a later edit of the project. */
export const concurrenceRequestKind = pourKind({
  ...STEP,
  name: 'concurrence-request',
  title: "Owner's concurrence asked",
  permission: 'decide',
  schema: concurrenceRequestSchema,
});

export const concurrenceKind = pourKind({
  ...STEP,
  name: 'concurrence',
  title: 'Owner concurred',
  route: 'concurrences',
  permission: 'inspect',
  schema: concurrenceSchema,
});

export const objectionKind = pourKind({
  ...STEP,
  name: 'objection',
  title: 'Owner objected',
  route: 'objections',
  permission: 'inspect',
  schema: objectionSchema,
});

export const writtenConcurrenceKind = pourKind({
  ...STEP,
  name: 'written-concurrence',
  title: 'Owner concurred in writing',
  route: 'written-concurrences',
  permission: 'decide',
  schema: writtenConcurrenceSchema,
});

export const repairProcedureKind = definitionKind({
  name: 'repair-procedure',
  title: 'Repair procedure',
  plural: 'Repair procedures',
  route: 'repair-procedures',
  permission: 'decide',
  schema: repairProcedureSchema,
  nameOf: (procedure) => procedure.name,
});

export const repairKind = pourKind({
  ...STEP,
  name: 'repair',
  title: 'Repair or rework done',
  route: 'repairs',
  permission: 'measure',
  schema: repairSchema,
});

export const reinspectionKind = pourKind({
  ...STEP,
  name: 'reinspection',
  title: 'Re-inspected',
  route: 'reinspections',
  permission: 'measure',
  schema: reinspectionSchema,
});

export const closureKind: PourKind<typeof closureSchema> = pourKind({
  ...STEP,
  name: 'closure',
  title: 'Closed',
  route: 'closures',
  permission: 'decide',
  schema: closureSchema,
  projectOf: ({ nonconformanceId, projectId }, file) =>
    file.find(nonconformanceKind, nonconformanceId)?.projectId ??
    projectId ??
    piecesEverOn(file)[0]?.project.id,
});

export const actionDoneKind = pourKind({
  ...STEP,
  name: 'action-done',
  title: 'Corrective action done',
  route: 'actions-done',
  permission: 'measure',
  schema: actionDoneSchema,
  projectOf: ({ closureId }, file) => file.record(closureId)?.projectId ?? undefined,
});
