import * as z from 'zod';
import { measure, reference, text } from '../fields';
import { retiredField } from '../plant';

export const markSchema = z.strictObject({
  projectId: reference('Project', 'project'),
  name: text('Mark', { max: 40 }),
  length: measure('Length', 'ft', { plausible: [3, 250] }),
  releaseStrength: measure('Release strength', 'psi', { plausible: [2000, 15_000] }),
  designStrength: measure('Design strength', 'psi', { plausible: [3000, 25_000] }),
  retired: retiredField,
});
