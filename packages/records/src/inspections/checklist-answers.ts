import {
  CHECKLIST_STAGE_NAMES,
  checklistAnswersSchema,
  type ChecklistStage,
} from '@castbook/contracts';
import {
  type ChecklistAnswer,
  checklistCalculation,
  type ChecklistInput,
  type ChecklistQuestion,
  judge,
  type Judgement,
  type Verdict,
  verdictOfAnswer,
  worstOf,
} from '@castbook/engine';
import type * as z from 'zod/mini';
import {
  type PlantRecord,
  type PourFile,
  pourKind,
  type PourKind,
  type RoutineAnswer,
  type Submission,
  verdictOf,
} from '../core';
import { isAtHand, isStillUncovered } from '../pours';
import { refuseRepeatedQuestion } from './checklists';
import { questionsOfPiece, withoutRepeats } from './piece-questions';
import { answerToFormFault, doubtIfNotCast, isCastIn } from './timing';

type Answers = z.output<typeof checklistAnswersSchema>;
type AnswersKind = PourKind<typeof checklistAnswersSchema>;

export interface ChecklistItem extends ChecklistQuestion {
  /** The latest answer, with the record that gave it. */
  answer?: ChecklistAnswer;
  note?: string;
  record?: PlantRecord<Answers>;
  verdict: Verdict;
}

export interface ChecklistStanding {
  items: ChecklistItem[];
  records: PlantRecord<Answers>[];
  verdict: Verdict;
}

function recordsOf(file: PourFile, pieceId: string, stage: ChecklistStage): PlantRecord<Answers>[] {
  return file.current(CHECKLIST_KINDS[stage]).filter(({ body }) => body.data.pieceId === pieceId);
}

function askedOf(
  file: PourFile,
  pieceId: string,
  stage: ChecklistStage,
  beingGiven: Answers['answers'] = [],
): ChecklistQuestion[] {
  const records = recordsOf(file, pieceId, stage);
  const kept = records.flatMap(
    ({ body }) => (body.judgement?.input as ChecklistInput | undefined)?.asked ?? [],
  );
  const answered = [...records.flatMap(({ body }) => body.data.answers), ...beingGiven]
    .filter(({ answer }) => answer)
    .map(({ question }) => question);
  return questionsOfPiece(file, pieceId, stage, { kept, answered });
}

function itemOf(asked: ChecklistQuestion, records: PlantRecord<Answers>[]): ChecklistItem {
  const answers = records.flatMap((record) =>
    record.body.data.answers
      .filter(({ question, answer }) => question === asked.question && answer)
      .map((given) => ({ ...given, record })),
  );
  const latest = answers.at(-1);
  return { ...asked, ...latest, verdict: verdictOfAnswer(asked, latest?.answer) };
}

/** How a piece's checklist stands: each question by its latest answer. */
export function checklistOf(
  file: PourFile,
  pieceId: string,
  stage: ChecklistStage,
): ChecklistStanding {
  const records = recordsOf(file, pieceId, stage);
  const items = askedOf(file, pieceId, stage).map((asked) => itemOf(asked, records));
  return { items, records, verdict: worstOf(items.map((item) => item.verdict)) };
}

function judgeAnswers(
  stage: ChecklistStage,
  entry: Submission<Answers>,
  file: PourFile,
): Judgement {
  const { pieceId, answers } = entry.data;
  // A tablet may have asked from an older checklist. What it found is kept and judged all the same.
  const unlisted = answers.map(({ question }): ChecklistQuestion => {
    return { question, mayNotApply: true, checklist: 'Asked at the inspection', mark: 'plant' };
  });
  const asked = withoutRepeats([...askedOf(file, pieceId, stage, answers), ...unlisted]);
  const others = recordsOf(file, pieceId, stage).filter(({ id }) => id !== entry.corrects?.id);
  const blanks = asked
    .filter((each) => !answers.some(({ question }) => question === each.question))
    .filter((each) => !itemOf(each, others).answer)
    .map(({ question }) => ({ question }));
  return judge(checklistCalculation, { asked, answers: [...answers, ...blanks] });
}

function answerToFault(record: PlantRecord<Answers>, file: PourFile): RoutineAnswer {
  const { pieceId, answers } = record.body.data;
  const saysOk = (question: string): PlantRecord[] =>
    recordsOf(file, pieceId, 'pre-pour').filter(({ body }) =>
      body.data.answers.some((each) => each.question === question && each.answer === 'ok'),
    );
  const faults = answers.filter(({ answer }) => answer === 'fault');
  return answerToFormFault(
    record,
    file,
    faults.map(({ question }) => saysOk(question)),
  );
}

function answersKind(stage: ChecklistStage): AnswersKind {
  const isPrePour = stage === 'pre-pour';
  const title = `${CHECKLIST_STAGE_NAMES[stage]} checklist`;
  return pourKind({
    name: `${stage}-checklist`,
    title,
    route: `${stage}-checklists`,
    permission: 'measure',
    step: isPrePour ? 'pre-pour' : 'inspection',
    schema: checklistAnswersSchema,
    admit: ({ data }) => refuseRepeatedQuestion('answers', data.answers),
    doubts: isPrePour ? undefined : doubtIfNotCast,
    judge: (entry, file) => judgeAnswers(stage, entry, file),
    cause(record, file) {
      if (verdictOf(record) !== 'fail' || (isPrePour && !isCastIn(record, file))) return undefined;
      return { key: `${stage}-checklist`, title: `${title}: a fault was found`, severity: 'minor' };
    },
    routineAnswer: isPrePour ? answerToFault : undefined,
    canMeasureAgain: isPrePour ? isStillUncovered : isAtHand,
  });
}

export const prePourChecklistKind = answersKind('pre-pour');
export const postPourChecklistKind = answersKind('post-pour');

export const CHECKLIST_KINDS: Record<ChecklistStage, AnswersKind> = {
  'pre-pour': prePourChecklistKind,
  'post-pour': postPourChecklistKind,
};
