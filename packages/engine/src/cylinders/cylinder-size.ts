import type { LimitBook } from '../limits';
import { atMost, say } from '../quantities';
import { check, type Check, statedCheck } from '../verdicts';
import { STRENGTH_RULES } from './rules';
import { shareOfRequired } from './share-of-required';
import { nominalDiameter } from './specimen';
import type { StrengthTestInput } from './test-input';
import type { BrokenSpecimen } from './warnings';

const rule = STRENGTH_RULES.cylinderSize;

/** For a specification that prescribes a size. */
export function sizeChecks(
  { purpose }: StrengthTestInput,
  broken: BrokenSpecimen[],
  limits: LimitBook,
): Check[] {
  const band = limits.band(rule.id, { purpose });
  return broken.flatMap(({ name, specimen: { diameter } }) =>
    check(rule, band, diameter && nominalDiameter(diameter), { subject: name }),
  );
}

/** A mean that would be too low for small cylinders cannot pass while their size is a blank. */
export function unknownSizeCheck(
  { purpose, required }: StrengthTestInput,
  broken: BrokenSpecimen[],
  mean: number,
  limits: LimitBook,
): Check[] {
  if (broken.every((each) => each.specimen.diameter !== undefined)) return [];
  const [usual, ifSmall] = [false, true].map((smallCylinders) => {
    const band = limits.band(STRENGTH_RULES.mean.id, { purpose, smallCylinders });
    return shareOfRequired(band, required)?.lower;
  });
  const sizeDecides = ifSmall && !atMost(ifSmall.value, mean) && atMost(usual?.value ?? 0, mean);
  if (!sizeDecides) return [];
  const note = say`Give each diameter: this mean would be too low for 4 × 8 in cylinders.`;
  return statedCheck(rule, ifSmall.limit, 'incomplete', note);
}
