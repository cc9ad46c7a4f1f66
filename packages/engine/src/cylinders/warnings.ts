import { max, mean, min } from 'simple-statistics';
import { citeInWords, type LimitBook } from '../limits';
import { atMost, inUnit, type Phrase, say } from '../quantities';
import type { Worksheet } from '../verdicts';
import { breakWindow, isEarlyBreak, testAgeName, USUAL_DESIGN_AGE } from './break-window';
import { STRENGTH_RULES } from './rules';
import type { Specimen } from './specimen';
import type { StrengthTestInput } from './test-input';

/** A specimen that has been broken, with its unrounded strength. */
export interface BrokenSpecimen {
  name: string;
  specimen: Specimen;
  strength: number;
}

/** A warning if the cylinders that remain cannot make a design test. */
export function tooFewCylindersLeft(left: number, limits: LimitBook): Phrase | undefined {
  const needed = limits.band(STRENGTH_RULES.count.id, { purpose: 'design' })?.lower;
  if (!needed || left >= needed.value) return undefined;
  const source = citeInWords(needed.limit);
  return say`Too few cylinders are left for the design test: ${left} of ${needed.value} (${source}).`;
}

function warnOfRange(broken: BrokenSpecimen[], sheet: Worksheet, limits: LimitBook): void {
  const strengths = broken.map((each) => each.strength);
  if (strengths.length < 2 || max(strengths) === 0) return;
  const range = sheet.write((100 * (max(strengths) - min(strengths))) / mean(strengths), {
    label: 'Range of companions',
    formula: '(highest − lowest) / mean',
    unit: '%',
    as: 'companionRange',
  });

  const facts = { specimens: strengths.length };
  const usual = limits.band(STRENGTH_RULES.companionRange.id, facts)?.upper;
  if (!usual || atMost(range, usual.value)) return;
  const [found, most] = [inUnit(range, '%'), inUnit(usual.value, '%')];
  const source = citeInWords(usual.limit);
  sheet.warn(say`The companions are ${found} apart, which is more than ${most} (${source}).`);
}

function ageWarning(
  { name, specimen: { brokenAt } }: BrokenSpecimen,
  input: StrengthTestInput,
  limits: LimitBook,
): Phrase | undefined {
  const { purpose, castAt, designAge = USUAL_DESIGN_AGE } = input;
  const testAge = input.testAge ?? (purpose === 'design' ? designAge : undefined);
  if (!castAt || !testAge || !brokenAt) return undefined;
  const window = breakWindow(castAt, testAge, limits);
  if (!window || (window.opensAt <= brokenAt && brokenAt <= window.closesAt)) return undefined;
  const span = say`${{ at: window.opensAt }} to ${{ at: window.closesAt }}`;
  const source = citeInWords(window);
  return say`${name} was broken outside the window for ${testAgeName(testAge)}, ${span} (${source}).`;
}

function coolingWarning({ name, specimen }: BrokenSpecimen, limits: LimitBook): Phrase | undefined {
  if (specimen.cooledFor === undefined) return undefined;
  const least = limits.band(STRENGTH_RULES.coolingTime.id)?.lower;
  if (!least || atMost(least.value, specimen.cooledFor)) return undefined;
  const source = citeInWords(least.limit);
  return say`${name} cooled for less than ${inUnit(least.value, 'min')} before its break (${source}).`;
}

/** What is worth knowing of a set of cylinders, and changes no verdict. */
export function warnOfCylinders(
  input: StrengthTestInput,
  broken: BrokenSpecimen[],
  sheet: Worksheet,
  limits: LimitBook,
): void {
  warnOfRange(broken, sheet, limits);
  const warnings = broken.flatMap((each) => [
    ageWarning(each, input, limits),
    coolingWarning(each, limits),
  ]);

  if (input.purpose === 'release' && broken.some((each) => each.specimen.cure === 'standard')) {
    warnings.push(say`A standard-cured cylinder does not show the product's strength at release.`);
  }
  const designTestIsAhead = isEarlyBreak(input, limits) || input.purpose === 'release';
  if (designTestIsAhead && input.cylindersLeft !== undefined) {
    warnings.push(tooFewCylindersLeft(input.cylindersLeft, limits));
  }
  for (const warning of warnings) if (warning) sheet.warn(warning);
}
