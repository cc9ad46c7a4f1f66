import { isSmallCylinder, roundStrength, specimenStrength, type Stress } from '@castbook/engine';
import type { PourFile } from '../core';
import { cylindersOf, isUnused, specimenOf, type Cylinder } from './cylinders';
import { strengthTestsOf, type StrengthTest } from './tests';

/** The test that a broken cylinder is part of, for each project. */
export function testsOfCylinder(file: PourFile, { broken }: Cylinder): StrengthTest[] {
  return strengthTestsOf(file).filter(({ cylinders }) =>
    cylinders.some((each) => each.broken.id === broken?.id),
  );
}

/** One cylinder's strength as its test counted it, rounded for showing. */
export function strengthOf(file: PourFile, cylinder: Cylinder): Stress | undefined {
  const specimen = specimenOf(cylinder);
  const measured = specimenStrength(specimen);
  const [test] = testsOfCylinder(file, cylinder);
  const { smallCylinderFactor = 1, requiredInMpa } = test?.judgement.input ?? {};
  const factor = isSmallCylinder(specimen) ? smallCylinderFactor : 1;
  return measured === undefined ? undefined : roundStrength(measured * factor, requiredInMpa);
}

/** The cylinder to break straight after this one. None where that would only waste it. */
export function nextCompanion(file: PourFile, cylinder: Cylinder): Cylinder | undefined {
  const tests = testsOfCylinder(file, cylinder);
  const isTooSoon = tests.some((test) => test.isLow && test.isRoutine);
  const isEnough = cylinder.use === 'spare' && tests.every((test) => test.isComplete);
  if (isTooSoon || isEnough) return undefined;
  return cylindersOf(file).find(
    (other) => isUnused(other) && other.setId === cylinder.setId && other.group === cylinder.group,
  );
}
