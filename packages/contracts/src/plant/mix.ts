import * as z from 'zod';
import { flag, measure, text } from '../fields';
import { retiredField } from './retired';

export const mixSchema = z.strictObject({
  name: text('Name', { max: 60 }),
  unitWeight: measure('Unit weight', 'pcf', { plausible: [90, 170] }),
  presetTime: measure('Time to initial set', 'h', {
    plausible: [1, 12],
    help: 'Used when a pour has no measured time of set.',
  }).optional(),
  ettringiteProtected: flag('Protected against delayed ettringite').optional(),
  retired: retiredField,
});
