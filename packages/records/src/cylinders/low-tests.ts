import {
  type Instant,
  type Judgement,
  type Phrase,
  say,
  strengthStanding,
  type StrengthStanding,
  type StrengthTestInput,
} from '@castbook/engine';
import {
  type Cause,
  originalIdOf,
  type PlantRecord,
  type PourFile,
  type RecordOf,
  type RoutineAnswer,
} from '../core';
import { firstLoadedAt } from '../pours';
import { setWhen } from './cylinders';
import { resultInWords } from './findings';
import { passingEstimate } from './maturity';
import { BREAK, TEST } from './names';
import { hasPassed, meanOf, testsFor } from './standing';
import { companionDueBy, lotOf, type StrengthTest, strengthTestsOf } from './tests';

export const LOW_DESIGN_TEST: Cause = {
  key: 'design-strength',
  title: 'Design strength not reached',
  severity: 'critical',
};

const LOW_RELEASE_TEST: Cause = {
  key: 'release-strength',
  title: 'Released with a low test that no later one answered',
  severity: 'critical',
};

/** A test as it was once recorded, whatever has since become of its breaks. */
interface RecordedTest extends StrengthStanding {
  record: RecordOf<typeof TEST>;
  judgement: Judgement<StrengthTestInput>;
  breaks: RecordOf<typeof BREAK>[];
  testedAt: Instant;
}

function readTest(file: PourFile, record: RecordOf<typeof TEST>): RecordedTest {
  const judgement = record.body.judgement as Judgement<StrengthTestInput>;
  const breaks = file.ever(BREAK).filter(({ id }) => record.body.data.breakIds.includes(id));
  const testedAt =
    breaks
      .map(({ measuredAt }) => measuredAt)
      .sort()
      .at(-1) ?? record.measuredAt;
  return { record, judgement, breaks, testedAt, ...strengthStanding(judgement) };
}

/** By the sets' load numbers when they were broken, so that relabeling a set lends it no other's pass. */
function isSameConcrete(
  file: PourFile,
  low: RecordedTest,
  others: RecordOf<typeof BREAK>[],
): boolean {
  const lotsOf = (each: RecordOf<typeof BREAK>): string[] => {
    const { setId } = each.body.data;
    const loadNumber = setWhen(file, setId, each)?.body.data.loadNumber ?? 1;
    const sample = { loadNumber, sharedFrom: each.body.copyOf };
    return [setId, lotOf(file, low.record.body.data, sample)];
  };
  const lots = low.breaks.flatMap(lotsOf);
  return others.flatMap(lotsOf).some((lot) => lots.includes(lot));
}

/** The standing test that holds all of a recorded one's breaks, as they were, with any companions. */
function testHolding(file: PourFile, low: RecordedTest): StrengthTest | undefined {
  const { projectId, purpose } = low.record.body.data;
  const specimensOf = ({ input }: Judgement<StrengthTestInput>): string[] =>
    input.specimens
      .filter(({ load }) => load !== undefined)
      .map(({ load, diameter, length }) => [load, diameter, length].join());
  const isSameBreak = (a: PlantRecord, b: PlantRecord): boolean =>
    originalIdOf(a) === originalIdOf(b) && a.measuredAt === b.measuredAt;
  return testsFor(file, projectId, purpose).find(
    (test) =>
      (low.isRoutine || !test.isRoutine) &&
      low.breaks.every((each) => test.cylinders.some(({ broken }) => isSameBreak(broken, each))) &&
      specimensOf(low.judgement).every((each) => specimensOf(test.judgement).includes(each)),
  );
}

