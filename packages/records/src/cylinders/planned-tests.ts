import {
  type Duration,
  type Instant,
  LimitBook,
  say,
  testAgeName,
  timeToBreak,
} from '@castbook/engine';
import { type GateCondition, originalIdOf, type PourFile, type RecordOf } from '../core';
import { linePiece, pieceLimits } from '../pours';
import { type CylinderSet, cylinderSetsOf, plansOf, setWhen } from './cylinders';
import { BREAK, SET } from './names';
import { isUnlinked } from './shared-sets';
import { hasPassed, testsFor } from './standing';
import { lotOf, type Sample } from './tests';

interface PlannedTest extends Sample {
  letter: string;
  mouldedAt: Instant;
  age: Duration;
}

function plannedIn(
  record: RecordOf<typeof SET>,
  mouldedAt: Instant,
  set?: CylinderSet,
): PlannedTest[] {
  const { letter, loadNumber } = (set?.record ?? record).body.data;
  const ages = plansOf(record).flatMap(
    ({ use, plannedAge }) => (use === 'design' && plannedAge) || [],
  );
  const sharedFrom = record.body.copyOf;
  return [...new Set(ages)].map((age) => ({ letter, loadNumber, sharedFrom, mouldedAt, age }));
}

/** Once the strength of the concrete has been seen, changing a set calls off no test that it planned. */
function plannedTestsOf(file: PourFile): PlannedTest[] {
  const sets = cylinderSetsOf(file);
  const [firstBreak] = file.whole.ever(BREAK);
  const setIds = new Set(file.whole.ever(SET).map(originalIdOf));
  return [...setIds].flatMap((setId) => {
    const set = sets.find(({ id }) => id === setId);
    const before = firstBreak && setWhen(file, setId, firstBreak);
    const mouldedAt = set?.mouldedAt ?? sets[0]?.mouldedAt;
    if (set?.isVoid || !mouldedAt || (before && isUnlinked(file, before))) return [];
    const entries = new Set([set?.record, before?.body.corrects?.withdrawn ? undefined : before]);
    return [...entries].flatMap((record) => (record ? plannedIn(record, mouldedAt, set) : []));
  });
}

/** An early pass lets a piece ship. It does not excuse the test that was planned for later. */
export function plannedTests(file: PourFile, pieceId: string, now: Instant): GateCondition[] {
  const { project } = linePiece(file, pieceId);
  const limits = new LimitBook(pieceLimits(file, pieceId));
  const tests = testsFor(file.whole, project.id, 'design');
  const [next] = plannedTestsOf(file)
    .map((planned) => ({ ...planned, ...timeToBreak(planned.mouldedAt, planned.age, limits) }))
    .filter(({ opensAt, ...sample }) => {
      const lot = lotOf(file, { projectId: project.id, purpose: 'design' }, sample);
      const ofLot = tests.filter((test) => test.lot === lot);
      if (project.data.earlyPassStands && ofLot.some(hasPassed)) return false;
      // A low one is with an engineer, or soon will be, even if its companion was lost.
      return !ofLot.some((test) => test.testedAt >= opensAt && (test.isComplete || test.isLow));
    })
    .sort((a, b) => a.closesAt.localeCompare(b.closesAt));
  if (!next) return [];

  const { letter, age, closesAt } = next;
  const isOverdue = now > closesAt;
  return [
    {
      key: 'planned-tests',
      title: 'No planned design test is overdue',
      task: 'Break the design cylinders',
      step: 'cylinders',
      projectId: project.id,
      verdict: isOverdue ? 'incomplete' : 'pass',
      detail: say`The test of set ${letter} at ${testAgeName(age)} ${isOverdue ? 'was' : 'is'} due by ${{ at: closesAt }}.`,
      dueBy: closesAt,
    },
  ];
}
