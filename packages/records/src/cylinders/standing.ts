import type { BreakPurpose } from '@castbook/contracts';
import type { Instant } from '@castbook/engine';
import type { PourFile } from '../core';
import { projectsOf } from '../pours';
import { passingEstimate } from './maturity';
import { strengthTestsOf, type StrengthTest } from './tests';

export function hasPassed(test: StrengthTest): boolean {
  return test.judgement.verdict === 'pass';
}

/** A test that has only begun sets an earlier one aside if it is low so far. */
function isTelling(test: StrengthTest): boolean {
  return test.isComplete || test.isLow;
}

function governingOfLoad(tests: StrengthTest[], purpose: BreakPurpose): StrengthTest | undefined {
  if (purpose === 'release') return tests.findLast(isTelling) ?? tests.at(-1);
  const atAge = tests.findLast((test) => !test.isRoutine && isTelling(test));
  return atAge ?? tests.findLast(hasPassed) ?? tests.at(-1);
}

function governingOf(tests: StrengthTest[], purpose: BreakPurpose): StrengthTest[] {
  const loads = new Set(tests.map((test) => test.loadNumber));
  return [...loads].flatMap((load) => {
    const ofLoad = tests.filter((test) => test.loadNumber === load);
    return governingOfLoad(ofLoad, purpose) ?? [];
  });
}

function testsFor(file: PourFile, projectId: string, purpose: BreakPurpose): StrengthTest[] {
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
  return governingOf(testsFor(file, projectId, purpose), purpose);
}

/** The release tests that spoke for the concrete at that time, and were low. */
export function lowReleaseTestsAt(file: PourFile, projectId: string, at: Instant): StrengthTest[] {
  const known = testsFor(file, projectId, 'release').filter((test) => test.testedAt <= at);
  return governingOf(known, 'release').filter((test) => test.isLow);
}

/** Maturity stands in for a cylinder, and never outranks a later one. */
export function releasingEstimateAt(file: PourFile, projectId: string): Instant | undefined {
  const at = passingEstimate(file, projectId)?.measuredAt;
  const isContradicted = (test: StrengthTest): boolean =>
    test.isLow && (test.sittingEndsAt ?? test.testedAt) >= (at ?? '');
  return governingTests(file, projectId, 'release').some(isContradicted) ? undefined : at;
}

function reachedFor(file: PourFile, projectId: string): Instant | undefined {
  const tests = testsFor(file, projectId, 'release');
  let reached: Instant | undefined;
  for (const at of tests.map((test) => test.testedAt).sort()) {
    const known = tests.filter((test) => test.testedAt <= at);
    reached = governingOf(known, 'release').every(hasPassed) ? (reached ?? at) : undefined;
  }
  return [reached, releasingEstimateAt(file, projectId)].sort()[0];
}

/** When every project's release strength was first reached, unless a later test says otherwise. */
export function releaseStrengthAt(file: PourFile): Instant | undefined {
  const times = projectsOf(file).map(({ id }) => reachedFor(file, id));
  return times.includes(undefined) ? undefined : times.sort().at(-1);
}
