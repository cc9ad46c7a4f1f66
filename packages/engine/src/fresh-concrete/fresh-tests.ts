import type { Density, Length, Percent, Temperature } from '../quantities';
import { check, type Calculation } from '../verdicts';
import { CONCRETE_RULES } from './limits';
import { mixRangeCheck, type MixRange } from './mix-range';

export const FRESH_TESTS = {
  slump: CONCRETE_RULES.slump.title,
  slumpFlow: CONCRETE_RULES.slumpFlow.title,
  air: CONCRETE_RULES.air.title,
  unitWeight: CONCRETE_RULES.unitWeight.title,
  temperature: CONCRETE_RULES.temperature.title,
} as const;

export type FreshTest = keyof typeof FRESH_TESTS;

export interface FreshTestsInput {
  slump?: Length;
  slumpFlow?: Length;
  air?: Percent;
  unitWeight?: Density;
  temperature?: Temperature;
  mix?: {
    slump?: MixRange<Length>;
    slumpFlow?: MixRange<Length>;
    air?: MixRange<Percent>;
    unitWeight?: MixRange<Density>;
  };
  /** Tests that this sample does not need, such as a unit weight that is taken once a day. */
  notDue?: FreshTest[];
}

function isExcused(test: FreshTest, input: FreshTestsInput): boolean {
  if (input[test] !== undefined) return false;
  if (input.notDue?.includes(test)) return true;
  // Slump and slump flow are two ways to measure one thing.
  if (test === 'slump') return input.slumpFlow !== undefined;
  return test === 'slumpFlow' && input.slump !== undefined;
}

/** Judges the tests on one sample of fresh concrete. */
export const freshTests: Calculation<FreshTestsInput> = {
  name: 'fresh-tests',
  work(input, sheet, limits) {
    for (const test of Object.keys(FRESH_TESTS) as FreshTest[]) {
      if (isExcused(test, input)) continue;
      const rule = CONCRETE_RULES[test];
      const measured = input[test];
      if (measured !== undefined) {
        sheet.write(measured, { label: rule.title, unit: rule.unit, as: test });
      }

      if (test === 'temperature') {
        sheet.add(check(rule, limits.band(rule.id), measured));
      } else {
        const mix = { range: input.mix?.[test], field: `mix.${test}` };
        sheet.add(mixRangeCheck(rule, measured, mix, limits));
      }
    }
  },
};
