import type { ChecklistStage } from '@castbook/contracts';
import type { ChecklistQuestion } from '@castbook/engine';
import type { PourFile } from '../core';
import { linePiece, revisedViewsOf } from '../pours';
import { sheetsOf } from '../stressing';
import { GENERAL_CHECKLISTS } from './built-in-checklists';
import { questionsInForce } from './checklists';

const ASKED_BY_THE_MARK = "The mark's approved sample";

/** What a piece's entries hold so far. */
interface SoFar {
  kept: ChecklistQuestion[];
  answered: string[];
}

export function withoutRepeats(questions: ChecklistQuestion[]): ChecklistQuestion[] {
  return questions.filter(
    ({ question }, index) => questions.findIndex((each) => each.question === question) === index,
  );
}

/** Asked whichever checklist is in force, for the mark as cast and for a revision of it. */
function sampleQuestions(file: PourFile, pieceId: string): ChecklistQuestion[] {
  const samples = [file, ...revisedViewsOf(file, pieceId)].flatMap(
    (view) => linePiece(view, pieceId).mark.data.approvedSample ?? [],
  );
  return samples.map((sample) => ({
    question: `Finish and color match the approved sample: ${sample}`,
    checklist: ASKED_BY_THE_MARK,
    mark: 'plant',
  }));
}

function questionsToday(
  file: PourFile,
  pieceId: string,
  stage: ChecklistStage,
): ChecklistQuestion[] {
  const { product, strands, strandSize } = linePiece(file, pieceId).mark.data;
  // A mark may leave its pattern out, and the pour's stressing sheet then shows that it has strands.
  const hasStrands = strands.length > 0 || strandSize !== undefined || sheetsOf(file).length > 0;
  return questionsInForce(file.definitions, stage, product, hasStrands);
}

/** A piece's first entry fixes its questions, so that editing a checklist reopens no piece. */
export function questionsOfPiece(
  file: PourFile,
  pieceId: string,
  stage: ChecklistStage,
  { kept, answered }: SoFar,
): ChecklistQuestion[] {
  const ofSample = stage === 'post-pour' ? sampleQuestions(file, pieceId) : [];
  // The general checklist fits any product, and programs answer it by its words. Answered in full,
  // it stands for the product's built-in one.
  const isGeneralDone = GENERAL_CHECKLISTS[stage].questions.every(({ question }) =>
    answered.includes(question),
  );
  const stillStands = ({ question, checklist, mark }: ChecklistQuestion): boolean => {
    if (ofSample.some((each) => each.question === question)) return false;
    if (answered.includes(question)) return true;
    return checklist !== ASKED_BY_THE_MARK && !(isGeneralDone && mark === 'house');
  };
  const listed = kept.length > 0 ? kept : questionsToday(file, pieceId, stage);
  return withoutRepeats([...listed.filter(stillStands), ...ofSample]);
}
