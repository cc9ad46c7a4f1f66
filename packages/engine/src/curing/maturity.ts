import { HOUR_MS, inUnit, quantity, type Temperature } from '../quantities';
import type { Worksheet } from '../verdicts';
import type { CureReading, Readings } from './readings';

export interface MaturitySettings {
  /** Below this the concrete is taken to gain nothing. */
  datum?: Temperature;
  /** Activation energy over the gas constant, in kelvin. */
  q?: number;
  reference?: Temperature;
}

export const USUAL_MATURITY: Required<MaturitySettings> = {
  datum: quantity(0, 'C'),
  q: 5000,
  reference: quantity(20, 'C'),
};

/** The maturity reached at a time, in milliseconds since the epoch. */
export interface MaturityPoint {
  at: number;
  /** In °F·h, the base unit. */
  temperatureTimeFactor: number;
  /** In hours at the reference temperature. */
  equivalentAge: number;
}

const SOURCE = 'ASTM C1074-11, read';
const KELVIN_AT_ZERO_C = 273.15;

function kelvin(fahrenheit: number): number {
  return inUnit(fahrenheit, 'C').value + KELVIN_AT_ZERO_C;
}

function completed(settings: MaturitySettings = {}): Required<MaturitySettings> {
  return {
    datum: settings.datum ?? USUAL_MATURITY.datum,
    q: settings.q ?? USUAL_MATURITY.q,
    reference: settings.reference ?? USUAL_MATURITY.reference,
  };
}

/** One point at a time, so that a long record's total needs no list of them. */
function* maturing(readings: Readings, settings?: MaturitySettings): Generator<MaturityPoint> {
  const { datum, q, reference } = completed(settings);
  const referenceKelvin = kelvin(reference);
  let temperatureTimeFactor = 0;
  let equivalentAge = 0;
  let before: CureReading | undefined;
  for (const reading of readings) {
    if (before) {
      const hours = (reading[0] - before[0]) / HOUR_MS;
      const mean = (reading[1] + before[1]) / 2;
      temperatureTimeFactor += Math.max(0, mean - datum) * hours;
      equivalentAge += Math.exp(-q * (1 / kelvin(mean) - 1 / referenceKelvin)) * hours;
    }
    before = reading;
    yield { at: reading[0], temperatureTimeFactor, equivalentAge };
  }
}

/** The maturity at each of one sensor's readings, which must be in time order and free of faults. */
export function maturityOverTime(readings: Readings, settings?: MaturitySettings): MaturityPoint[] {
  return [...maturing(readings, settings)];
}

export function maturityReached(
  readings: Readings,
  settings?: MaturitySettings,
): MaturityPoint | undefined {
  let last: MaturityPoint | undefined;
  for (const point of maturing(readings, settings)) last = point;
  return last;
}

/** Writes the maturity of the coolest sensor, which governs. */
export function writeMaturity(
  lines: Readings[],
  settings: MaturitySettings | undefined,
  sheet: Worksheet,
): void {
  const reached = lines
    .filter((line) => line.length > 1)
    .flatMap((line) => maturityReached(line, settings) ?? []);
  if (reached.length === 0) return;

  const { datum, q, reference } = completed(settings);
  sheet.write(datum, { label: 'Datum temperature', unit: 'C' });
  sheet.write(Math.min(...reached.map((point) => point.temperatureTimeFactor)), {
    label: 'Temperature-time factor, coolest sensor',
    formula: 'Σ max(0, Ta − datum) Δt',
    source: SOURCE,
    unit: 'C*h',
    as: 'temperatureTimeFactor',
  });
  sheet.write(q, { label: 'Q, in kelvin', unit: '1' });
  sheet.write(reference, { label: 'Reference temperature, Tref', unit: 'C' });
  sheet.write(Math.min(...reached.map((point) => point.equivalentAge)), {
    label: 'Equivalent age, coolest sensor',
    formula: 'Σ exp(−Q (1/Ta − 1/Tref)) Δt',
    source: SOURCE,
    unit: 'h',
    as: 'equivalentAge',
  });
}
