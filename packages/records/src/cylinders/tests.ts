import type { BreakPurpose } from '@castbook/contracts';
import {
  type Instant,
  type Judgement,
  LimitBook,
  STRENGTH_RULES,
  strengthStanding,
  type StrengthStanding,
  type StrengthTestInput,
} from '@castbook/engine';
import { mixOfLoad } from '../concrete';
import { byTimeMeasured, type PourFile, type RecordOf, remembered } from '../core';
import { projectLimits, projectsOf } from '../pours';
import {
  type BrokenCylinder,
  type Cylinder,
  cylindersOf,
  isBroken,
  isUnused,
  purposeAt,
} from './cylinders';
import { basisOf, type Companions, judgeCompanions } from './judge-test';
import { TEST } from './names';

/** One test of one lot of concrete, as it stands for one project. */
export interface StrengthTest extends Companions, StrengthStanding {
  loadNumber: number;
  /** The concrete that it speaks for. See `lotOf`. */
  lot: string;
  /** The time of its last break. */
  testedAt: Instant;
  basis: string;
  judgement: Judgement<StrengthTestInput>;
  /** Absent in a file that is cut off in the middle of a test. */
  record?: RecordOf<typeof TEST>;
}

/** Where a set's concrete was taken from. */
export type Sample = Pick<Cylinder, 'loadNumber' | 'sharedFrom'>;

/**
 * Names a series of tests. Each load has its own, unless an agency wants a test's cylinders from
 * different loads. A shared set is of other concrete, so its pass never answers the pour's own test.
 */
export function lotOf(
  file: PourFile,
  { projectId, purpose }: Pick<Companions, 'projectId' | 'purpose'>,
  { loadNumber, sharedFrom }: Sample,
): string {
  const asked = new LimitBook(projectLimits(file, projectId)).band(STRENGTH_RULES.loads.id, {
    purpose,
  });
  if ((asked?.lower?.value ?? 1) > 1) {
    return `${sharedFrom?.pourId ?? 'every load'} of ${mixOfLoad(file, loadNumber).id}`;
  }
  return sharedFrom?.linkId ?? `load ${loadNumber}`;
}

/** A recorded verdict stands while its basis does. */
function testOf(file: PourFile, earlier: Companions, last: BrokenCylinder): StrengthTest {
  const { projectId, purpose, earlierLowTests } = earlier;
  const cylinders = [...earlier.cylinders, last];
  const companions = { projectId, purpose, earlierLowTests, cylinders };
  const basis = basisOf(file, companions);
  const record = file.ever(TEST).findLast(({ body: { data } }) => {
    return data.projectId === projectId && data.purpose === purpose && data.basis === basis;
  });
  const recorded = record?.body.judgement as Judgement<StrengthTestInput> | undefined;
  const judgement = recorded ?? judgeCompanions(file, companions);
  return {
    ...companions,
    ...strengthStanding(judgement),
    loadNumber: last.loadNumber,
    lot: lotOf(file, companions, last),
    testedAt: last.broken.measuredAt,
    basis,
    judgement,
    record,
  };
}

/** Nobody chooses which breaks are averaged, so nobody can pick the good ones. */
function continues(test: StrengthTest, next: StrengthTest): boolean {
  if (test.isRoutine !== next.isRoutine) return false;
  // A routine test that starts low may be left, to give the concrete time.
  if (!test.isComplete && !(test.isRoutine && test.isLow)) return true;
  if (test.retests.some((retest) => retest.age === undefined)) return false;
  return next.testedAt === test.testedAt || next.testedAt < (test.sittingEndsAt ?? '');
}

function hasFailed({ isLow, isComplete, isRoutine, purpose }: StrengthTest): boolean {
  return isLow && isComplete && (purpose === 'release' || !isRoutine);
}

function testsOfProject(file: PourFile, projectId: string, purpose: BreakPurpose): StrengthTest[] {
  const broken = cylindersOf(file)
    .filter(isBroken)
    .filter((cylinder) => purposeAt(file, cylinder, cylinder.broken.measuredAt) === purpose)
    .sort((a, b) => byTimeMeasured(a.broken, b.broken));

  const tests: StrengthTest[] = [];
  for (const cylinder of broken) {
    const lot = lotOf(file, { projectId, purpose }, cylinder);
    const earlier = tests.filter((test) => test.lot === lot);
    const earlierLowTests = earlier.filter(hasFailed).length;
    const alone = testOf(file, { projectId, purpose, earlierLowTests, cylinders: [] }, cylinder);
    const last = earlier.at(-1);
    if (last && continues(last, alone)) tests[tests.indexOf(last)] = testOf(file, last, cylinder);
    else tests.push(alone);
  }
  return tests;
}

/** Every test that stands, for each project that the file shows. Each project's are in order. */
export const strengthTestsOf = remembered((file: PourFile): StrengthTest[] =>
  projectsOf(file).flatMap(({ id }) => [
    ...testsOfProject(file, id, 'release'),
    ...testsOfProject(file, id, 'design'),
  ]),
);

export function isOfSharedSet({ cylinders }: Companions): boolean {
  return cylinders.some(({ sharedFrom }) => sharedFrom);
}

/** `A1, A2` */
export function cylinderLabelsOf({ cylinders }: Companions): string {
  return cylinders.map((cylinder) => cylinder.label).join(', ');
}

/** The unbroken cylinders of the same concrete as a test's. */
export function unusedFor(file: PourFile, test: StrengthTest): Cylinder[] {
  return cylindersOf(file).filter((each) => isUnused(each) && lotOf(file, test, each) === test.lot);
}

/** Until when a test that has begun may wait for its companion. Undefined if it waits for none. */
export function companionDueBy(file: PourFile, test: StrengthTest): Instant | undefined {
  const isLast = !strengthTestsOf(file).some(
    (other) =>
      other.projectId === test.projectId &&
      other.lot === test.lot &&
      other.testedAt > test.testedAt,
  );
  return !test.isComplete && isLast && unusedFor(file, test).length > 0
    ? test.sittingEndsAt
    : undefined;
}
