import { builtInLimits, convert, CURING_RULES, LimitBook } from '@castbook/engine';
import type { TemperatureUnit } from './logger-file';

/** What a working sensor can read, by the engine's rule. Anything else is a sensor fault. */
export function sensorRangeIn(unit: TemperatureUnit): [lowest: number, highest: number] {
  const band = new LimitBook(builtInLimits()).band(CURING_RULES.sensorRange.id);
  const inUnit = (fahrenheit: number): number => converted(fahrenheit, 'F', unit);
  return [inUnit(band?.lower?.value ?? -Infinity), inUnit(band?.upper?.value ?? Infinity)];
}

/** To a thousandth of a degree, which hides the noise of the arithmetic. */
export function converted(value: number, from: TemperatureUnit, to: TemperatureUnit): number {
  return Math.round(convert({ value, unit: from }, to).value * 1000) / 1000;
}
