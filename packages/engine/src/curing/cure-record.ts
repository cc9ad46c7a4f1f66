import type { LimitBook } from '../limits';
import { say } from '../quantities';
import { type Calculation, check, type Worksheet } from '../verdicts';
import { ambientChecks } from './ambient';
import { coverageCheck, lostSensorsOf, sensorCountCheck, stillRunningCheck } from './coverage';
import { type Cure, type CureSensor, prepareCure } from './cure';
import type { CureInput } from './cure-input';
import { enclosureOf } from './enclosure';
import { judgeEnclosure } from './enclosure-checks';
import { heatWaitCheck } from './heat-wait';
import { writeMaturity } from './maturity';
import { Series } from './readings';
import { CURING_RULES } from './rules';
import { sensorChecks, timeAt } from './sensor-checks';
import { extremeOf, steepestHour, widestSpread } from './series';
import { cureWarnings } from './warnings';

/** Stands in when there is no sensor, so that every rule in force is seen to be incomplete. */
const NO_SENSOR: CureSensor = {
  name: 'No sensor',
  readings: Series.EMPTY,
  faults: [],
  conflicts: 0,
};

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
  if (!band) return;

  const widest = widestSpread(cure.sensors.map((sensor) => sensor.readings));
  const note = widest
    ? say`At ${timeAt(widest.at)}.`
    : say`This needs readings from two sensors at the same time.`;
  sheet.add(check(rule, band, widest?.difference, { note }));
}

function judgeHeatCure(input: CureInput, cure: Cure, sheet: Worksheet, limits: LimitBook): void {
  const counted = sensorCountCheck(cure, input.bedLength, limits);
  const lost = lostSensorsOf(cure, counted, limits);
  for (const sensor of cure.sensors.length > 0 ? cure.sensors : [NO_SENSOR]) {
    const checks = [...sensorChecks(sensor, cure, limits), ...coverageCheck(sensor, cure, limits)];
    const isLost = lost.includes(sensor);
    sheet.add(checks.filter(({ verdict }) => !isLost || verdict !== 'incomplete'));
    if (isLost)
      sheet.warn(say`${sensor.name} does not cover the whole cure. The other sensors do.`);
  }
  judgeSpread(cure, sheet, limits);
  sheet.add(counted);
  sheet.add(heatWaitCheck(cure, limits));
  const enclosure = enclosureOf(input, cure, limits);
  if (enclosure) judgeEnclosure(enclosure, cure, sheet, limits);
  sheet.add(stillRunningCheck(cure, limits));
}

/** Judges a cure's temperature record, finished or still running. */
export const cureRecord: Calculation<CureInput> = {
  name: 'cure-record',
  work(input, sheet, limits) {
    const cure = prepareCure(input, limits);
    const lines = cure.sensors.map((sensor) => sensor.readings);
    writeExtremes(lines, sheet);
    writeMaturity(lines, input.maturity, sheet);

    if (cure.facts.heatCure) judgeHeatCure(input, cure, sheet, limits);
    else sheet.add(ambientChecks(input, cure, limits));
    for (const warning of cureWarnings(input, cure, limits)) sheet.warn(warning);
  },
};
