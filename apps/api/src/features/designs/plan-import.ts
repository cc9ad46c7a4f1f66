import type { ModelQuestion, ModelRequest } from '@castbook/contracts';
import type { UnitSystem } from '@castbook/engine';
import type { DesignMark } from '@castbook/readers';
import { type Mark, type Piece, piecesInShort } from '@castbook/records';
import { knownMarkOf, planMark, type PlannedMark, type ProjectDesign } from './plan-marks';
import { PiecePlanner, type PlannedPieces } from './plan-pieces';
import { Questions } from './questions';

export interface ImportPlan {
  marks: (PlannedMark & PlannedPieces)[];
  goneMarks: Mark[];
  gonePieces: Piece[];
  questions: ModelQuestion[];
  warnings: string[];
}

function warningsAbout(marks: PlannedMark[], { reading }: ProjectDesign): string[] {
  const about = (isMeant: (mark: PlannedMark) => unknown, words: string): string[] => {
    const names = marks.filter(isMeant).map(({ found }) => found.name);
    return names.length > 0 ? [`${words}: ${piecesInShort(names)}.`] : [];
  };
  const keptParts = [...new Set(marks.flatMap(({ kept }) => kept))];
  return [
    ...about(
      ({ known, fields }) => !known && !fields.strands,
      'These marks will have no strands. If one is prestressed, add its strands before you cast it',
    ),
    ...about(
      ({ found, fields }) => fields.section && !found.section,
      'The model gives no single section for these marks, so each gets the rectangle of its overall width and depth',
    ),
    ...about(
      ({ known, found }) => known && reading[known.id]?.strandGroups && !found.strandGroups,
      'The model no longer has strands for these marks, and Castbook keeps those that they have',
    ),
    ...keptParts.flatMap((part) =>
      about(
        ({ kept }) => kept.includes(part),
        `These marks keep the ${part} that they were given in Castbook, because the model's has not changed`,
      ),
    ),
  ];
}

/** What a model would do to a project, and what must be asked first. It writes nothing. */
export function planImport(
  model: DesignMark[],
  design: ProjectDesign,
  { answers, leaveOut = [] }: Pick<ModelRequest, 'answers' | 'leaveOut'>,
  units: UnitSystem,
): ImportPlan {
  const questions = new Questions(answers);
  const planner = new PiecePlanner(design.pieces, model);
  const matches = model.map((found) => ({ found, known: knownMarkOf(found, model, design) }));
  const isLeftOut = ({ found }: { found: DesignMark }): boolean => leaveOut.includes(found.name);
  const marks = matches
    .filter((match) => !isLeftOut(match))
    .map(({ found, known }) => {
      const mark = planMark(found, known, design, { questions, units });
      return { ...mark, ...planner.plan(mark, questions.forMark(found.name)) };
    });

  const present = new Set(matches.map(({ known }) => known));
  const leftAlone = new Set(matches.filter(isLeftOut).map(({ known }) => known?.id));
  return {
    marks,
    goneMarks: design.marks.filter(
      (mark) => design.reading[mark.id] && !mark.retired && !present.has(mark),
    ),
    gonePieces: planner.goneAfter(marks).filter(({ data }) => !leftAlone.has(data.markId)),
    questions: questions.all,
    warnings: warningsAbout(marks, design),
  };
}
