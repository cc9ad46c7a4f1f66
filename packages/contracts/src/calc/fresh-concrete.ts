import {
  batchWater,
  builtInLimits,
  FRESH_TESTS,
  freshTests,
  judge,
  mergeFindings,
} from '@castbook/engine';
import * as z from 'zod';
import { mixRangeFields } from '../concrete';
import { choice, group, list, measure, valuesOf } from '../fields';
import { defineCalcKind, specField } from './calc-kind';

const OR_ZERO = { sign: 'zero-or-more' } as const;

const aggregate = group('Aggregate', {
  weight: measure('Weight as batched', 'lbm'),
  freeMoisture: measure('Free moisture', '%', { sign: 'any' }),
});

export const freshConcreteCalc = defineCalcKind({
  name: 'fresh-concrete',
  summary: "Judges fresh concrete tests and a batch's water",
  schema: z.strictObject({
    spec: specField,
    slump: measure('Slump', 'in', OR_ZERO).optional(),
    slumpFlow: measure('Slump flow', 'in').optional(),
    air: measure('Air content', '%', OR_ZERO).optional(),
    unitWeight: measure('Unit weight', 'pcf').optional(),
    temperature: measure('Placing temperature', 'F').optional(),
    notDue: list('Tests not due on this sample', choice('Test', FRESH_TESTS)).optional(),
    mix: group("The mix's ranges", mixRangeFields).optional(),
    addedWater: measure('Water added', 'gal', OR_ZERO).optional(),
    aggregates: list('Aggregates', aggregate).optional(),
    cementitious: measure('Cementitious materials', 'lbm').optional(),
    designWater: measure('Design water', 'gal').optional(),
  }),
  run({ spec, ...given }) {
    const input = valuesOf(given);
    const limits = builtInLimits(spec);
    return mergeFindings([judge(freshTests, input, limits), judge(batchWater, input, limits)]);
  },
});
