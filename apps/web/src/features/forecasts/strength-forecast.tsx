import type { LoadOutlook } from '@castbook/contracts';
import { formatNumber, inUnit, quantity, roundTo } from '@castbook/engine';
import { type PourFile, strengthTestsOf } from '@castbook/records';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { useSettled } from '@/features/trends/use-history';
import { ForecastNote, INTERVAL, notEnough } from './forecast-note';

const SOURCES = {
  'this-mix': 'earlier pours of this mix',
  'other-mixes': 'other mixes of the plant',
};
const STEPS = { us: quantity(10, 'psi'), si: quantity(0.1, 'MPa') };
const IN_HOURS_UNTIL = quantity(2, 'd');

function LoadForecast({ load, isOnly }: { load: LoadOutlook; isOnly: boolean }): ReactNode {
  const show = useShow();
  const { loadNumber, designAge, required, forecast, outlook, usesImports } = load;
  const days = formatNumber(inUnit(designAge, 'd').value, 0);
  const of = `${days}-day strength${isOnly ? '' : ` of load ${loadNumber}`}`;
  if (forecast.status !== 'forecast') {
    const cases = 'earlier pours of this mix that were broken at a like age';
    return <ForecastNote of={of}>{notEnough(forecast, cases)}</ForecastNote>;
  }

  const { estimate, lower, upper, sampleSize, basis, from } = forecast;
  const strength = (psi: number): string => show.amount(roundTo(psi, STEPS[show.units]), 'psi');
  const age = show.amount(roundTo(from.age, 1), from.age < IN_HOURS_UNTIL ? 'h' : 'd');
  return (
    <ForecastNote of={of} figure={strength(estimate)} outlook={outlook}>
      {INTERVAL}: {strength(lower)} to {strength(upper)}, against {show.amount(required, 'psi')}{' '}
      required. From {strength(from.strength)} at {age}, and {sampleSize} {SOURCES[basis]}
      {usesImports && ', with imported tests'}. It opens no gate.
    </ForecastNote>
  );
}

export function StrengthForecast({ file }: { file: PourFile }): ReactNode {
  const path =
    strengthTestsOf(file).length > 0 ? (`/forecasts/strength/${file.id}` as const) : undefined;
  const loads = useSettled(path)?.loads ?? [];
  return loads.map((load) => (
    <LoadForecast key={load.loadNumber} load={load} isOnly={loads.length === 1} />
  ));
}
