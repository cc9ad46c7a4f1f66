import { checklistSchema, type ChecklistStage } from '@castbook/contracts';
import { type ChecklistQuestion, type Product, Refusal } from '@castbook/engine';
import { definitionKind, type Definitions } from '../core';
import { builtInChecklistFor, type ChecklistData } from './built-in-checklists';

export function refuseRepeatedQuestion(field: string, items: { question: string }[]): void {
  const questions = items.map(({ question }) => question);
  const index = questions.findIndex((question, at) => questions.indexOf(question) !== at);
  if (index >= 0) throw new Refusal(`${field}.${index}.question`, 'This question is here twice.');
}

export const checklistKind = definitionKind({
  name: 'checklist',
  title: 'Checklist',
  plural: 'Checklists',
  route: 'checklists',
  permission: 'set-up',
  standing: true,
  schema: checklistSchema,
  nameOf: (checklist) => checklist.name,
  admit: ({ questions }) => refuseRepeatedQuestion('questions', questions),
});

/** The questions of each of the plant's checklists for the product, or else the built-in ones. */
export function questionsInForce(
  definitions: Definitions,
  stage: ChecklistStage,
  product: Product,
  hasStrands = true,
): ChecklistQuestion[] {
  const covers = ({ products, ...checklist }: ChecklistData): boolean =>
    checklist.stage === stage && (products.length === 0 || products.includes(product));
  const own = definitions
    .inUse(checklistKind)
    .map(({ data }) => data)
    .filter(covers);
  const mark = own.length > 0 ? 'plant' : 'house';
  const checklists = own.length > 0 ? own : [builtInChecklistFor(stage, product, hasStrands)];

  const questions = new Map<string, ChecklistQuestion>();
  for (const checklist of checklists) {
    for (const asked of checklist.questions) {
      // Where two checklists ask the same, the one that allows no N/A stands.
      const earlier = questions.get(asked.question);
      if (earlier && !earlier.mayNotApply) continue;
      questions.set(asked.question, { ...asked, checklist: checklist.name, mark });
    }
  }
  return [...questions.values()];
}
