import { PRODUCT_NAMES, VARIANTS } from '@castbook/engine';
import * as z from 'zod/mini';
import { CAMBER_PLAUSIBLE } from '../camber';
import {
  choice,
  decimal,
  flag,
  group,
  list,
  measure,
  type MeasureOptions,
  reference,
  strandSizeField,
  text,
  withDefault,
} from '../fields';
import { retiredField } from '../plant';
import { markFeatureFields } from './mark-features';
import { sectionField, strandField } from './section';
import { shopDrawingField } from './shop-drawing';
import { STRAND_FORCE_PLAUSIBLE, strandGroupsField, tendonsField } from './strand-groups';

const variantsField = group(
  'What its tolerances depend on',
  {
    girder: z.optional(choice(VARIANTS.girder.title, VARIANTS.girder.options)),
    deck: z.optional(choice(VARIANTS.deck.title, VARIANTS.deck.options)),
    exposure: z.optional(choice(VARIANTS.exposure.title, VARIANTS.exposure.options)),
    topping: z.optional(choice(VARIANTS.topping.title, VARIANTS.topping.options)),
    beam: z.optional(choice(VARIANTS.beam.title, VARIANTS.beam.options)),
    ends: z.optional(choice(VARIANTS.ends.title, VARIANTS.ends.options)),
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
  designAge: z.optional(
    measure('Age of the design strength', 'd', {
      plausible: [7, 91],
      help: '28 days if left empty.',
    }),
  ),
  concreteClass: z.optional(
    text('Concrete class', { max: 80, help: 'As the design names it. It sets no limit.' }),
  ),
  weight: z.optional(measure('Weight of one piece', 'lbm')),
  /** These two are of the main strands, which name no group. */
  strandSize: z.optional(strandSizeField),
  finalForce: z.optional(
    measure('Final force on each strand', 'kip', { plausible: STRAND_FORCE_PLAUSIBLE }),
  ),
  /** Empty for a piece that is not prestressed. */
  strands: withDefault(list('Strands', strandField, { max: 200 }), []),
  strandGroups: z.optional(strandGroupsField),
  tendons: z.optional(tendonsField),
  harp: z.optional(measure('Harp point, from each end', 'ft')),
  releaseCamber: z.optional(
    measure('Design camber at release', 'in', {
      ...CAMBER,
      help: 'From the drawings. It governs over the calculated camber.',
    }),
  ),
  erectionCamber: z.optional(measure('Design camber at erection', 'in', CAMBER)),
  /** The plans' bounds. */
  leastShippingCamber: z.optional(measure('Least camber for shipping', 'in', CAMBER)),
  greatestShippingCamber: z.optional(measure('Greatest camber for shipping', 'in', CAMBER)),
  span: z.optional(measure('Bearing span', 'ft', { help: 'The length, if blank.' })),
  dunnageOverhang: z.optional(measure('Dunnage, from each end', 'ft', { sign: 'zero-or-more' })),
  liftingOverhang: z.optional(
    measure('Lifting loops, from each end', 'ft', { sign: 'zero-or-more' }),
  ),
  unitWeight: z.optional(
    measure('Unit weight', 'pcf', {
      plausible: [90, 170],
      help: "That of the pour's mix, if blank.",
    }),
  ),
  releaseModulus: z.optional(
    measure('Measured modulus at release', 'ksi', {
      plausible: [1500, 9000],
      help: 'Calculated from the strength, if blank.',
    }),
  ),
  transferLoss: z.optional(
    measure('Loss at transfer', '%', {
      sign: 'zero-or-more',
      plausible: [2, 20],
      help: 'Elastic shortening is calculated, if blank.',
    }),
  ),
  longTermLoss: z.optional(
    measure('Long-term loss', '%', { sign: 'zero-or-more', plausible: [2, 35] }),
  ),
  ultimateCreep: z.optional(decimal('Ultimate creep coefficient', { max: 6 })),
  pointLoads: z.optional(
    list('Point loads', pointLoadField, {
      max: 20,
      help: 'Cast with the piece, such as diaphragms.',
    }),
  ),
  bondedReinforcement: z.optional(flag('Bonded reinforcement takes the tension at the top')),
  variants: z.optional(variantsField),
  ...markFeatureFields,
  shopDrawing: z.optional(shopDrawingField),
  retired: retiredField,
});
