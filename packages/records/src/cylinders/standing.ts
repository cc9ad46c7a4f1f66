import type { BreakPurpose } from '@castbook/contracts';
import {
  addHours,
  baseOf,
  hoursBetween,
  type Instant,
  quantity,
  type Stress,
} from '@castbook/engine';
import type { PourFile } from '../core';
import { mixesOf, placedAt, projectsOf } from '../pours';
import { mixesLeftOut } from './each-mix';
import { passingEstimate } from './maturity';
import { isOfSharedSet, type StrengthTest, strengthTestsOf } from './tests';

/** Castbook's own allowance. One bed can take as long to fill. */
const HOURS_YOUNGER = quantity(2, 'h');

export function hasPassed(test: StrengthTest): boolean {
  return test.judgement.verdict === 'pass';
}

export function meanOf({ judgement }: Pick<StrengthTest, 'judgement'>): Stress | undefined {
  return judgement.values.mean && quantity(baseOf(judgement.values.mean), 'psi');
}

/** A test that has only begun sets an earlier one aside if it is low so far. */
function isTelling(test: StrengthTest): boolean {
  return test.isComplete || test.isLow;
}

function governingOfLot(tests: StrengthTest[]): StrengthTest | undefined {
  // A late test can show that concrete is weak, but not that it was strong in time.
  const counting = tests.filter((test) => isTelling(test) && (!test.isLate || test.isLow));
  return counting.at(-1) ?? tests.at(-1);
}

function governingOf(tests: StrengthTest[]): StrengthTest[] {
  const lots = new Set(tests.map((test) => test.lot));
  return [...lots].flatMap((lot) => governingOfLot(tests.filter((test) => test.lot === lot)) ?? []);
}

export function testsFor(file: PourFile, projectId: string, purpose: BreakPurpose): StrengthTest[] {
  return strengthTestsOf(file).filter(
    (test) => test.projectId === projectId && test.purpose === purpose,
  );
}

/** The test that speaks for each load that was tested. One load's pass does not excuse another. */
export function governingTests(
  file: PourFile,
  projectId: string,
  purpose: BreakPurpose,
): StrengthTest[] {
  return governingOf(testsFor(file, projectId, purpose));
}

/** The weakest lot's latest strength by a time, whatever it was tested for. */
export function strengthShownBy(
  file: PourFile,
  projectId: string,
  at: Instant,
): number | undefined {
  const known = strengthTestsOf(file)
    .filter((test) => test.projectId === projectId && test.isComplete && test.testedAt <= at)
    .sort((a, b) => a.testedAt.localeCompare(b.testedAt));
  return governingOf(known)
    .flatMap((test) => meanOf(test) ?? [])
    .sort((a, b) => a - b)[0];
}

/** Maturity stands in for a cylinder, and never outranks a later one. Its curve is of one mix. */
export function releasingEstimateAt(file: PourFile, projectId: string): Instant | undefined {
  if (mixesOf(file).length > 1) return undefined;
  const at = passingEstimate(file, projectId)?.measuredAt;
  const isContradicted = (test: StrengthTest): boolean =>
    test.isLow && (test.sittingEndsAt ?? test.testedAt) >= (at ?? '');
  return governingTests(file, projectId, 'release').some(isContradicted) ? undefined : at;
}

/** A bed that was filled later is weaker than shared cylinders until it is as old as they were. */
export function oldEnoughAt(file: PourFile, tests: StrengthTest[]): Instant | undefined {
  const placed = placedAt(file);
  if (!placed || !tests.every(isOfSharedSet)) return undefined;
  const times = tests.flatMap(({ cylinders: [first], testedAt }) => {
    const youngerBy = hoursBetween(first?.mouldedAt ?? placed, placed);
    return youngerBy > HOURS_YOUNGER ? addHours(testedAt, youngerBy - HOURS_YOUNGER) : [];
  });
  return times.sort().at(-1);
}

function reachedFor(file: PourFile, projectId: string): Instant | undefined {
  const tests = testsFor(file, projectId, 'release');
  let reached: Instant | undefined;
  for (const at of tests.map((test) => test.testedAt).sort()) {
    const governing = governingOf(tests.filter((test) => test.testedAt <= at));
    const from = [at, oldEnoughAt(file, governing) ?? at].sort().at(-1);
    const isStrong = governing.every(hasPassed) && mixesLeftOut(file, governing).length === 0;
    reached = isStrong ? (reached ?? from) : undefined;
  }
  return [reached, releasingEstimateAt(file, projectId)].sort()[0];
}

/** When every project's release strength was first reached, unless a later test says otherwise. */
export function releaseStrengthAt(file: PourFile): Instant | undefined {
  const times = projectsOf(file).map(({ id }) => reachedFor(file, id));
  return times.includes(undefined) ? undefined : times.sort().at(-1);
}
