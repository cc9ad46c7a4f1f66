import * as z from 'zod/mini';
import { choice, day, flag, id, reference, text } from '../fields';
import { retiredField } from '../plant';
import { DECISION_NAMES } from './nonconformance';

const forPiece = { nonconformanceId: id(), pieceId: reference('Piece', 'piece') };
const forDisposition = { ...forPiece, dispositionId: id() };
const note = z.optional(text('Note', { long: true }));

export const secondCheckSchema = z.strictObject({
  nonconformanceId: id(),
  recordId: id(),
  note: text('How it was checked', { long: true }),
});

export const dispositionSchema = z.strictObject({
  ...forPiece,
  decision: choice('Decision', DECISION_NAMES),
  reason: text('Reason', { long: true }),
  noRecast: z.optional(flag('No recast is needed')),
  failureIds: z
    .optional(z.array(id()).check(z.maxLength(5000)))
    .check(
      z.describe('The failed records that the engineer saw. It is refused if another has joined.'),
    ),
  checkIds: z
    .optional(z.array(id()).check(z.maxLength(100)))
    .check(z.describe('The as-built checks that it rests on.')),
});

export const concurrenceRequestSchema = z.strictObject(forDisposition);

export const concurrenceSchema = z.strictObject({ ...forDisposition, note });

export const objectionSchema = z.strictObject({
  ...forDisposition,
  reason: text('Reason', { long: true }),
});

export const writtenConcurrenceSchema = z.strictObject({
  ...forDisposition,
  givenBy: text('Given by', { help: "The owner's representative." }),
  givenOn: day('Dated'),
  reference: text('Reference', { help: 'The number of the letter or e-mail.' }),
});

export const repairProcedureSchema = z.strictObject({
  name: text('Name', { max: 80 }),
  appliesTo: text('Applies to', { help: 'The faults, and the largest that it may be used on.' }),
  steps: text('Materials and steps', { long: true }),
  approval: text('Approval', { help: 'Who approved it, when, and the reference.' }),
  retired: retiredField,
});

export const repairSchema = z.strictObject({
  ...forDisposition,
  procedureId: z.optional(reference('Procedure', 'repair-procedure')),
  work: text('What was done', { long: true }),
});

export const reinspectionSchema = z.strictObject({
  ...forPiece,
  repairId: id(),
  result: choice('Result', { pass: 'Acceptable', fail: 'Not acceptable' }),
  findings: text('Findings', { long: true }),
  measurementIds: z
    .optional(z.array(id()).check(z.maxLength(500)))
    .check(z.describe('The later, passing measurements.')),
});

export const CAUSE_NAMES = {
  materials: 'Materials',
  mix: 'Mix or batching',
  stressing: 'Stressing',
  forms: 'Forms or set-up',
  placing: 'Placing or finishing',
  curing: 'Curing',
  schedule: 'Schedule',
  handling: 'Handling or storage',
  equipment: 'Equipment',
  testing: 'Measuring or testing',
  design: 'Design or drawings',
  procedure: 'Procedure not followed',
  unknown: 'Not found',
} as const;

export type CauseCategory = keyof typeof CAUSE_NAMES;

export const closureSchema = z.strictObject({
  nonconformanceId: id(),
  /** A nonconformance that holds pieces of several projects is closed for each by itself. */
  projectId: z.optional(reference('Project', 'project')),
  cause: choice('Cause', CAUSE_NAMES),
  explanation: text('What happened', { long: true }),
  action: z.optional(
    text('Corrective action', { help: 'What will keep it from happening again.' }),
  ),
  actionOwner: z.optional(text('Owner of the action')),
  actionDueOn: z.optional(day('Due on')),
});

export const actionDoneSchema = z.strictObject({ nonconformanceId: id(), closureId: id(), note });
