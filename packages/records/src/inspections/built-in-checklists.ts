import type { checklistSchema, ChecklistStage } from '@castbook/contracts';
import type { Product } from '@castbook/engine';
import type * as z from 'zod/mini';

export type ChecklistData = z.output<typeof checklistSchema>;
type Question = ChecklistData['questions'][number];

function always(question: string): Question {
  return { question };
}

function ifAny(question: string): Question {
  return { question, mayNotApply: true };
}

// Programs answer the general checklists by their exact words, so these never change.
const FORMS = always('Forms are clean, oiled, tight and braced');
const BULKHEADS = always('Bulkheads are set to length, square or at the drawn skew');
const STRANDS = ifAny('Strands match the pattern and are free of oil and nicks');
const DEBONDING = ifAny('Debonding and hold-downs are as drawn');
const BARS = ifAny('Bars and mesh are as drawn, tied, and have their cover');
const HARDWARE_FIXED = ifAny('Plates, inserts, voids and blockouts are fixed in place');
const LIFTERS = ifAny('Lifting devices are the right type and in place');
const MARKED = always('The piece is marked with its number and date');
const FACES = always('Every face was looked over, and each crack, spall or honeycomb is recorded');
const FINISHES = always('Finishes are as drawn');
const BEARINGS = ifAny('Bearing areas are flat and sound');
const STRAND_ENDS = ifAny('Strand ends are cut and sealed as drawn, with no slip');
const HARDWARE_THERE = ifAny('Plates, inserts, holes and projecting bars are all there');
const DUNNAGE = always('It is stored on dunnage at its support points');

const ABOUT_STRANDS = [STRANDS, DEBONDING, STRAND_ENDS];

/** For girders, beams and any other product that has no list of its own. */
export const GENERAL_CHECKLISTS: Record<ChecklistStage, ChecklistData> = {
  'pre-pour': {
    name: 'Built-in pre-pour',
    stage: 'pre-pour',
    products: [],
    questions: [FORMS, BULKHEADS, STRANDS, DEBONDING, BARS, HARDWARE_FIXED, LIFTERS],
  },
  'post-pour': {
    name: 'Built-in post-pour',
    stage: 'post-pour',
    products: [],
    questions: [MARKED, FACES, FINISHES, BEARINGS, STRAND_ENDS, HARDWARE_THERE, DUNNAGE],
  },
};

function checklistsOf(
  name: string,
  products: Product[],
  { before, after }: { before: Question[]; after: Question[] },
): ChecklistData[] {
  return [
    { name: `Built-in ${name} pre-pour`, stage: 'pre-pour', products, questions: before },
    { name: `Built-in ${name} post-pour`, stage: 'post-pour', products, questions: after },
  ];
}

// Products share a question wherever they can, so that one answer covers a day of mixed pieces.
const PRODUCT_CHECKLISTS: ChecklistData[] = [
  ...checklistsOf('hollow-core', ['hollow-core'], {
    before: [
      always('The bed is clean and oiled'),
      STRANDS,
      always('The machine and its strand guides are set for this section'),
    ],
    after: [MARKED, FACES, always('Cores are open, and no web is cracked or slumped'), DUNNAGE],
  }),
  ...checklistsOf('panel', ['wall-panel', 'architectural-panel'], {
    before: [
      FORMS,
      always('Rails and reveals are set as drawn, and the form is square'),
      STRANDS,
      BARS,
      HARDWARE_FIXED,
      LIFTERS,
    ],
    after: [
      MARKED,
      FACES,
      FINISHES,
      STRAND_ENDS,
      HARDWARE_THERE,
      always('It is stored on its supports, and any bow or warp that shows is measured'),
    ],
  }),
  ...checklistsOf('stair', ['stair'], {
    before: [
      FORMS,
      always('Risers, treads and nosings are set as drawn'),
      STRANDS,
      BARS,
      HARDWARE_FIXED,
      LIFTERS,
    ],
    after: [
      MARKED,
      FACES,
      always('Treads have the drawn finish, and nosings are sound'),
      STRAND_ENDS,
      HARDWARE_THERE,
      DUNNAGE,
    ],
  }),
  ...checklistsOf('column', ['column'], {
    before: [
      FORMS,
      always('The base plate or sleeves, and any haunches, are set square and as drawn'),
      STRANDS,
      BARS,
      HARDWARE_FIXED,
      LIFTERS,
    ],
    after: [MARKED, FACES, BEARINGS, STRAND_ENDS, HARDWARE_THERE, DUNNAGE],
  }),
  ...checklistsOf('pile', ['pile'], {
    before: [
      FORMS,
      BULKHEADS,
      STRANDS,
      always('The spiral or ties have the drawn pitch and cover'),
      LIFTERS,
    ],
    after: [MARKED, FACES, always('The head is square and flat'), STRAND_ENDS, DUNNAGE],
  }),
  ...checklistsOf('double tee', ['double-tee'], {
    before: [
      FORMS,
      BULKHEADS,
      STRANDS,
      DEBONDING,
      always('Mesh, stem steel, flange connectors and bearing plates are as drawn'),
      LIFTERS,
    ],
    after: [MARKED, FACES, FINISHES, BEARINGS, STRAND_ENDS, HARDWARE_THERE, DUNNAGE],
  }),
];

/** Castbook's own wording. They are asked of any product that the plant has no checklist for. */
export const BUILT_IN_CHECKLISTS: ChecklistData[] = [
  ...Object.values(GENERAL_CHECKLISTS),
  ...PRODUCT_CHECKLISTS,
];

export function builtInChecklistFor(
  stage: ChecklistStage,
  product: Product,
  hasStrands: boolean,
): ChecklistData {
  const checklist =
    PRODUCT_CHECKLISTS.find((each) => each.stage === stage && each.products.includes(product)) ??
    GENERAL_CHECKLISTS[stage];
  const questions = checklist.questions.filter(
    (question) => hasStrands || !ABOUT_STRANDS.includes(question),
  );
  return { ...checklist, questions };
}
