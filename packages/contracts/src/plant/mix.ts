import * as z from 'zod';
import { mixRangeFields } from '../concrete';
import { count, decimal, flag, group, list, measure, text } from '../fields';
import { retiredField } from './retired';

const maturityPoint = group('Point', {
  maturity: measure('Temperature-time factor', 'F*h'),
  strength: measure('Strength', 'psi'),
});

export const mixSchema = z.strictObject({
  name: text('Name', { max: 60 }),
  unitWeight: measure('Unit weight', 'pcf', { plausible: [90, 170] }),
  presetTime: measure('Time to initial set', 'h', {
    plausible: [1, 12],
    help: 'Used when a pour has no measured time of set.',
  }).optional(),
  ettringiteProtected: flag('Protected against delayed ettringite').optional(),
  specifiedStrength: measure('Specified strength', 'psi', {
    plausible: [3000, 25_000],
    help: "The mix's consecutive tests are accepted against this.",
  }).optional(),
  waterPerVolume: measure('Design water content', 'pcf', {
    plausible: [5, 18],
    help: 'The weight of water in a unit volume. In US units, divide a cubic yard’s by 27.',
  }).optional(),
  smallCylinderFactor: decimal('4 × 8 to 6 × 12 correlation', {
    min: 0.5,
    max: 1.5,
    help: "The plant's own 6 × 12 strength over its 4 × 8 strength. 1 if left empty.",
  }).optional(),
  ranges: group('Fresh concrete ranges', mixRangeFields, {
    help: 'A test with no range is recorded and not judged.',
  }).optional(),
  maturity: group(
    'Maturity constants',
    {
      datum: measure('Datum temperature', 'F').optional(),
      q: decimal('Q, in kelvin', { min: 1, max: 50_000 }).optional(),
      reference: measure('Reference temperature', 'F').optional(),
    },
    { help: 'Left empty, the usual constants apply.' },
  ).optional(),
  strengthCurve: group(
    'Strength from maturity',
    {
      tests: count('Tests behind the curve', { min: 1 }),
      points: list('Points', maturityPoint, { min: 2, max: 40 }),
    },
    { help: 'Only for release by maturity, which also needs a project override.' },
  ).optional(),
  retired: retiredField,
});
