import type { JudgedTestPoint, MixTrend, TestPoint } from '@castbook/contracts';
import {
  atMost,
  averagesOfThree,
  baseOf,
  builtInLimits,
  controlChart,
  judge,
  mixStatistics,
  quantity,
  scatterOf,
  STRENGTH_RULES,
  type Verdict,
} from '@castbook/engine';
import type { Mix } from '../plant';

function verdictAgainst(least: number | undefined, strength: number): Verdict {
  if (least === undefined) return 'incomplete';
  return atMost(least, strength) ? 'pass' : 'fail';
}

/** A mix's consecutive tests, oldest first, with how each of them and each run of three stands. */
export function mixTrendOf(mix: Mix, tests: TestPoint[]): MixTrend {
  const results = tests.map(({ strength }) => quantity(strength, 'psi'));
  const required = mix.data.specifiedStrength?.value;
  const acceptance = required && judge(mixStatistics, { required, results }, builtInLimits());
  const leastBy = ({ id }: { id: string }): number | undefined => {
    const lower = acceptance?.checks.find(({ rule }) => rule === id)?.lower;
    return lower && baseOf(lower);
  };
  const least = {
    single: leastBy(STRENGTH_RULES.singleTest),
    average: leastBy(STRENGTH_RULES.movingAverage),
  };

  const averages = averagesOfThree(results).map((strength) => {
    return { strength, verdict: verdictAgainst(least.average, strength) };
  });
  const withoutAverage = tests.length - averages.length;
  const points = tests.map((test, index): JudgedTestPoint => {
    const verdict = verdictAgainst(least.single, test.strength);
    return { ...test, verdict, average: averages[index - withoutAverage] };
  });
  return {
    mix: { id: mix.id, name: mix.name },
    points,
    scatter: scatterOf(results),
    acceptance,
    least,
    control: controlChart(results),
  };
}
