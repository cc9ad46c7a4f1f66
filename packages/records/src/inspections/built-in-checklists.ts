import type { checklistSchema } from '@castbook/contracts';
import type * as z from 'zod/mini';

export type ChecklistData = z.output<typeof checklistSchema>;

/** Castbook's own wording. They are asked of any product that the plant has no checklist for. */
export const BUILT_IN_CHECKLISTS: ChecklistData[] = [
  {
    name: 'Built-in pre-pour',
    stage: 'pre-pour',
    products: [],
    questions: [
      { question: 'Forms are clean, oiled, tight and braced' },
      { question: 'Bulkheads are set to length, square or at the drawn skew' },
      { question: 'Strands match the pattern and are free of oil and nicks', mayNotApply: true },
      { question: 'Debonding and hold-downs are as drawn', mayNotApply: true },
      { question: 'Bars and mesh are as drawn, tied, and have their cover', mayNotApply: true },
      { question: 'Plates, inserts, voids and blockouts are fixed in place', mayNotApply: true },
      { question: 'Lifting devices are the right type and in place', mayNotApply: true },
    ],
  },
  {
    name: 'Built-in post-pour',
    stage: 'post-pour',
    products: [],
    questions: [
      { question: 'The piece is marked with its number and date' },
      { question: 'Every face was looked over, and each crack, spall or honeycomb is recorded' },
      { question: 'Finishes are as drawn' },
      { question: 'Bearing areas are flat and sound', mayNotApply: true },
      { question: 'Strand ends are cut and sealed as drawn, with no slip', mayNotApply: true },
      { question: 'Plates, inserts, holes and projecting bars are all there', mayNotApply: true },
      { question: 'It is stored on dunnage at its support points' },
    ],
  },
];
