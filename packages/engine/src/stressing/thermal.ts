import { citeInWords, type LimitBook } from '../limits';
import { atMost, type Length, say } from '../quantities';
import { Refusal } from '../refusal';
import { statedCheck, type Worksheet } from '../verdicts';
import { STRESSING_RULES } from './rules';
import type { StressingSheetInput } from './sheet-input';

const PERCENT_PER_DEGREE_F = 0.1;

/** With one temperature the targets may be several percent out, so the sheet cannot pass. */
function askForBothTemperatures(sheet: Worksheet, limits: LimitBook): void {
  const rule = STRESSING_RULES.thermalThreshold;
  const [limit] = limits.applying(rule.id);
  const note = say`A thermal correction needs both the strand's and the concrete's temperature.`;
  if (limit) sheet.add(statedCheck(rule, limit, 'incomplete', note));
  sheet.warn(note);
}

/** Concrete less strand. A self-stressing form moves with its strands, so it has none. */
function temperatureDifference(
  input: StressingSheetInput,
  sheet: Worksheet,
  limits: LimitBook,
): number {
  const { strandTemperature: strand, concreteTemperature: concrete } = input;
  if (input.bed === 'self-stressing') return 0;
  if (strand === undefined || concrete === undefined) {
    if (strand !== concrete) askForBothTemperatures(sheet, limits);
    return 0;
  }
  sheet.write(strand, { label: 'Strand temperature', unit: 'F' });
  sheet.write(concrete, { label: 'Concrete temperature', unit: 'F' });
  return concrete - strand;
}

/** The signed fraction t of the final force that the jack adds for temperature. */
export function thermalCorrection(
  input: StressingSheetInput,
  length: Length,
  sheet: Worksheet,
  limits: LimitBook,
): number {
  const { concreteLength = length } = input;
  if (!atMost(concreteLength, length)) {
    throw new Refusal('concreteLength', 'This cannot be more than the length between chucks.');
  }

  const difference = temperatureDifference(input, sheet, limits);
  if (difference !== 0) sheet.write(concreteLength, { label: 'Length in concrete', unit: 'ft' });
  sheet.write(1 / PERCENT_PER_DEGREE_F, {
    label: 'Warming that changes the force by 1%, T1',
    unit: 'dF',
  });
  const percent = sheet.write((PERCENT_PER_DEGREE_F * difference * concreteLength) / length, {
    label: 'Thermal change in force',
    formula: '(concrete − strand temperature) / T1 × length in concrete / L',
    source: 'PCI Bridge Design Manual 3.3.2.7.5',
    unit: '%',
    as: 'thermalPercent',
  });
  if (difference === 0) return 0;

  const threshold = limits.band(STRESSING_RULES.thermalThreshold.id)?.lower;
  const isApplied = !threshold || atMost(threshold.value, Math.abs(difference));
  if (threshold)
    sheet.write(threshold.value, { label: 'Least difference that is corrected', unit: 'dF' });
  const applied = sheet.write(isApplied ? percent : 0, {
    label: 'Thermal correction applied, t',
    formula: threshold && 'Nothing, below the least difference',
    source: threshold && citeInWords(threshold.limit),
    unit: '%',
  });
  return applied / 100;
}
