import { CYLINDER_CAPS, STRENGTH_PURPOSES } from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, group, id, list, measure, reference, text } from '../fields';

export const BREAK_PURPOSE_NAMES = {
  release: STRENGTH_PURPOSES.release,
  design: STRENGTH_PURPOSES.design,
};

export type BreakPurpose = keyof typeof BREAK_PURPOSE_NAMES;

const FRACTURE_NAMES = {
  '1': 'Type 1',
  '2': 'Type 2',
  '3': 'Type 3',
  '4': 'Type 4',
  '5': 'Type 5',
  '6': 'Type 6',
} as const;

const whichCylinder = {
  setId: id(),
  cylinder: z.number().check(z.int(), z.minimum(1), z.maximum(500)),
};
const machineId = z.optional(reference('Testing machine', 'testing-machine'));

export const cylinderBreakSchema = z.strictObject({
  ...whichCylinder,
  load: measure('Load', 'lb', { sign: 'zero-or-more' }),
  purpose: z.optional(
    choice('Broken for', BREAK_PURPOSE_NAMES, {
      help: 'The time of the break decides what it counts for.',
    }),
  ),
  diameter: z.optional(measure('Diameter', 'in', { help: "Left empty, the mold's nominal size." })),
  length: z.optional(measure('Length', 'in', { help: 'Only for a short cylinder.' })),
  cap: z.optional(choice('Cap', CYLINDER_CAPS)),
  fracture: z.optional(choice('Fracture', FRACTURE_NAMES)),
  cooledFor: z.optional(measure('Cooled for', 'min', { sign: 'zero-or-more' })),
  machineId,
});

export const cylinderDiscardSchema = z.strictObject({
  ...whichCylinder,
  reason: text('Why it cannot be tested', { long: true }),
});

/** Castbook's verdict on the breaks that make one test, for one project. */
export const strengthTestSchema = z.strictObject({
  projectId: id(),
  purpose: choice('Test of', BREAK_PURPOSE_NAMES),
  cylinders: list('Cylinders', text('Cylinder')),
  breakIds: z.array(id()),
  /** All that was judged but the requirement and the limits. The verdict stands while this does. */
  basis: z.string(),
});

const core = group('Core', {
  diameter: measure('Diameter', 'in', { plausible: [1.75, 8] }),
  length: measure('Length', 'in', { plausible: [2, 16] }),
  load: measure('Load', 'lb', { sign: 'zero-or-more' }),
});

export const coreTestSchema = z.strictObject({
  pieceId: reference('Piece', 'piece'),
  location: z.optional(text('Where they were drilled')),
  cores: list('Cores', core, { min: 1, max: 12 }),
  machineId,
});

export const maturityEstimateSchema = z.strictObject({
  projectId: reference('Project', 'project'),
  maturity: measure('Temperature-time factor', 'F*h', { help: 'Of the coolest sensor.' }),
});