/** Of other cylinders and at a later sitting, however their times have since been corrected. */
function passAfter(
  file: PourFile,
  low: RecordedTest,
  isStanding: boolean,
): StrengthTest | undefined {
  const { projectId, purpose } = low.record.body.data;
  const after = (isStanding ? undefined : low.sittingEndsAt) ?? low.testedAt;
  const slots = low.breaks.map(({ body }) => body.slot);
  const isLater = (each: RecordOf<typeof BREAK>): boolean =>
    !slots.includes(each.body.slot) &&
    file
      .ever(BREAK)
      .every(({ body, measuredAt }) => body.slot !== each.body.slot || measuredAt >= after);
  return testsFor(file, projectId, purpose).find((test) => {
    const breaks = test.cylinders.map(({ broken }) => broken);
    return (
      hasPassed(test) && !test.isLate && breaks.every(isLater) && isSameConcrete(file, low, breaks)
    );
  });
}

function hadReachedDesignStrength(file: PourFile, low: RecordedTest): boolean {
  const ofProject = file.ever(TEST).filter(({ projectId }) => projectId === low.record.projectId);
  return ofProject
    .map((record) => readTest(file, record))
    .some((earlier) => {
      const isOthers = earlier.breaks.every(
        ({ body }) => !low.breaks.some((each) => each.body.slot === body.slot),
      );
      const isStrong = earlier.isComplete && (meanOf(earlier) ?? 0) >= low.judgement.input.required;
      return (
        isStrong &&
        isOthers &&
        earlier.testedAt < low.testedAt &&
        isSameConcrete(file, low, earlier.breaks)
      );
    });
}

function answerBeforeRelease(
  file: PourFile,
  low: RecordedTest,
  isStanding: boolean,
): RoutineAnswer {
  const estimatedAt = passingEstimate(file, low.record.body.data.projectId)?.measuredAt ?? '';
  const isEstimatedSince = isStanding && estimatedAt > (low.sittingEndsAt ?? low.testedAt);
  if (passAfter(file, low, isStanding) ?? isEstimatedSince) {
    return { state: 'answered', note: say`${inWords(low)}A later test passed before release.` };
  }
  if (firstLoadedAt(file)) return { state: 'unanswered', cause: LOW_RELEASE_TEST };
  const need = say`Break more cylinders of the same load after ${{ at: low.sittingEndsAt ?? low.testedAt }}.`;
  return { state: 'awaited', gate: 'release', need };
}

function answerAfterRelease(
  file: PourFile,
  low: RecordedTest,
  standing?: StrengthTest,
): RoutineAnswer {
  if (low.isRoutine && !hadReachedDesignStrength(file, low)) {
    if (passAfter(file, low, standing !== undefined)) {
      return {
        state: 'answered',
        note: say`${inWords(low)}It was early, and a later test passed in time.`,
      };
    }
    const isTooLate = testsFor(file, low.record.body.data.projectId, 'design').some(
      (test) =>
        test.isComplete &&
        !test.isRoutine &&
        isSameConcrete(
          file,
          low,
          test.cylinders.map(({ broken }) => broken),
        ),
    );
    if (!isTooLate)
      return {
        state: 'awaited',
        gate: 'ship',
        need: say`A later test must pass by the design age.`,
      };
  }
  const dueBy = standing && companionDueBy(file, standing);
  if (dueBy) return { state: 'awaited', gate: 'ship', need: say`Break its companion.`, dueBy };
  return { state: 'unanswered', cause: LOW_DESIGN_TEST };
}

function inWords({ record, judgement }: RecordedTest): Phrase {
  return resultInWords(record.body.data.cylinders.join(', '), judgement);
}

/** How a test stands that was low and opened no nonconformance. */
export function answerToLowTest(record: RecordOf<typeof TEST>, file: PourFile): RoutineAnswer {
  const low = readTest(file, record);
  if (!low.isLow) return { state: 'unanswered' };
  const standing = strengthTestsOf(file).find((test) => test.record?.id === record.id);
  // Its companions joined it, and the whole test now speaks for it.
  const whole = standing ? undefined : testHolding(file, low);
  if (whole?.record) return { state: 'answered' };
  const same = standing ?? whole;
  if (record.body.data.purpose === 'release')
    return answerBeforeRelease(file, low, same !== undefined);
  return answerAfterRelease(file, low, same);
}
