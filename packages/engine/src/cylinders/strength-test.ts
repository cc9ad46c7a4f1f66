import { mean as meanOf, min } from 'simple-statistics';
import { citeInWords, type LimitBook, mapBand } from '../limits';
import { say } from '../quantities';
import { Refusal } from '../refusal';
import { type Calculation, check, type Check, type Worksheet } from '../verdicts';
import { sizeChecks, unknownSizeCheck } from './cylinder-size';
import { SHORT_SPECIMEN_FACTORS, STRENGTH_RULES } from './rules';
import { shareOfRequired } from './share-of-required';
import {
  isSmallCylinder,
  roundStrength,
  shortSpecimenFactor,
  type Specimen,
  specimenStrength,
} from './specimen';
import { retestAdvice, standingOf } from './standing';
import type { StrengthTestInput } from './test-input';
import { type BrokenSpecimen, warnOfCylinders } from './warnings';

/** Writes what went into a strength, and gives the formula that joins it. */
function writeLoad(name: string, specimen: Specimen, sheet: Worksheet): string {
  const { diameter, load } = specimen;
  if (load === undefined || diameter === undefined) return 'as reported';
  sheet.write(diameter, { label: `${name}: diameter, d`, unit: 'in' });
  sheet.write(load, { label: `${name}: load`, unit: 'lb' });

  const factor = shortSpecimenFactor(specimen);
  if (factor === 1) return 'load / (π d² / 4)';
  const source = citeInWords(SHORT_SPECIMEN_FACTORS);
  sheet.write(factor, { label: `${name}: length factor`, source, unit: '1' });
  return 'load / (π d² / 4) × length factor';
}

function writeSpecimens(input: StrengthTestInput, sheet: Worksheet): BrokenSpecimen[] {
  const { purpose, castAt, smallCylinderFactor = 1 } = input;
  return input.specimens.flatMap((specimen, index) => {
    const path = `specimens.${index}.`;
    if (castAt && specimen.brokenAt && specimen.brokenAt < castAt) {
      throw new Refusal(`${path}brokenAt`, 'This is before the specimen was cast.');
    }
    const measured = specimenStrength(specimen, path);
    if (measured === undefined) return [];

    const name = `${purpose === 'core' ? 'Core' : 'Cylinder'} ${specimen.label ?? index + 1}`;
    const formula = writeLoad(name, specimen, sheet);
    const correlation = purpose !== 'core' && isSmallCylinder(specimen) ? smallCylinderFactor : 1;
    const strength = sheet.write(measured * correlation, {
      label: `${name}: strength`,
      formula: correlation === 1 ? formula : `${formula} × ${correlation} for a 4 × 8 cylinder`,
      unit: input.requiredInMpa ? 'MPa' : 'psi',
    });
    return { name, specimen, strength };
  });
}

function writeResult(
  { requiredInMpa }: StrengthTestInput,
  broken: BrokenSpecimen[],
  sheet: Worksheet,
): { mean?: number; lowest?: number } {
  if (broken.length === 0) return {};
  const strengths = broken.map((each) => each.strength);
  const unit = requiredInMpa ? 'MPa' : 'psi';
  const rounded = `rounded to ${requiredInMpa ? '0.1 MPa' : '10 psi'}`;
  return {
    mean: sheet.write(roundStrength(meanOf(strengths), requiredInMpa), {
      label: 'Mean',
      formula: `mean of the unrounded strengths, ${rounded}`,
      unit,
      as: 'mean',
    }),
    lowest: sheet.write(roundStrength(min(strengths), requiredInMpa), {
      label: 'Lowest',
      formula: rounded,
      unit,
      as: 'lowest',
    }),
  };
}

function countCheck(input: StrengthTestInput, broken: number, limits: LimitBook): Check[] {
  const rule = STRENGTH_RULES.count;
  const band = limits.band(rule.id, { purpose: input.purpose, girder: input.girder });
  const listed = input.specimens.length;
  const checks = check(rule, band, broken, { outside: 'incomplete' });
  if (broken === listed) return checks;
  // Leaving a poor break blank must not let its companions pass without it.
  const note = say`Only ${broken} of the ${listed} specimens listed have a load or a strength.`;
  return checks.map((each) => ({ ...each, verdict: 'incomplete', note }));
}

/** A pour of one load cannot give a test from two. */
function loadsCheck({ purpose, loads }: StrengthTestInput, limits: LimitBook): Check[] {
  const rule = STRENGTH_RULES.loads;
  const band = loads && limits.band(rule.id, { purpose });
  if (!band) return [];
  const possible = mapBand(band, (asked) => Math.min(asked, loads.placed));
  return check(rule, possible, loads.tested, { outside: 'incomplete' });
}

/** Judges one set of cylinders or cores, as far as it has been broken. */
export const strengthTest: Calculation<StrengthTestInput> = {
  name: 'strength-test',
  work(input, sheet, limits) {
    const { purpose, required } = input;
    const unit = input.requiredInMpa ? 'MPa' : 'psi';
    sheet.write(required, { label: 'Required strength', unit, as: 'required' });
    const broken = writeSpecimens(input, sheet);
    const { mean, lowest } = writeResult(input, broken, sheet);
    sheet.add(countCheck(input, broken.length, limits));
    sheet.add(loadsCheck(input, limits));

    const areCores = purpose === 'core';
    const meanRule = areCores ? STRENGTH_RULES.coreMean : STRENGTH_RULES.mean;
    const lowestRule = areCores ? STRENGTH_RULES.coreSingle : STRENGTH_RULES.single;
    const facts = { purpose, smallCylinders: input.specimens.some(isSmallCylinder) };
    const means = shareOfRequired(limits.band(meanRule.id, facts), required);
    const lowests = shareOfRequired(limits.band(lowestRule.id, facts), required);
    sheet.add(check(meanRule, means, mean, { unit }));
    sheet.add(check(lowestRule, lowests, lowest, { unit }));
    if (areCores) return;

    sheet.add(sizeChecks(input, broken, limits));
    if (mean !== undefined) sheet.add(unknownSizeCheck(input, broken, mean, limits));
    warnOfCylinders(input, broken, sheet, limits);
    for (const retest of standingOf(input, sheet.checks, limits).retests) {
      sheet.warn(retestAdvice(retest));
    }
  },
};
