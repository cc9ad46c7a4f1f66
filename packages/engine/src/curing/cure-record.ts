import type { LimitBook } from '../limits';
import { say } from '../quantities';
import { check, type Calculation, type Worksheet } from '../verdicts';
import { coverageCheck, sensorCountCheck, stillRunningCheck } from './coverage';
import { prepareCure, type Cure, type CureSensor } from './cure';
import type { CureInput } from './cure-input';
import { CURING_RULES } from './limits';
import { writeMaturity } from './maturity';
import { sensorChecks, timeAt } from './sensor-checks';
import { extremeOf, steepestHour, widestSpread, type Series } from './series';
import { sensorWarnings } from './warnings';

/** Stands in when there is no sensor, so that every rule in force is seen to be incomplete. */
const NO_SENSOR: CureSensor = { name: 'No sensor', readings: [], faults: [], conflicts: 0 };

function writeExtremes(lines: Series[], sheet: Worksheet): void {
  const highs = lines.flatMap((line) => extremeOf(line, 'hottest')?.[1] ?? []);
  const lows = lines.flatMap((line) => extremeOf(line, 'coldest')?.[1] ?? []);
  if (highs.length === 0) return;
  sheet.write(Math.max(...highs), { label: 'Peak temperature', unit: 'F', as: 'peak' });
  sheet.write(Math.min(...lows), { label: 'Lowest temperature', unit: 'F', as: 'lowest' });

  const rises = lines.flatMap((line) => steepestHour(line, 'rise')?.change ?? []);
  const falls = lines.flatMap((line) => steepestHour(line, 'fall')?.change ?? []);
  if (rises.length === 0) return;
  const rate = { formula: 'the greatest change over any 60 minutes', unit: 'F/h' } as const;
  sheet.write(Math.max(...rises), { ...rate, label: 'Fastest rise', as: 'maxRise' });
  sheet.write(Math.max(...falls), { ...rate, label: 'Fastest cooling', as: 'maxCooling' });
}

function judgeSpread(cure: Cure, sheet: Worksheet, limits: LimitBook): void {
  const rule = CURING_RULES.spread;
  const band = limits.band(rule.id, cure.facts);
  // Only a heat cure must have a second sensor to compare with.
  if (!band || (cure.sensors.length < 2 && !cure.facts.heatCure)) return;

  const widest = widestSpread(cure.sensors.map((sensor) => sensor.readings));
  const note = widest
    ? say`At ${timeAt(widest.at)}.`
    : say`This needs readings from two sensors at the same time.`;
  sheet.add(check(rule, band, widest?.difference, { note }));
}

/** Judges a cure's temperature record, finished or still running. */
export const cureRecord: Calculation<CureInput> = {
  name: 'cure-record',
  work(input, sheet, limits) {
    const cure = prepareCure(input, limits);
    const lines = cure.sensors.map((sensor) => sensor.readings);
    writeExtremes(lines, sheet);
    writeMaturity(lines, input.maturity, sheet);

    for (const sensor of cure.sensors.length > 0 ? cure.sensors : [NO_SENSOR]) {
      sheet.add(sensorChecks(sensor, cure, limits));
      sheet.add(coverageCheck(sensor, cure, limits));
      for (const warning of sensorWarnings(sensor, cure, limits)) sheet.warn(warning);
    }
    judgeSpread(cure, sheet, limits);
    sheet.add(sensorCountCheck(cure, input.bedLength, limits));
    sheet.add(stillRunningCheck(cure, limits));
  },
};
