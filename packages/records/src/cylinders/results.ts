import type { BreakPurpose } from '@castbook/contracts';
import { type Duration, hoursBetween, type Instant, type Stress } from '@castbook/engine';
import type { PourFile } from '../core';
import { projectsOf } from '../pours';
import type { Cylinder } from './cylinders';
import { strengthRequirement } from './requirement';
import { mixIdOfLoad } from './shared-sets';
import { governingTests, meanOf } from './standing';
import { isOfSharedSet, type StrengthTest, strengthTestsOf } from './tests';

/** A complete test, for trends and reports. */
export interface StrengthResult {
  /** The record of its verdict, or else of its last break. */
  recordId: string;
  pourId: string;
  mixId: string;
  loadNumber: number;
  purpose: BreakPurpose;
  testedAt: Instant;
  age: Duration;
  cure: Cylinder['cure'];
  /** The rounded mean. */
  strength: Stress;
  required: Stress;
  /** The first design test of its load at the design age: the one that a mix is accepted by. */
  isAcceptanceTest: boolean;
  /** Another pour made its cylinders, and counts it among the mix's tests. */
  isShared: boolean;
}

function isAtAgeLike(test: StrengthTest, other: StrengthTest): boolean {
  const isSameLoad =
    other.loadNumber === test.loadNumber && isOfSharedSet(other) === isOfSharedSet(test);
  return isSameLoad && !other.isRoutine;
}

/** Each complete test once, as judged for the project that asks the greatest design strength. */
export function strengthResultsOf(file: PourFile): StrengthResult[] {
  const requiredBy = (id: string): number => strengthRequirement(file, id, 'design').required;
  const [project] = projectsOf(file).sort((a, b) => requiredBy(b.id) - requiredBy(a.id));
  const tests = strengthTestsOf(file).filter(
    (test) => test.projectId === project?.id && test.isComplete,
  );
  return tests.flatMap((test) => {
    const { loadNumber, purpose, testedAt } = test;
    const [last, strength] = [test.cylinders.at(-1), meanOf(test)];
    if (!last || strength === undefined) return [];
    return {
      recordId: test.record?.id ?? last.broken.id,
      pourId: file.id,
      mixId: mixIdOfLoad(file, loadNumber),
      loadNumber,
      purpose,
      testedAt,
      age: hoursBetween(last.mouldedAt, testedAt),
      cure: last.cure,
      strength,
      required: test.judgement.input.required,
      isAcceptanceTest: test === tests.find((each) => isAtAgeLike(test, each)),
      isShared: isOfSharedSet(test),
    };
  });
}

/** The strength by which a project's gate goes: that of its weakest load's complete test. */
export function testedStrength(
  file: PourFile,
  projectId: string,
  purpose: BreakPurpose,
): Stress | undefined {
  const complete = governingTests(file, projectId, purpose).filter((test) => test.isComplete);
  return complete.flatMap((test) => meanOf(test) ?? []).sort((a, b) => a - b)[0];
}
