import { valuesOf, type BreakPurpose } from '@castbook/contracts';
import { instantOf, type EarlyTest, type ReleaseTimeInput, type Stress } from '@castbook/engine';
import type { PourFile } from '../core';
import {
  releaseStrengthAt,
  strengthRequirement,
  strengthResultsOf,
  type StrengthRequirement,
} from '../cylinders';
import { mixOf, placedAt, projectsOf, releasedAt } from '../pours';
import { concreteCurvesOf, coolestUntil, earlyTestsOf, maturityPairOf } from '../trends';

function greatestRequirement(
  file: PourFile,
  purpose: BreakPurpose,
): StrengthRequirement | undefined {
  const requirements = projectsOf(file).map(({ id }) => strengthRequirement(file, id, purpose));
  return requirements.sort((a, b) => b.required - a.required)[0];
}

/** The strength that a curing pour has yet to show. */
export function awaitedReleaseStrength(file: PourFile): Stress | undefined {
  if (!placedAt(file) || releasedAt(file) || releaseStrengthAt(file)) return undefined;
  return greatestRequirement(file, 'release')?.required;
}

/** All that a forecast of the release time needs of the pour itself. */
export function releaseQuestionOf(file: PourFile): Omit<ReleaseTimeInput, 'history'> | undefined {
  const [placed, required] = [placedAt(file), awaitedReleaseStrength(file)];
  const ends = concreteCurvesOf(file).map(({ readings }) => readings.at(-1)?.[0] ?? 0);
  const cure = coolestUntil(file, instantOf(Math.max(0, ...ends)));
  if (!placed || !required || !cure) return undefined;

  const low = strengthResultsOf(file).findLast(
    ({ purpose, strength }) => purpose === 'release' && strength < required,
  );
  const pair = low && maturityPairOf(file, low);
  return {
    required,
    placedAt: placed,
    readings: cure.readings,
    settings: valuesOf(mixOf(file).data.maturity),
    lowTest: pair && { ...pair, at: low.testedAt },
  };
}

export interface DesignQuestion extends Pick<StrengthRequirement, 'required' | 'designAge'> {
  loadNumber: number;
  early: EarlyTest[];
}

/** One for each load that has an early test, and none yet at the design age. */
export function designQuestionsOf(file: PourFile): DesignQuestion[] {
  const requirement = greatestRequirement(file, 'design');
  if (!requirement) return [];
  const { required, designAge } = requirement;
  const results = strengthResultsOf(file);
  const isAccepted = (load: number): boolean =>
    results.some(({ loadNumber, isAcceptanceTest }) => loadNumber === load && isAcceptanceTest);
  return [...new Set(results.map(({ loadNumber }) => loadNumber))]
    .filter((loadNumber) => !isAccepted(loadNumber))
    .map((loadNumber) => ({
      loadNumber,
      required,
      designAge,
      early: earlyTestsOf(results, loadNumber),
    }));
}
