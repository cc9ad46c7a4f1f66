import * as z from 'zod';
import { CAMBER_PLAUSIBLE } from './camber';
import { freshTestSchema } from './concrete';
import { choice, id, measure, reference, text } from './fields';
import { WORK_STEP_NAMES } from './signatures';

/** An inspector acts for one project, also on what a shared pour has in common. */
const forProject = {
  projectId: reference('Project', 'project'),
  pieceId: reference('Piece', 'piece').optional(),
};

export const commentSchema = z.strictObject({
  ...forProject,
  recordId: id().optional(),
  comment: text('Comment', { long: true }),
});

export const commentAnswerSchema = z.strictObject({
  commentId: id(),
  pieceId: forProject.pieceId,
  answer: text('Answer', { long: true }),
});

export const witnessingSchema = z.strictObject({
  ...forProject,
  step: choice('Step', WORK_STEP_NAMES),
  note: text('Note', { long: true }).optional(),
});

const { slump, slumpFlow, air, unitWeight, temperature } = freshTestSchema.shape;

export const COMPARED_FIELDS = {
  strength: measure('Strength', 'psi', { plausible: [1000, 20_000] }).optional(),
  camber: measure('Camber', 'in', { sign: 'any', plausible: CAMBER_PLAUSIBLE }).optional(),
  elongation: measure('Elongation', 'in', { plausible: [0.25, 80] }).optional(),
  slump,
  slumpFlow,
  air,
  unitWeight,
  temperature,
};

export type ComparedField = keyof typeof COMPARED_FIELDS;

export const comparisonTestSchema = z.strictObject({
  ...forProject,
  recordId: id().describe("The plant's test that it stands beside."),
  ...COMPARED_FIELDS,
  note: text('Note', { long: true, help: 'Such as the laboratory and its sample.' }).optional(),
});

export const stampLapsedSchema = z.strictObject({
  pieceId: reference('Piece', 'piece'),
  stampId: id(),
  reason: text('Reason'),
});
