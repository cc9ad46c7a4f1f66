import { type ImportedTest, MAX_TESTS_IN_A_TREND, type TestPoint } from '@castbook/contracts';
import { type EarlyTest, quantity, scatterOf, type TestedBatch } from '@castbook/engine';
import { groupBy } from './group-by';

/** House choice: an imported test this many days from the design age is one at that age. */
const DAYS_OFF_AGE = 1;

function meanOf(strengths: number[]): number {
  return scatterOf(strengths).mean ?? 0;
}

/** As many of the latest at each age as any trend shows, oldest first. Undated tests come first. */
export function latestImports(tests: ImportedTest[]): ImportedTest[] {
  const inOrder = [...tests].sort((a, b) => (a.castOn ?? '').localeCompare(b.castOn ?? ''));
  const byAge = groupBy(inOrder, ({ ageDays }) => Math.round(ageDays));
  const kept = new Set([...byAge.values()].flatMap((each) => each.slice(-MAX_TESTS_IN_A_TREND)));
  return inOrder.filter((test) => kept.has(test));
}

function isAtAge({ ageDays }: ImportedTest, designAge: number): boolean {
  return Math.abs(quantity(ageDays, 'd') - designAge) <= quantity(DAYS_OFF_AGE, 'd');
}

export function importedPoints(tests: ImportedTest[], designAge: number): TestPoint[] {
  return tests
    .filter((test) => isAtAge(test, designAge))
    .map(({ castOn, strengths }) => {
      const strength = meanOf(strengths);
      const range = Math.max(...strengths) - Math.min(...strengths);
      const hasSpread = strengths.length > 1 && strength > 0;
      return { castOn, strength, spread: hasSpread ? (100 * range) / strength : undefined };
    });
}

function asOneTest(tests: [ImportedTest, ...ImportedTest[]]): EarlyTest {
  const strength = meanOf(tests.map(({ strengths }) => meanOf(strengths)));
  return { age: quantity(tests[0].ageDays, 'd'), strength: quantity(strength, 'psi') };
}

/** A day's tests are one batch. Undated ones are one only if no two of them share an age. */
export function importedBatches(
  mixId: string,
  tests: ImportedTest[],
  designAge: number,
): TestedBatch[] {
  return [...groupBy(tests, ({ castOn }) => castOn ?? '')].flatMap(([castOn, ofDay]) => {
    const byAge = [...groupBy(ofDay, ({ ageDays }) => ageDays).values()];
    const late = byAge.find(([test]) => isAtAge(test, designAge));
    if (!late || (!castOn && byAge.length < ofDay.length)) return [];
    const early = byAge.filter(([test]) => test.ageDays < late[0].ageDays).map(asOneTest);
    return { mixId, ...asOneTest(late), early };
  });
}
