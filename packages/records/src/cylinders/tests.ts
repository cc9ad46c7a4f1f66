import type { BreakPurpose } from '@castbook/contracts';
import {
  strengthStanding,
  type Instant,
  type Judgement,
  type StrengthStanding,
  type StrengthTestInput,
} from '@castbook/engine';
import { byTimeMeasured, remembered, type PourFile, type RecordOf } from '../core';
import { projectsOf } from '../pours';
import { cylindersOf, isBroken, type BrokenCylinder } from './cylinders';
import { basisOf, judgeCompanions, type Companions } from './judge-test';
import { TEST } from './names';

/** One test of one load's concrete, as it stands for one project. */
export interface StrengthTest extends Companions, StrengthStanding {
  loadNumber: number;
  /** The time of its last break. */
  testedAt: Instant;
  basis: string;
  judgement: Judgement<StrengthTestInput>;
  /** Absent in a file that is cut off in the middle of a test. */
  record?: RecordOf<typeof TEST>;
}

/** A recorded verdict stands while its basis does, whatever has since become of the limits. */
function testOf(file: PourFile, earlier: Companions, last: BrokenCylinder): StrengthTest {
  const { projectId, purpose, earlierLowTests } = earlier;
  const cylinders = [...earlier.cylinders, last];
  const companions = { projectId, purpose, earlierLowTests, cylinders };
  const basis = basisOf(file, companions);
  const record = file.records.findLast(({ kind, body }) => {
    const data = body.data as RecordOf<typeof TEST>['body']['data'];
    return kind === TEST.name && data.projectId === projectId && data.basis === basis;
  }) as RecordOf<typeof TEST> | undefined;
  const recorded = record?.body.judgement as Judgement<StrengthTestInput> | undefined;
  const judgement = recorded ?? judgeCompanions(file, companions);
  return {
    ...companions,
    ...strengthStanding(judgement),
    loadNumber: last.loadNumber,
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
    .filter((cylinder) => cylinder.broken.body.data.purpose === purpose)
    .sort((a, b) => byTimeMeasured(a.broken, b.broken));

  const tests: StrengthTest[] = [];
  for (const cylinder of broken) {
    const earlier = tests.filter((test) => test.loadNumber === cylinder.loadNumber);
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

/** `A1, A2` */
export function cylinderLabelsOf({ cylinders }: Companions): string {
  return cylinders.map((cylinder) => cylinder.label).join(', ');
}
