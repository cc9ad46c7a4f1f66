import { forecastDesignStrength, inUnit } from '@castbook/engine';
import { seededNormal } from '../../../../packages/engine/test/simulation';
import type { TestedMix } from './boxcrete';
import { shareTrue, wholeMean, type TableRows } from './figures';

const SMALL_PLANT = 8;

/** The share of the 28-day strength that the textbook expects after so many days. */
function textbookShare(days: number): number {
  return days / (4 + 0.85 * days);
}

function someOf(mixes: TestedMix[], count: number, seed: number): TestedMix[] {
  const normal = seededNormal(seed);
  const drawn = mixes.map((mix) => ({ mix, lot: normal(1) })).sort((a, b) => a.lot - b.lot);
  return drawn.slice(0, count).map(({ mix }) => mix);
}

/** Each mix in turn is forecast from its one early test, with only other mixes as history. */
function trials(mixes: TestedMix[], age: number, historySize: number) {
  const brokenThen = mixes.filter(({ early }) => early.some((test) => test.age === age));
  return brokenThen.flatMap((mix, seed) => {
    const others = brokenThen.filter(({ mixId }) => mixId !== mix.mixId);
    const forecast = forecastDesignStrength({
      mixId: mix.mixId,
      designAge: mix.age,
      early: mix.early.filter((test) => test.age === age),
      history: someOf(others, historySize, seed),
    });
    if (forecast.status !== 'forecast') return [];
    const textbook = forecast.from.strength / textbookShare(inUnit(age, 'd').value);
    return {
      error: Math.abs(forecast.estimate - mix.strength),
      textbookError: Math.abs(textbook - mix.strength),
      isHeld: forecast.lower <= mix.strength && mix.strength <= forecast.upper,
      margin: (forecast.upper - forecast.lower) / 2,
    };
  });
}

export function heldOutTable(mixes: TestedMix[]): TableRows {
  const ages = [...new Set(mixes.flatMap(({ early }) => early.map(({ age }) => age)))];
  const concretes = mixes.filter(({ isConcrete }) => isConcrete);
  const cases = [
    ['All others', mixes, Infinity],
    [`${SMALL_PLANT} others`, mixes, SMALL_PLANT],
    ['Concrete only', concretes, Infinity],
  ] as const;
  const rows = cases.flatMap(([name, among, historySize]) =>
    ages
      .sort((a, b) => a - b)
      .map((age) => {
        const tried = trials(among, age, historySize);
        return [
          name,
          `${inUnit(age, 'd').value} d`,
          tried.length,
          wholeMean(tried.map(({ error }) => error)),
          wholeMean(tried.map(({ textbookError }) => textbookError)),
          shareTrue(tried.map(({ isHeld }) => isHeld)),
          `±${wholeMean(tried.map(({ margin }) => margin))}`,
        ];
      }),
  );
  return [
    ['History', 'Early age', 'Mixes', 'Error', 'Textbook error', 'Coverage', 'Interval'],
    ...rows,
  ];
}
