import { ANSWER_NAMES, PRODUCT_NAMES } from '@castbook/engine';
import * as z from 'zod';
import { choice, flag, group, list, reference, text } from '../fields';
import { retiredField } from '../plant';

export const CHECKLIST_STAGE_NAMES = { 'pre-pour': 'Pre-pour', 'post-pour': 'Post-pour' } as const;

export type ChecklistStage = keyof typeof CHECKLIST_STAGE_NAMES;

const QUESTION = { long: true, max: 200 };

export const checklistSchema = z.strictObject({
  name: text('Name', { max: 80 }),
  stage: choice('When', CHECKLIST_STAGE_NAMES),
  products: list('Products', choice('Product', PRODUCT_NAMES), {
    max: 20,
    help: 'With none, it is for every product.',
  }).default([]),
  questions: list(
    'Questions',
    group('Question', {
      question: text('What must be so', QUESTION),
      mayNotApply: flag('May be answered N/A').optional(),
    }),
    { min: 1, max: 60 },
  ),
  retired: retiredField,
});

export const checklistAnswersSchema = z.strictObject({
  pieceId: reference('Piece', 'piece'),
  answers: list(
    'Answers',
    group('Answer', {
      question: text('Question', QUESTION),
      answer: choice('Answer', ANSWER_NAMES).optional(),
      note: text('Note').optional(),
    }),
    { min: 1 },
  ),
});
