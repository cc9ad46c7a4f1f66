import {
  addHours,
  breakWindow,
  type Duration,
  type Instant,
  LimitBook,
  testAgeName,
} from '@castbook/engine';
import type { DueWork, PourFile } from '../core';
import { pourLimits, projectsOf, releasedAt } from '../pours';
import { type Cylinder, cylindersOf, findCylinder, isUnused } from './cylinders';
import { governingTests, hasPassed, releaseStrengthAt } from './standing';
import { type StrengthTest, strengthTestsOf, unusedFor } from './tests';

export const BREAK_KEY_PREFIX = 'break:';

export function breakKeyOf({ setId, number }: Pick<Cylinder, 'setId' | 'number'>): string {
  return `${BREAK_KEY_PREFIX}${setId}:${number}`;
}

export function cylinderOfKey(key: string): { setId: string; cylinder: number } {
  const [, setId = '', number] = key.split(':');
  return { setId, cylinder: Number(number) };
}

function breakAt(cylinder: Cylinder, what: string, dueAt: Instant): DueWork {
  const title = `Break ${cylinder.label}: ${what}`;
  return { key: breakKeyOf(cylinder), title, step: 'cylinders', dueAt };
}

function breakAtAge(file: PourFile, cylinder: Cylinder, what: string, age: Duration): DueWork {
  const window = breakWindow(cylinder.mouldedAt, age, new LimitBook(pourLimits(file)));
  const work = breakAt(cylinder, what, addHours(cylinder.mouldedAt, age));
  return window ? { ...work, opensAt: window.opensAt, closesAt: window.closesAt } : work;
}

function planned(file: PourFile, cylinder: Cylinder, awaitsRelease: boolean): DueWork[] {
  const { use, plannedAge } = cylinder;
  if (plannedAge === undefined || (use === 'release' && !awaitsRelease)) return [];
  const what = use === 'release' ? 'release' : testAgeName(plannedAge);
  return [breakAtAge(file, cylinder, what, plannedAge)];
}

/** A standard-cured cylinder says nothing of the concrete on the bed. */
export function leftForRelease(file: PourFile, test: StrengthTest): Cylinder[] {
  return unusedFor(file, test).filter(({ use, cure }) => use !== 'design' && cure !== 'standard');
}

/** The next cylinders to break for a release that has not passed. */
function furtherRelease(file: PourFile, test: StrengthTest): DueWork[] {
  const mustWait = test.isLow && test.retests.length === 0;
  const dueAt = (mustWait ? test.sittingEndsAt : undefined) ?? test.testedAt;
  const usable = leftForRelease(file, test);
  const forRelease = usable.filter(({ use }) => use === 'release');
  const next =
    forRelease.length > 0 ? forRelease : usable.slice(0, test.retests[0]?.cylinders ?? 1);
  return next.map((cylinder) => breakAt(cylinder, 'release', dueAt));
}

/** The retest that an agency calls for, or the companion that a retest still lacks. */
function furtherDesign(file: PourFile, test: StrengthTest, unused: Cylinder[]): DueWork[] {
  const [first] = test.cylinders;
  const isAlike = (cylinder: Cylinder): number => Number(cylinder.cure === first?.cure);
  const spares = unused
    .filter(({ use }) => use !== 'design')
    .sort((a, b) => isAlike(b) - isAlike(a));
  if (!test.isComplete) {
    const lacksCompanion = first?.use !== 'design' && !test.isRoutine;
    return spares.slice(0, Number(lacksCompanion)).map((c) => breakAt(c, 'retest', test.testedAt));
  }
  return test.retests.flatMap(({ cylinders = 1, age }) =>
    spares
      .slice(0, cylinders)
      .map((spare) =>
        age === undefined
          ? breakAt(spare, 'retest', test.testedAt)
          : breakAtAge(file, spare, `retest at ${testAgeName(age)}`, age),
      ),
  );
}

function further(file: PourFile, projectId: string, awaitsRelease: boolean): DueWork[] {
  const release = awaitsRelease ? governingTests(file, projectId, 'release') : [];
  const design = strengthTestsOf(file).filter(
    (test) => test.projectId === projectId && test.purpose === 'design',
  );
  const latestOfEachLoad = new Map(design.map((test) => [test.lot, test]));
  return [
    ...release.flatMap((test) => (hasPassed(test) ? [] : furtherRelease(file, test))),
    ...[...latestOfEachLoad.values()].flatMap((test) =>
      furtherDesign(file, test, unusedFor(file, test)),
    ),
  ].map((work) => ({ ...work, projectId }));
}

/** One item for each cylinder, its own or shared, that a pour needs broken at some time. */
export function breaksNeededBy(file: PourFile): DueWork[] {
  const unused = cylindersOf(file).filter(isUnused);
  if (unused.length === 0) return [];
  const awaitsRelease = !releasedAt(file) && !releaseStrengthAt(file);
  const all = [
    ...unused.flatMap((cylinder) => planned(file, cylinder, awaitsRelease)),
    ...projectsOf(file).flatMap(({ id }) => further(file, id, awaitsRelease)),
  ];
  return [...new Map(all.map((work) => [work.key, work])).values()];
}

function sharedCylinderOf(file: PourFile, { key }: DueWork): Cylinder | undefined {
  const { setId, cylinder } = cylinderOfKey(key);
  const found = findCylinder(file, setId, cylinder);
  return found?.sharedFrom && found;
}

/** A cylinder is listed once, by the pour that made it. */
export function dueBreaks(file: PourFile): DueWork[] {
  return breaksNeededBy(file).filter((work) => !sharedCylinderOf(file, work));
}

/** The pour that made a set may have passed, so one that needs more of its spares says so itself. */
export function dueCylinderWork(file: PourFile): DueWork[] {
  const listed = breaksNeededBy(file).flatMap((work): DueWork[] => {
    const shared = sharedCylinderOf(file, work);
    if (!shared) return [work];
    if (shared.plannedAge !== undefined) return [];
    return [{ ...work, key: `shared-break:${shared.setId}`, title: 'Retest with the shared set' }];
  });
  return [...new Map(listed.map((work) => [work.key, work])).values()];
}
