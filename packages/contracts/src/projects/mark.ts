import { PRODUCT_NAMES, VARIANTS } from '@castbook/engine';
import * as z from 'zod';
import { CAMBER_PLAUSIBLE } from '../camber';
import {
  choice,
  decimal,
  flag,
  group,
  list,
  measure,
  reference,
  strandSizeField,
  text,
  type MeasureOptions,
} from '../fields';
import { retiredField } from '../plant';
import { sectionField, strandField } from './section';

const variantsField = group(
  'What its tolerances depend on',
  {
    girder: choice(VARIANTS.girder.title, VARIANTS.girder.options).optional(),
    deck: choice(VARIANTS.deck.title, VARIANTS.deck.options).optional(),
    exposure: choice(VARIANTS.exposure.title, VARIANTS.exposure.options).optional(),
    topping: choice(VARIANTS.topping.title, VARIANTS.topping.options).optional(),
    beam: choice(VARIANTS.beam.title, VARIANTS.beam.options).optional(),
    ends: choice(VARIANTS.ends.title, VARIANTS.ends.options).optional(),
  },
  { help: 'A blank takes what the section settles, or else the first choice.' },
);

const pointLoadField = group('Point load', {
  load: measure('Load', 'kip'),
  at: measure('From an end', 'ft'),
});

const CAMBER = { sign: 'any', plausible: CAMBER_PLAUSIBLE } satisfies MeasureOptions;

export const markSchema = z.strictObject({
  projectId: reference('Project', 'project'),
  name: text('Mark', { max: 40 }),
  product: choice('Product', PRODUCT_NAMES),
  section: sectionField,
  length: measure('Length', 'ft', { plausible: [3, 250] }),
  releaseStrength: measure('Release strength', 'psi', { plausible: [2000, 15_000] }),
  designStrength: measure('Design strength', 'psi', { plausible: [3000, 25_000] }),
  designAge: measure('Age of the design strength', 'd', {
    plausible: [7, 91],
    help: '28 days if left empty.',
  }).optional(),
  strandSize: strandSizeField.optional(),
  finalForce: measure('Final force on each strand', 'kip', { plausible: [3, 60] }).optional(),
  /** Empty for a piece that is not prestressed. */
  strands: list('Strands', strandField, { max: 200 }).default([]),
  harp: measure('Harp point, from each end', 'ft').optional(),
  releaseCamber: measure('Design camber at release', 'in', {
    ...CAMBER,
    help: 'From the drawings. It governs over the calculated camber.',
  }).optional(),
  erectionCamber: measure('Design camber at erection', 'in', CAMBER).optional(),
  /** The plans' bounds. */
  leastShippingCamber: measure('Least camber for shipping', 'in', CAMBER).optional(),
  greatestShippingCamber: measure('Greatest camber for shipping', 'in', CAMBER).optional(),
  span: measure('Bearing span', 'ft', { help: 'The length, if blank.' }).optional(),
  dunnageOverhang: measure('Dunnage, from each end', 'ft', { sign: 'zero-or-more' }).optional(),
  liftingOverhang: measure('Lifting loops, from each end', 'ft', {
    sign: 'zero-or-more',
  }).optional(),
  unitWeight: measure('Unit weight', 'pcf', {
    plausible: [90, 170],
    help: "That of the pour's mix, if blank.",
  }).optional(),
  releaseModulus: measure('Measured modulus at release', 'ksi', {
    plausible: [1500, 9000],
    help: 'Worked out from the strength, if blank.',
  }).optional(),
  transferLoss: measure('Loss at transfer', '%', {
    sign: 'zero-or-more',
    plausible: [2, 20],
    help: 'Elastic shortening is worked out, if blank.',
  }).optional(),
  longTermLoss: measure('Long-term loss', '%', {
    sign: 'zero-or-more',
    plausible: [2, 35],
  }).optional(),
  ultimateCreep: decimal('Ultimate creep coefficient', { max: 6 }).optional(),
  pointLoads: list('Point loads', pointLoadField, {
    max: 20,
    help: 'Cast with the piece, such as diaphragms.',
  }).optional(),
  bondedReinforcement: flag('Bonded reinforcement takes the tension at the top').optional(),
  variants: variantsField.optional(),
  retired: retiredField,
});
