import type { LimitBook } from '../limits';
import { type Day, DAY_MS, formatDay, instantOf, monthsAfter, say } from '../quantities';
import { type Calculation, check, statedCheck } from '../verdicts';
import { STRESSING_RULES } from './rules';

export interface JackCalibrationInput {
  usedOn: Day;
  /** The last calibration on or before the day of use. */
  calibratedOn?: Day;
  /** The last repair or adjustment. A calibration on the same day is taken to follow it. */
  repairedOn?: Day;
  /** False when the gauge is not the one that was calibrated with this jack. */
  calibratedTogether?: boolean;
}

function monthsOn(day: Day, months: number): number {
  return Date.parse(monthsAfter(day, months));
}

/** Calendar months, so that a year is twelve of them in a leap year too. */
function monthsBetween(from: Day, to: Day): number {
  const end = Date.parse(to);
  let whole = 0;
  while (monthsOn(from, whole + 1) <= end) whole += 1;
  const start = monthsOn(from, whole);
  return whole + (end - start) / (monthsOn(from, whole + 1) - start);
}

/** The last day on which the calibration is good. */
export function jackCalibrationDueOn(calibratedOn: Day, limits: LimitBook): Day | undefined {
  const months = limits.band(STRESSING_RULES.calibration.id)?.upper?.value;
  if (months === undefined) return undefined;
  const start = monthsOn(calibratedOn, Math.floor(months));
  const monthLength = monthsOn(calibratedOn, Math.floor(months) + 1) - start;
  const days = Math.floor(((months % 1) * monthLength) / DAY_MS);
  return instantOf(start + days * DAY_MS).slice(0, 10);
}

export const jackCalibration: Calculation<JackCalibrationInput> = {
  name: 'jack-calibration',
  work({ usedOn, calibratedOn, repairedOn, calibratedTogether = true }, sheet, limits) {
    const rule = STRESSING_RULES.calibration;
    const band = limits.band(rule.id);
    const limit = band?.upper?.limit ?? band?.limits[0];
    if (!limit) return;

    if (calibratedOn === undefined || calibratedOn > usedOn) {
      const note = say`No calibration from before this use is on record.`;
      sheet.add(check(rule, band, undefined, { note }));
      return;
    }

    const age = sheet.write(monthsBetween(calibratedOn, usedOn), {
      label: 'Age of the calibration',
      formula: `${formatDay(calibratedOn)} to ${formatDay(usedOn)}`,
      unit: 'month',
      as: 'calibrationAge',
    });
    sheet.add(check(rule, band, age));

    if (repairedOn !== undefined && repairedOn > calibratedOn && repairedOn <= usedOn) {
      const note = say`Repaired on ${formatDay(repairedOn)}, and not calibrated since.`;
      sheet.add(statedCheck(rule, limit, 'fail', note));
    }
    if (!calibratedTogether) {
      const note = say`This jack and this gauge were not calibrated together.`;
      sheet.add(statedCheck(rule, limit, 'fail', note));
    }
  },
};
