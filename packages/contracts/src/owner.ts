import * as z from 'zod/mini';
import { CAMBER_PLAUSIBLE } from './camber';
import { freshTestSchema } from './concrete';
import { choice, id, measure, reference, text } from './fields';
import { WORK_STEP_NAMES } from './signatures';

/** An inspector acts for one project, also on what a shared pour has in common. */
const forProject = {
  projectId: reference('Project', 'project'),
  pieceId: z.optional(reference('Piece', 'piece')),
};

export const commentSchema = z.strictObject({
  ...forProject,
  recordId: z.optional(id()),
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
  note: z.optional(text('Note', { long: true })),
});

const { slump, slumpFlow, air, unitWeight, temperature } = freshTestSchema.shape;

export const COMPARED_FIELDS = {
  strength: z.optional(measure('Strength', 'psi', { plausible: [1000, 20_000] })),
  camber: z.optional(measure('Camber', 'in', { sign: 'any', plausible: CAMBER_PLAUSIBLE })),
  elongation: z.optional(measure('Elongation', 'in', { plausible: [0.25, 80] })),
  slump,
  slumpFlow,
  air,
  unitWeight,
  temperature,
};

export type ComparedField = keyof typeof COMPARED_FIELDS;

export const comparisonTestSchema = z.strictObject({
  ...forProject,
  recordId: id().check(z.describe("The plant's test that it stands beside.")),
  ...COMPARED_FIELDS,
  note: z.optional(text('Note', { long: true, help: 'Such as the laboratory and its sample.' })),
});

export const stampLapsedSchema = z.strictObject({
  pieceId: reference('Piece', 'piece'),
  stampId: id(),
  reason: text('Reason'),
});
