import { mean, min, sampleStandardDeviation } from 'simple-statistics';
import { FEW_TESTS_FACTORS, STRENGTH_RULES } from '../cylinders/rules';
import { shareOfRequired } from '../cylinders/share-of-required';
import { type Band, citeInWords, mapBand } from '../limits';
import { readTable, say, type Stress } from '../quantities';
import { type Calculation, check, type Check, type Worksheet } from '../verdicts';

const TESTS_AVERAGED = 3;

/** Standard deviations that leave one chance in a hundred of falling short, for each rule. */
const AVERAGE_MARGIN = 1.34;
const SINGLE_MARGIN = 2.33;

export interface MixStatisticsInput {
  /** The specified strength, f′c. */
  required: Stress;
  /** One mix's test results, each the mean of its set, oldest first. */
  results: Stress[];
}

/** The average of each three consecutive tests. The first ends at the third test. */
export function averagesOfThree(results: readonly number[]): number[] {
  return results
    .slice(TESTS_AVERAGED - 1)
    .map((_, start) => mean(results.slice(start, start + TESTS_AVERAGED)));
}

/** What the standard deviation is multiplied by. Undefined when there are too few tests. */
export function fewTestsFactor(tests: number): number | undefined {
  const { table } = FEW_TESTS_FACTORS;
  return readTable(table, Math.min(tests, Math.max(...table.map(([count]) => count))));
}

interface AcceptanceBands {
  average?: Band;
  single?: Band;
}

function writeRequiredAverage(
  deviation: number,
  tests: number,
  { average, single }: AcceptanceBands,
  sheet: Worksheet,
): void {
  const factor = fewTestsFactor(tests);
  if (factor === undefined) {
    sheet.warn(say`A required average needs at least ${FEW_TESTS_FACTORS.table[0][0]} tests.`);
    return;
  }
  if (!average?.lower || !single?.lower) return;

  const source = citeInWords(FEW_TESTS_FACTORS);
  sheet.write(factor, { label: 'Factor for the number of tests, k', source, unit: '1' });
  const forAverages = average.lower.value + AVERAGE_MARGIN * factor * deviation;
  const forSingles = single.lower.value + SINGLE_MARGIN * factor * deviation;
  sheet.write(Math.max(forAverages, forSingles), {
    label: 'Required average',
    formula: 'the larger of f′c + 1.34 k s and the least single test + 2.33 k s',
    source: 'ACI, quoted',
    unit: 'psi',
    as: 'requiredAverage',
  });
}

function acceptanceChecks(results: number[], bands: AcceptanceBands): Check[] {
  const { movingAverage, singleTest } = STRENGTH_RULES;
  const averages = averagesOfThree(results);
  const worstRun = averages.length > 0 ? min(averages) : undefined;
  const worstTest = results.length > 0 ? min(results) : undefined;
  const runStart = averages.indexOf(worstRun ?? NaN) + 1;
  const testNumber = results.indexOf(worstTest ?? NaN) + 1;
  return [
    ...check(movingAverage, bands.average, worstRun, {
      unit: 'psi',
      subject: runStart ? `Tests ${runStart} to ${runStart + TESTS_AVERAGED - 1}` : undefined,
      note: runStart ? undefined : say`There are fewer than ${TESTS_AVERAGED} tests so far.`,
    }),
    ...check(singleTest, bands.single, worstTest, {
      subject: testNumber ? `Test ${testNumber}` : undefined,
    }),
  ];
}

/** A mix's mean, standard deviation and required average, and its acceptance. */
export const mixStatistics: Calculation<MixStatisticsInput> = {
  name: 'mix-statistics',
  work({ required, results }, sheet, limits) {
    const departures = limits.band(STRENGTH_RULES.singleTest.id, { required });
    const bands: AcceptanceBands = {
      average: shareOfRequired(limits.band(STRENGTH_RULES.movingAverage.id), required),
      single: departures && mapBand(departures, (departure) => required + departure),
    };
    sheet.add(acceptanceChecks(results, bands));

    sheet.write(required, { label: 'Specified strength, f′c', unit: 'psi' });
    const tests = sheet.write(results.length, { label: 'Tests', unit: '1', as: 'tests' });
    if (tests === 0) return;
    const average = sheet.write(mean(results), { label: 'Mean', unit: 'psi', as: 'mean' });
    if (tests === 1) return;

    const deviation = sheet.write(sampleStandardDeviation(results), {
      label: 'Standard deviation, s',
      formula: '√(Σ (test − mean)² / (n − 1))',
      unit: 'psi',
      as: 'standardDeviation',
    });
    sheet.write(average > 0 ? (100 * deviation) / average : 0, {
      label: 'Coefficient of variation',
      formula: 's / mean',
      unit: '%',
      as: 'coefficientOfVariation',
    });
    writeRequiredAverage(deviation, tests, bands, sheet);
  },
};
