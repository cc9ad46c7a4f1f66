import { scatterOf } from '@castbook/engine';
import { simulateJack, STEADY_POURS } from '../../../../packages/engine/test/simulation';
import { shareTrue, type TableRows } from './figures';

const POURS = 100;
/** Apart from those of the unit tests. */
const SEEDS = Array.from({ length: 500 }, (_each, index) => 1000 + index);
const POUR_SCATTERS = [0.5, 0.8];
const DRIFTS = [0.05, 0.1, 0.25, 0.5];

function steadyRow(pourScatter: number): TableRows[number] {
  const runs = SEEDS.map((seed) => simulateJack(seed, { pourScatter, pours: POURS }).warnedAfter);
  const warned = runs.flat().length / (POURS * runs.length);
  const everWarned = runs.map((warnedAfter) => warnedAfter.length > 0);
  return [pourScatter, `${(100 * warned).toFixed(2)}%`, shareTrue(everWarned, 1)];
}

function driftingRow(pourScatter: number, drift: number): TableRows[number] {
  const leads = SEEDS.map((seed) => {
    const { warnedAfter, failedOn = 0 } = simulateJack(seed, { drift, pourScatter, pours: 1000 });
    return failedOn - (warnedAfter.find((pour) => pour >= STEADY_POURS) ?? failedOn);
  });
  return [
    pourScatter,
    drift,
    shareTrue(leads.map((lead) => lead > 0)),
    scatterOf(leads).median ?? 0,
  ];
}

export function jackTables(): Record<'steady' | 'drifting', TableRows> {
  return {
    steady: [
      ['Scatter between pours', 'Pours with a false warning', `Jacks warned of in ${POURS} pours`],
      ...POUR_SCATTERS.map(steadyRow),
    ],
    drifting: [
      [
        'Scatter between pours',
        'Drift a pour',
        'Warned before a strand failed',
        'Median lead, pours',
      ],
      ...POUR_SCATTERS.flatMap((scatter) => DRIFTS.map((drift) => driftingRow(scatter, drift))),
    ],
  };
}
