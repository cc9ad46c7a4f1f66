import * as z from 'zod/mini';
import { count, flag, group, list, measure, strandSizeField, text } from '../fields';

export const MAX_STRAND_GROUPS = 9;

/** In kips. The greatest is a little over the jacking limit of 0.7 in strand. */
export const STRAND_FORCE_PLAUSIBLE: [number, number] = [3, 65];

/** Leaves room in a stressing sheet's name for what is added to it. */
const name = text('Name', { max: 24 });

const strandGroupField = group('Strand group', {
  name,
  size: strandSizeField,
  finalForce: measure('Force on each strand', 'kip', { plausible: STRAND_FORCE_PLAUSIBLE }),
  temporary: z.optional(flag('Temporary, to be cut later')),
});

export const strandGroupsField = list('Strand groups', strandGroupField, {
  max: MAX_STRAND_GROUPS,
  help: 'For strands with a size or force of their own, such as top strands. They are numbered from 1.',
});

const tendonGroupField = group('Tendon group', {
  name,
  count: count('Tendons', { min: 1, max: 50 }),
  strandsInTendon: count('Strands in each tendon', { min: 1, max: 61 }),
  size: strandSizeField,
  finalForce: measure('Force on each tendon', 'kip', { plausible: [3, 3000] }),
  expectedElongation: z.optional(measure('Expected elongation', 'in')),
});

export const tendonsField = list('Tendons', tendonGroupField, {
  max: 10,
  help: 'Those that are stressed in the plant. A piece cannot ship until they are.',
});
