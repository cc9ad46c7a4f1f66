import { workYield, type YieldInput } from '../batching/batch-yield';
import type { LimitBook } from '../limits';
import type { Density, Length, Percent, Temperature } from '../quantities';
import { Refusal } from '../refusal';
import { type Calculation, check, type Check, type Worksheet } from '../verdicts';
import { type Consistency, fitsConsistency } from './consistency';
import { type MixRange, mixRangeCheck } from './mix-range';
import { CONCRETE_RULES } from './rules';

export const FRESH_TESTS = {
  slump: CONCRETE_RULES.slump.title,
  slumpFlow: CONCRETE_RULES.slumpFlow.title,
  t50Seconds: CONCRETE_RULES.t50Seconds.title,
  stabilityIndex: CONCRETE_RULES.stabilityIndex.title,
  jRing: CONCRETE_RULES.jRing.title,
  penetrationMm: CONCRETE_RULES.penetrationMm.title,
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
  t50Seconds?: number;
  stabilityIndex?: number;
  /** The spread through the ring. It is judged by its difference from `slumpFlow`. */
  jRingFlow?: Length;
  penetrationMm?: number;
  air?: Percent;
  unitWeight?: Density;
  temperature?: Temperature;
  mix?: {
    consistency?: Consistency;
    slump?: MixRange<Length>;
    slumpFlow?: MixRange<Length>;
    t50Seconds?: MixRange;
    stabilityIndex?: MixRange;
    jRing?: MixRange<Length>;
    penetrationMm?: MixRange;
    air?: MixRange<Percent>;
    unitWeight?: MixRange<Density>;
    /** An agency's greatest slump may depend on these two. */
    waterRatio?: MixRange;
    waterReducer?: keyof typeof WATER_REDUCERS;
  };
  /** From the load's ticket. With a unit weight, it gives the yield. */
  batch?: Pick<YieldInput, 'weight' | 'volume' | 'range'>;
  /** Tests that this sample does not need, such as a unit weight that is taken once a day. */
  notDue?: FreshTest[];
}

function isExcused(test: FreshTest, input: FreshTestsInput): boolean {
  const consistency = input.mix?.consistency;
  if (input.notDue?.includes(test) || !fitsConsistency(test, consistency)) return true;
  if (consistency) return false;
  // For a mix that does not say what it is, slump and slump flow measure one thing.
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

function writeJRing(
  { slumpFlow, jRingFlow }: FreshTestsInput,
  sheet: Worksheet,
): number | undefined {
  if (jRingFlow === undefined) return undefined;
  if (slumpFlow === undefined) {
    throw new Refusal('slumpFlow', 'Enter this too. The J-ring flow is compared with it.');
  }
  const { title, unit } = CONCRETE_RULES.jRing;
  sheet.write(jRingFlow, { label: 'J-ring flow', unit });
  return sheet.write(Math.abs(slumpFlow - jRingFlow), {
    label: title,
    formula: 'the difference between the slump flow and the J-ring flow',
    unit,
    as: 'jRing',
  });
}

function writeTest(test: FreshTest, input: FreshTestsInput, sheet: Worksheet): number | undefined {
  if (test === 'jRing') return writeJRing(input, sheet);
  const { title, unit } = CONCRETE_RULES[test];
  const measured = input[test];
  return measured === undefined
    ? undefined
    : sheet.write(measured, { label: title, unit, as: test });
}

/** Judges the tests on one sample of fresh concrete. */
export const freshTests: Calculation<FreshTestsInput> = {
  name: 'fresh-tests',
  work(input, sheet, limits) {
    const facts = { waterReducer: input.mix?.waterReducer, waterRatio: input.mix?.waterRatio?.max };
    for (const test of Object.keys(FRESH_TESTS) as FreshTest[]) {
      const measured = writeTest(test, input, sheet);
      if (measured === undefined && isExcused(test, input)) continue;

      if (test === 'temperature') {
        sheet.add(temperatureCheck(input.temperature, limits));
      } else {
        const mix = { range: input.mix?.[test], field: `mix.${test}`, facts };
        sheet.add(mixRangeCheck(CONCRETE_RULES[test], measured, mix, limits));
      }
    }
    const { batch, unitWeight } = input;
    if (batch && unitWeight) workYield({ ...batch, unitWeight, isMeasured: true }, sheet, limits);
  },
};
