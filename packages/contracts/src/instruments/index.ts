import type { Unit } from '@castbook/engine';
import * as z from 'zod/mini';
import { instrumentSchema } from '../equipment';
import { attachment, choice, group, list, measure, reference, text } from '../fields';
import { takenBackField } from '../lab';

export const INSTRUMENT_TYPE_NAMES = {
  scale: 'Scale',
  'water-meter': 'Water meter',
  'admixture-dispenser': 'Admixture dispenser',
  'air-meter': 'Air meter',
  thermometer: 'Thermometer',
} as const;

export type InstrumentType = keyof typeof INSTRUMENT_TYPE_NAMES;

const EITHER_WAY = { help: 'How far a reading may be off, either way.' };
const { name, ...certificateFields } = instrumentSchema.shape;

export const labInstrumentSchema = z.strictObject({
  name,
  type: choice('Type', INSTRUMENT_TYPE_NAMES),
  percentTolerance: z.optional(
    measure('Tolerance in percent', '%', {
      plausible: [0, 10],
      help: 'Of the reference. If you give both kinds, the larger applies.',
    }),
  ),
  weightTolerance: z.optional(measure('Tolerance by weight', 'lbm', EITHER_WAY)),
  volumeTolerance: z.optional(measure('Tolerance by volume', 'gal', EITHER_WAY)),
  doseTolerance: z.optional(measure('Tolerance on a dose', 'floz', EITHER_WAY)),
  airTolerance: z.optional(measure('Tolerance in air content', '%', EITHER_WAY)),
  temperatureTolerance: z.optional(measure('Tolerance in degrees', 'dF', EITHER_WAY)),
  ...certificateFields,
});

/** Each list of a check's readings, with the instrument's tolerance for it. */
export const TOLERANCE_OF_READINGS = {
  weights: 'weightTolerance',
  volumes: 'volumeTolerance',
  doses: 'doseTolerance',
  airContents: 'airTolerance',
  temperatures: 'temperatureTolerance',
} as const;

export type ReadingList = keyof typeof TOLERANCE_OF_READINGS;

/** The usual one first. Water and admixtures are metered by weight in some plants. */
export const READINGS_OF_TYPE: Record<InstrumentType, [ReadingList, ...ReadingList[]]> = {
  scale: ['weights'],
  'water-meter': ['volumes', 'weights'],
  'admixture-dispenser': ['doses', 'weights'],
  'air-meter': ['airContents'],
  thermometer: ['temperatures'],
};

type Reading<U extends Unit> = ReturnType<typeof measure<U>>;
type Point<U extends Unit> = z.ZodMiniObject<
  { reference: Reading<U>; reading: Reading<U> },
  z.core.$strict
>;

function points<U extends Unit>(
  title: string,
  referenceTitle: string,
  unit: U,
): z.ZodMiniOptional<z.ZodMiniArray<Point<U>>> {
  const point = group('Point', {
    reference: measure(referenceTitle, unit, { sign: unit === 'F' ? 'any' : 'zero-or-more' }),
    reading: measure('The instrument read', unit, { sign: 'any' }),
  });
  return z.optional(list(title, point, { max: 50 }));
}

export const instrumentCheckSchema = z.strictObject({
  instrumentId: reference('Instrument', 'instrument'),
  weights: points('By weight', 'True weight', 'lbm'),
  volumes: points('By volume', 'True volume', 'gal'),
  doses: points('By dose', 'True dose', 'floz'),
  airContents: points('Air content', 'True air content', '%'),
  temperatures: points('Temperature', 'True temperature', 'F'),
  service: z.optional(text('Outside service', { help: 'The company, if one made the check.' })),
  certified: z.optional(choice('Its certificate says', { passed: 'Passed', failed: 'Failed' })),
  certificate: z.optional(attachment('Certificate')),
  note: z.optional(text('Note', { long: true })),
  retired: takenBackField,
});
