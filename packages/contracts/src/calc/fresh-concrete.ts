import {
  batchWater,
  builtInLimits,
  FRESH_TESTS,
  freshTests,
  judge,
  mergeFindings,
  WATER_REDUCERS,
} from '@castbook/engine';
import * as z from 'zod/mini';
import { consistencyField, mixRangeFields, selfConsolidatingFields } from '../concrete';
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
    slump: z.optional(measure('Slump', 'in', OR_ZERO)),
    slumpFlow: z.optional(measure('Slump flow', 'in')),
    ...selfConsolidatingFields,
    air: z.optional(measure('Air content', '%', OR_ZERO)),
    unitWeight: z.optional(measure('Unit weight', 'pcf')),
    temperature: z.optional(measure('Placing temperature', 'F')),
    notDue: z.optional(list('Tests not due on this sample', choice('Test', FRESH_TESTS))),
    mix: z.optional(
      group("The mix's ranges", {
        consistency: consistencyField,
        ...mixRangeFields,
        waterReducer: z.optional(choice('Water reducer', WATER_REDUCERS)),
      }),
    ),
    addedWater: z.optional(measure('Water added', 'gal', OR_ZERO)),
    aggregates: z.optional(list('Aggregates', aggregate)),
    cementitious: z.optional(measure('Cementitious materials', 'lbm')),
    designWater: z.optional(measure('Design water', 'gal')),
  }),
  run({ spec, ...given }) {
    const input = valuesOf(given);
    const limits = builtInLimits(spec);
    return mergeFindings([judge(freshTests, input, limits), judge(batchWater, input, limits)]);
  },
});
