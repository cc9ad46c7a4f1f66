import type { LimitBook } from '../limits';
import { atMost, type Mass, say } from '../quantities';
import { Refusal } from '../refusal';
import { type Calculation, check, type Judgement, type Worksheet } from '../verdicts';
import type { Passing } from './fineness-modulus';
import { gradingBand } from './grading-band';
import { AGGREGATE_RULES } from './rules';
import { checkBetweenSieves, checkFineness } from './sand-checks';
import { type Grading, type Sieve, SIEVE_NAMES, SIEVE_STACK } from './sieves';

export interface SieveAnalysisInput {
  grading: Grading;
  dryMass: Mass;
  /** Dry again after washing over the No. 200 sieve, if the sample was washed. */
  washedMass?: Mass;
  /** On each sieve by itself. */
  retained: Partial<Record<Sieve | 'pan', Mass>>;
  designFinenessModulus?: number;
}

function passingName(sieve: Sieve): string {
  return `passing ${SIEVE_NAMES[sieve]}`;
}

export function passingIn({ values }: Pick<Judgement, 'values'>, sieve: Sieve): number | undefined {
  return values[passingName(sieve)]?.value;
}

/** False when mass is missing that may lie on a sieve, or in the pan, that has not been entered. */
function checkMass(
  input: SieveAnalysisInput,
  hasBlank: boolean,
  sheet: Worksheet,
  limits: LimitBook,
): boolean {
  const { grading, dryMass, washedMass, retained } = input;
  const rule = AGGREGATE_RULES.massCheck;
  const unit = grading === 'fine' ? 'g' : 'lbm';
  sheet.write(dryMass, { label: 'Dry sample', unit });
  if (washedMass !== undefined) sheet.write(washedMass, { label: 'Dry after washing', unit });
  const total = Object.values(retained).reduce((sum: number, mass = 0 as Mass) => sum + mass, 0);
  sheet.write(total, { label: 'On the sieves and in the pan', unit });
  const lost = (washedMass ?? dryMass) - total;
  const difference = sheet.write((Math.abs(lost) / dryMass) * 100, {
    label: rule.title,
    formula: '|mass before sieving − mass after| / dry sample',
    unit: '%',
    as: 'massDifference',
  });

  const band = limits.band(rule.id);
  const isOut = !atMost(difference, band?.upper?.value ?? 0);
  if (isOut && lost > 0 && hasBlank) {
    sheet.add(check(rule, band, undefined, { note: say`Not every mass has been entered.` }));
    return false;
  }
  const note = say`The masses do not add up to the sample. Check them, or test a new sample.`;
  sheet.add(check(rule, band, difference, { note: isOut ? note : undefined }));
  return true;
}

function writePassing(input: SieveAnalysisInput, sieves: Sieve[], sheet: Worksheet): Passing {
  const passing: Passing = {};
  let cumulative = 0;
  for (const sieve of sieves) {
    const mass = input.retained[sieve];
    if (mass === undefined) continue;
    cumulative += mass;
    passing[sieve] = sheet.write(Math.max(0, 100 - (100 * cumulative) / input.dryMass), {
      label: `Passing ${SIEVE_NAMES[sieve]}`,
      formula: '100% − mass on this sieve and those above it / dry sample',
      unit: '%',
      as: passingName(sieve),
    });
  }
  return passing;
}

/** Judges the masses on a stack of sieves against a grading's band (ASTM C136). */
export const sieveAnalysis: Calculation<SieveAnalysisInput> = {
  name: 'sieve-analysis',
  work(input, sheet, limits) {
    const { grading, dryMass, washedMass, retained } = input;
    if (washedMass !== undefined && !atMost(washedMass, dryMass)) {
      throw new Refusal('washedMass', 'This cannot be more than the dry sample.');
    }
    const bands = gradingBand(grading, limits);
    if (bands.length === 0) {
      throw new Refusal('grading', 'None of the specifications gives a band for this grading.');
    }
    const needed = bands.map(({ sieve }) => sieve);
    const firstBlank = needed.find((sieve) => retained[sieve] === undefined);
    const hasBlank = firstBlank !== undefined || retained.pan === undefined;
    const isAllThere = checkMass(input, hasBlank, sheet, limits);

    // A mass that was left out would count as passing every sieve below its own.
    const end = firstBlank && !isAllThere ? SIEVE_STACK.indexOf(firstBlank) : undefined;
    const passing = writePassing(input, SIEVE_STACK.slice(0, end), sheet);
    for (const { sieve, band } of bands) {
      const note = retained[sieve] === undefined ? say`No mass was entered.` : undefined;
      const subject = SIEVE_NAMES[sieve];
      sheet.add(check(AGGREGATE_RULES.passing, band, passing[sieve], { subject, note }));
    }

    const isWhole = isAllThere || firstBlank === undefined;
    checkFineness(isWhole ? passing : {}, input, sheet, limits);
    checkBetweenSieves(passing, needed, grading, sheet, limits);
  },
};
