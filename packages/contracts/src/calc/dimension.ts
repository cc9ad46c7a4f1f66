import {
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
import * as z from 'zod';
import { choice, group, measure, valuesOf } from '../fields';
import { defineCalcKind, specField } from './calc-kind';

const { girder, deck, exposure, topping, beam, ends } = VARIANTS;

/** A mark's answers to `VARIANTS`. */
export const variantsField = group('Variants', {
  girder: choice(girder.title, girder.options).optional(),
  deck: choice(deck.title, deck.options).optional(),
  exposure: choice(exposure.title, exposure.options).optional(),
  topping: choice(topping.title, topping.options).optional(),
  beam: choice(beam.title, beam.options).optional(),
  ends: choice(ends.title, ends.options).optional(),
});

const SIZES = ['length', 'width', 'webWidth', 'depth', 'flangeDepth'];

export const dimensionCalc = defineCalcKind({
  name: 'dimension',
  summary: 'Judges a dimension against its product or erection tolerance',
  schema: z.strictObject({
    spec: specField,
    product: choice('Product', PRODUCT_NAMES),
    rule: choice('Dimension', TOLERANCE_RULE_NAMES),
    memberLength: measure('Length of the piece', 'ft').optional(),
    memberWidth: measure('Width of the piece', 'in').optional(),
    memberDepth: measure('Depth of the piece', 'in').optional(),
    stage: choice('Stage', MEASURING_STAGE_NAMES).optional(),
    variants: variantsField.optional(),
    nominal: measure('Nominal', 'in', { sign: 'any' }).optional(),
    measured: measure('Measured', 'in', { sign: 'any' }).optional(),
  }),
  run(input) {
    const { product, rule, stage, variants, nominal, measured, ...given } = valuesOf(input);
    // With a nominal of zero, what was measured is the departure, which has either sign.
    const isSize = SIZES.includes(TOLERANCE_RULES[rule].comparedWith) && nominal !== 0;
    for (const [field, size] of Object.entries({ nominal, measured })) {
      if (isSize && size !== undefined && size < 0)
        throw new Refusal(field, 'A size cannot be negative.');
    }

    const { memberLength: length, memberWidth: width, memberDepth: depth } = given;
    const limits = builtInLimits(given.spec);
    const member = { product, length, width, depth, variants };
    if (length === undefined && dependsOnLength(TOLERANCE_RULES[rule], member, stage, limits)) {
      throw new Refusal('memberLength', 'This tolerance depends on the length of the piece.');
    }
    const readings = [{ rule, nominal, measured }];
    return judge(dimensionsCalculation, { member, stage, readings }, limits);
  },
});
