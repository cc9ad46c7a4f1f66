import type { Citation } from '../limits';
import { say } from '../quantities';
import type { Calculation, Check, Verdict } from '../verdicts';

export const ANSWER_NAMES = { ok: 'OK', fault: 'Fault', 'not-applicable': 'N/A' } as const;

export type ChecklistAnswer = keyof typeof ANSWER_NAMES;

export interface ChecklistQuestion {
  question: string;
  mayNotApply?: boolean;
  /** The name of the checklist that asks it. */
  checklist: string;
  mark: 'house' | 'plant';
}

export interface ChecklistInput {
  /** Every question of the piece's checklist, whichever of them are answered this time. */
  asked: ChecklistQuestion[];
  answers: { question: string; answer?: ChecklistAnswer; note?: string }[];
}

export function verdictOfAnswer(question: ChecklistQuestion, answer?: ChecklistAnswer): Verdict {
  if (answer === 'fault') return 'fail';
  const isExcused = answer === 'not-applicable' && question.mayNotApply;
  return answer === 'ok' || isExcused ? 'pass' : 'incomplete';
}

function checkOf(asked: ChecklistQuestion, given: ChecklistInput['answers'][number]): Check {
  const citation: Citation = {
    specification: 'Checklist',
    source: asked.checklist,
    mark: asked.mark,
  };
  const verdict = verdictOfAnswer(asked, given.answer);
  const words = given.answer ? ANSWER_NAMES[given.answer] : 'Not answered';
  const isWronglyExcused = given.answer === 'not-applicable' && verdict !== 'pass';
  const remark = isWronglyExcused ? 'this question always applies' : given.note;
  const note = remark ? say`${words}: ${remark}` : say`${words}`;
  return { rule: 'checklist.item', title: asked.question, verdict, note, ...citation };
}

/** One check for each question that was put this time. A blank is `incomplete`. */
export const checklistCalculation: Calculation<ChecklistInput> = {
  name: 'checklist',
  work({ asked, answers }, sheet) {
    for (const question of asked) {
      const given = answers.find((each) => each.question === question.question);
      if (given) sheet.add([checkOf(question, given)]);
    }
  },
};
