import { hoursBetween } from '@castbook/engine';
import { scatter } from './scatter';
import type { SamplePour } from './schedule';
import { mixOfLoad } from './script/projects';

// How the synthetic concrete behaves. These figures make the data, and judge nothing.
const PRESET_HOURS = 4.5;
const RAMP_HOURS = 4;
const USUAL_HEAT_OFF = 12.5;
const COOLING_PER_HOUR = 15;
const UNDER_TARPS = 78;

export function placingTemperature({ seed }: SamplePour): number {
  return 71 + 6 * scatter('placed at', seed);
}

/** In °F, by hours since placing: a preset, a ramp, a hold, and cooling once the heat is off. */
export function cureTemperature(pour: SamplePour, hours: number): number {
  const { curePeak = 144 + 5 * scatter('peak', pour.seed), heatOffAfter = USUAL_HEAT_OFF } =
    pour.story;
  const preset = placingTemperature(pour) + 10 * Math.min(1, hours / PRESET_HOURS) ** 2;
  const ramp = Math.min(1, Math.max(0, (hours - PRESET_HOURS) / RAMP_HOURS));
  const eased = (ramp + ramp ** 2 * (3 - 2 * ramp)) / 2;
  if (hours <= heatOffAfter) return preset + (curePeak - preset) * eased;
  const excess = curePeak - UNDER_TARPS;
  const cooled = ((hours - heatOffAfter) * COOLING_PER_HOUR) / excess;
  return UNDER_TARPS + excess * (1 - Math.tanh(1.1 * cooled));
}

/** The days at 20 °C that would mature concrete as much as the bed has. */
export function daysMatured(pour: SamplePour): number {
  const hours = hoursBetween(pour.placedAt, pour.releasedAt) - 1;
  let matured = 0;
  for (let hour = 0.5; hour < hours; hour++) {
    const kelvin = (cureTemperature(pour, hour) + 459.67) / 1.8;
    matured += Math.exp(5000 * (1 / 293.15 - 1 / kelvin));
  }
  return matured / 24;
}

/** From −1 to 1. A wetter load slumps more and is weaker. */
export function wetness({ seed }: SamplePour, load: number): number {
  return 0.7 * scatter('wet', seed) + 0.3 * scatter('wet', seed, load);
}

/** In psi. */
export function strengthAt(pour: SamplePour, load: number, days: number): number {
  const unexplained = 0.06 * scatter('strength', pour.seed, load);
  const at28Days = mixOfLoad(pour, load).average * (1 - 0.09 * wetness(pour, load) + unexplained);
  return (at28Days * days) / (1.05 + 0.9625 * days);
}
