import { WATER_REDUCERS } from '@castbook/engine';
import * as z from 'zod/mini';
import { consistencyField, mixRangeFields, proportionsField } from '../concrete';
import { choice, count, decimal, flag, group, list, measure, text } from '../fields';
import { retiredField } from './retired';

const maturityPoint = group('Point', {
  maturity: measure('Temperature-time factor', 'F*h'),
  strength: measure('Strength', 'psi'),
});

export const mixSchema = z.strictObject({
  name: text('Name', { max: 60 }),
  unitWeight: measure('Unit weight', 'pcf', { plausible: [90, 170] }),
  consistency: consistencyField,
  presetTime: z.optional(
    measure('Time to initial set', 'h', {
      plausible: [1, 12],
      help: 'Used when a pour has no measured time of set.',
    }),
  ),
  ettringiteProtected: z.optional(flag('Protected against delayed ettringite')),
  waterReducer: z.optional(
    choice('Water reducer', WATER_REDUCERS, {
      help: "An agency's greatest slump may depend on it.",
    }),
  ),
  specifiedStrength: z.optional(
    measure('Specified strength', 'psi', {
      plausible: [3000, 25_000],
      help: "The mix's consecutive tests are accepted against this.",
    }),
  ),
  waterPerVolume: z.optional(
    measure('Design water content', 'pcf', {
      plausible: [5, 18],
      help: 'The weight of water in a unit volume. In US units, divide a cubic yard’s by 27.',
    }),
  ),
  smallCylinderFactor: z.optional(
    decimal('4 × 8 to 6 × 12 correlation', {
      min: 0.5,
      max: 1.5,
      help: "The plant's own 6 × 12 strength over its 4 × 8 strength. 1 if left empty.",
    }),
  ),
  proportions: z.optional(proportionsField),
  ranges: z.optional(
    group('Fresh concrete ranges', mixRangeFields, {
      help: 'Release needs one for slump or slump flow, unless the mix is zero-slump.',
    }),
  ),
  maturity: z.optional(
    group(
      'Maturity constants',
      {
        datum: z.optional(measure('Datum temperature', 'F')),
        q: z.optional(decimal('Q, in kelvin', { min: 1, max: 50_000 })),
        reference: z.optional(measure('Reference temperature', 'F')),
      },
      { help: 'Left empty, the usual constants apply.' },
    ),
  ),
  strengthCurve: z.optional(
    group(
      'Strength from maturity',
      {
        tests: count('Tests behind the curve', { min: 1 }),
        points: list('Points', maturityPoint, { min: 2, max: 40 }),
      },
      { help: 'Only for release by maturity, which also needs a project override.' },
    ),
  ),
  retired: retiredField,
});
