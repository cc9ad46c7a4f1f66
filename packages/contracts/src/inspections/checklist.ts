import { ANSWER_NAMES, PRODUCT_NAMES } from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, flag, group, list, reference, text, withDefault } from '../fields';
import { retiredField } from '../plant';

export const CHECKLIST_STAGE_NAMES = { 'pre-pour': 'Pre-pour', 'post-pour': 'Post-pour' } as const;

export type ChecklistStage = keyof typeof CHECKLIST_STAGE_NAMES;

const QUESTION = { long: true, max: 200 };

export const checklistSchema = z.strictObject({
  name: text('Name', { max: 80 }),
  stage: choice('When', CHECKLIST_STAGE_NAMES),
  products: withDefault(
    list('Products', choice('Product', PRODUCT_NAMES), {
      max: 20,
      help: 'With none, it is for every product.',
    }),
    [],
  ),
  questions: list(
    'Questions',
    group('Question', {
      question: text('What must be so', QUESTION),
      mayNotApply: z.optional(flag('May be answered N/A')),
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
      answer: z.optional(choice('Answer', ANSWER_NAMES)),
      note: z.optional(text('Note')),
    }),
    { min: 1 },
  ),
});
