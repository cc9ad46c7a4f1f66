import {
  asMeasured,
  builtInLimits,
  dependsOnLength,
  dimensionsCalculation,
  judge,
  MEASURING_STAGE_NAMES,
  PRODUCT_NAMES,
  Refusal,
  TOLERANCE_RULE_NAMES,
  TOLERANCE_RULES,
  VARIANTS,
} from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, group, measure, valuesOf } from '../fields';
import { defineCalcKind, specField } from './calc-kind';

const { girder, deck, exposure, topping, beam, ends } = VARIANTS;

/** A mark's answers to `VARIANTS`. */
export const variantsField = group('Variants', {
  girder: z.optional(choice(girder.title, girder.options)),
  deck: z.optional(choice(deck.title, deck.options)),
  exposure: z.optional(choice(exposure.title, exposure.options)),
  topping: z.optional(choice(topping.title, topping.options)),
  beam: z.optional(choice(beam.title, beam.options)),
  ends: z.optional(choice(ends.title, ends.options)),
});

const SIZES = ['length', 'width', 'webWidth', 'depth', 'flangeDepth'];

export const dimensionCalc = defineCalcKind({
  name: 'dimension',
  summary: 'Judges a dimension against its product or erection tolerance',
  schema: z.strictObject({
    spec: specField,
    product: choice('Product', PRODUCT_NAMES),
    rule: choice('Dimension', TOLERANCE_RULE_NAMES),
    memberLength: z.optional(measure('Length of the piece', 'ft')),
    memberWidth: z.optional(measure('Width of the piece', 'in')),
    memberDepth: z.optional(measure('Depth of the piece', 'in')),
    stage: z.optional(choice('Stage', MEASURING_STAGE_NAMES)),
    variants: z.optional(variantsField),
    nominal: z.optional(measure('Nominal', 'in', { sign: 'any' })),
    measured: z.optional(measure('Measured', 'in', { sign: 'any' })),
  }),
  run(input) {
    const { product, rule, stage, variants, nominal, measured, ...given } = valuesOf(input);
    // With a nominal of zero, what was measured is the departure, which has either sign.
    const isSize = SIZES.includes(TOLERANCE_RULES[rule].comparedWith) && nominal !== 0;
    for (const [field, size] of Object.entries({ nominal, measured })) {
      if (isSize && size !== undefined && size < 0)
        throw new Refusal(field, 'A size cannot be negative.');
    }

    const { memberLength: length, memberDepth: depth } = given;
    const width = given.memberWidth ?? (rule === 'product.width' && isSize ? nominal : undefined);
    const limits = builtInLimits(given.spec);
    const member = { product, length, width, depth, variants };
    if (length === undefined && dependsOnLength(TOLERANCE_RULES[rule], member, stage, limits)) {
      throw new Refusal('memberLength', 'This tolerance depends on the length of the piece.');
    }
    const readings = [{ rule, nominal, ...asMeasured(input.measured) }];
    return judge(dimensionsCalculation, { member, stage, readings }, limits);
  },
});
