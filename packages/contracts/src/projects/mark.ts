import { PRODUCT_NAMES, STRAND_SIZE_NAMES } from '@castbook/engine';
import * as z from 'zod';
import { choice, list, measure, reference, text } from '../fields';
import { retiredField } from '../plant';
import { sectionField, strandField } from './section';

export const markSchema = z.strictObject({
  projectId: reference('Project', 'project'),
  name: text('Mark', { max: 40 }),
  product: choice('Product', PRODUCT_NAMES),
  section: sectionField,
  length: measure('Length', 'ft', { plausible: [3, 250] }),
  releaseStrength: measure('Release strength', 'psi', { plausible: [2000, 15_000] }),
  designStrength: measure('Design strength', 'psi', { plausible: [3000, 25_000] }),
  strandSize: choice('Strand', STRAND_SIZE_NAMES).optional(),
  finalForce: measure('Final force on each strand', 'kip', { plausible: [3, 60] }).optional(),
  /** Empty for a piece that is not prestressed. */
  strands: list('Strands', strandField, { max: 200 }).default([]),
  harp: measure('Harp point, from each end', 'ft').optional(),
  releaseCamber: measure('Design camber at release', 'in', {
    sign: 'any',
    help: 'From the drawings. It governs over the calculated camber.',
  }).optional(),
  retired: retiredField,
});
