import type { LimitBook } from '../limits';
import type { Density, Length, Percent, Temperature } from '../quantities';
import { type Calculation, check, type Check } from '../verdicts';
import { type MixRange, mixRangeCheck } from './mix-range';
import { CONCRETE_RULES } from './rules';

export const FRESH_TESTS = {
  slump: CONCRETE_RULES.slump.title,
  slumpFlow: CONCRETE_RULES.slumpFlow.title,
  air: CONCRETE_RULES.air.title,
  unitWeight: CONCRETE_RULES.unitWeight.title,
  temperature: CONCRETE_RULES.temperature.title,
} as const;

export type FreshTest = keyof typeof FRESH_TESTS;

export const WATER_REDUCERS = {
  none: 'No high-range water reducer',
  'high-range': 'With a high-range water reducer',
} as const;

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
    /** An agency's greatest slump may depend on these two. */
    waterRatio?: MixRange;
    waterReducer?: keyof typeof WATER_REDUCERS;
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

/** PCI's range is only recalled, so it judges a temperature that was read and demands none. */
function temperatureCheck(measured: Temperature | undefined, limits: LimitBook): Check[] {
  const rule = CONCRETE_RULES.temperature;
  const band = limits.band(rule.id);
  const isDemanded = band?.limits.some(({ mark }) => mark !== 'recalled');
  return measured !== undefined || isDemanded ? check(rule, band, measured) : [];
}

/** Judges the tests on one sample of fresh concrete. */
export const freshTests: Calculation<FreshTestsInput> = {
  name: 'fresh-tests',
  work(input, sheet, limits) {
    const facts = { waterReducer: input.mix?.waterReducer, waterRatio: input.mix?.waterRatio?.max };
    for (const test of Object.keys(FRESH_TESTS) as FreshTest[]) {
      if (isExcused(test, input)) continue;
      const rule = CONCRETE_RULES[test];
      const measured = input[test];
      if (measured !== undefined) {
        sheet.write(measured, { label: rule.title, unit: rule.unit, as: test });
      }

      if (test === 'temperature') {
        sheet.add(temperatureCheck(input.temperature, limits));
      } else {
        const mix = { range: input.mix?.[test], field: `mix.${test}`, facts };
        sheet.add(mixRangeCheck(rule, measured, mix, limits));
      }
    }
  },
};
