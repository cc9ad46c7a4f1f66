import { builtInLimits, judge, mixStatistics } from '@castbook/engine';
import * as z from 'zod/mini';
import { list, measure, valuesOf } from '../fields';
import { defineCalcKind, specField } from './calc-kind';

const result = measure('Test result', 'psi', { sign: 'zero-or-more' });

export const statisticsCalc = defineCalcKind({
  name: 'statistics',
  summary: "Gives a mix's standard deviation and required average, and judges its acceptance",
  schema: z.strictObject({
    spec: specField,
    required: measure('Specified strength', 'psi'),
    results: list('Test results, oldest first', result, { max: 100_000 }),
  }),
  run: ({ spec, ...input }) => judge(mixStatistics, valuesOf(input), builtInLimits(spec)),
});
