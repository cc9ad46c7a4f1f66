import { BREAK_PURPOSE_NAMES, type strengthTestSchema } from '@castbook/contracts';
import { type Judgement, strengthStanding, type StrengthTestInput } from '@castbook/engine';
import { batchKind, freshTestKind } from '../concrete';
import {
  followUp,
  type FollowUp,
  isOf,
  type PlantRecord,
  type PourFile,
  pourKind,
  type PourKind,
} from '../core';
import { DETENSIONING, linePlaceKind, placingKind, releaseKind } from '../pours';
import { answerToLowTest, LOW_DESIGN_TEST } from './low-tests';
import { BREAK, DISCARD, ORIGIN, SET, TEST, WRONG_SIZE } from './names';
import { governingTests, testsFor } from './standing';
import { type StrengthTest, strengthTestsOf } from './tests';

/**
 * A test's verdict, written again whenever its breaks or their ages change. Earlier ones stay as
 * history: `strengthTestsOf` gives those that stand.
 */
export const strengthTestKind: PourKind<typeof strengthTestSchema> = pourKind({
  ...TEST,
  permission: 'measure',
  step: 'cylinders',
  final: true,
  // It counts from the time of its breaks, and not from that of the entry that caused it.
  timeless: true,
  label: ({ purpose, cylinders }) => `${BREAK_PURPOSE_NAMES[purpose]}, ${cylinders.join(', ')}`,
  projectOf: ({ projectId }) => projectId,
  judge: ({ data: { projectId, purpose, basis } }, file) =>
    testsFor(file, projectId, purpose).find((test) => test.basis === basis)?.judgement,
  cause({ body: { data, judgement } }, file) {
    if (!judgement) return undefined;
    const standing = strengthStanding(judgement as Judgement<StrengthTestInput>);
    const ofBreaks = { fingerprint: data.breakIds.join(), measurementIds: data.breakIds };
    if (standing.isLow && standing.isComplete && !standing.isRoutine)
      return { ...LOW_DESIGN_TEST, ...ofBreaks };
    if (standing.isNonconforming) {
      const title = 'Cylinders of a size that is not allowed';
      return { key: WRONG_SIZE, title, severity: 'minor', fingerprint: WRONG_SIZE };
    }
    const isAllThereIs = governingTests(file, data.projectId, 'design').some(
      ({ basis }) => basis === data.basis,
    );
    if (!standing.isLate || !standing.isComplete || !isAllThereIs) return undefined;
    const title = 'Design cylinders broken after the design age';
    return { key: 'late-test', title, severity: 'major', ...ofBreaks };
  },
  routineAnswer: answerToLowTest,
});

const BEARS_ON_TESTS = [
  SET,
  BREAK,
  DISCARD,
  ORIGIN,
  placingKind,
  releaseKind,
  DETENSIONING,
  linePlaceKind,
  batchKind,
  freshTestKind,
];

/** False too when a test has gone back to an earlier state, so that its history ends on the truth. */
function isLastWord(file: PourFile, { record, projectId, cylinders }: StrengthTest): boolean {
  const last = file.records.findLast(
    (each) =>
      isOf(TEST, each) &&
      each.projectId === projectId &&
      cylinders.some(({ broken }) => each.body.data.breakIds.includes(broken.id)),
  );
  return record !== undefined && record === last;
}

/** One at a time: a test that fails under a revision makes a retest of the one after it. */
export function nextStrengthTest(record: PlantRecord, file: PourFile): FollowUp | undefined {
  if (!BEARS_ON_TESTS.some(({ name }) => name === record.kind)) return undefined;
  const test = strengthTestsOf(file).find((each) => !isLastWord(file, each));
  if (!test) return undefined;
  const { projectId, purpose, cylinders, basis } = test;
  return followUp(strengthTestKind, {
    projectId,
    purpose,
    cylinders: cylinders.map(({ label }) => label),
    breakIds: cylinders.map(({ broken }) => broken.id),
    basis,
  });
}
