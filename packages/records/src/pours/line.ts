import { linePlaceSchema, Problem } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { originalIdOf, pourKind, remembered, type PourFile, type PourKind } from '../core';
import { markKind, pieceKind, projectKind, type Mark, type Piece, type Project } from '../projects';
import { placedAt } from './milestones';
import { planOf } from './plan';

/** A piece in its place on the bed. */
export interface LinePiece {
  id: string;
  name: string;
  position: number;
  /** The entry that put it on this pour. */
  placeId: string;
  piece: Piece;
  mark: Mark;
  project: Project;
}

/** One record for each piece, so that a shared pour can be shown to each project without the other. */
export const linePlaceKind: PourKind<typeof linePlaceSchema> = pourKind({
  name: 'line-place',
  title: 'Put on the pour',
  route: 'line',
  permission: 'measure',
  step: 'plan',
  timeless: true,
  onPourChain: true,
  schema: linePlaceSchema,
  admit({ data, corrects }, file) {
    if (corrects && !file.isCurrent(corrects)) {
      throw new Problem('conflict', 'Someone else has just changed this line. Open it again.');
    }
    if (corrects && corrects.body.data.pieceId !== data.pieceId) {
      throw new Refusal('pieceId', 'Take the piece off the pour, and add the other one.');
    }
    if (!corrects && lineOf(file).some((each) => each.id === data.pieceId)) {
      throw new Refusal('pieceId', 'This piece is on this pour already.');
    }
    // What the pour shares was judged without this piece's strengths and limits.
    if (!corrects && placedAt(file)) {
      throw new Refusal('pieceId', 'Concrete has been placed, so no piece can be added.');
    }
  },
  admitWithdrawal(_record, file) {
    if (!placedAt(file)) return;
    throw new Problem('conflict', 'This piece has been cast. An engineer can reject it.');
  },
});

/** The pour's pieces, from the live end. */
export const lineOf = remembered((file: PourFile): LinePiece[] => {
  if (file.records.length === 0 || planOf(file).cancelled) return [];
  const line = file.current(linePlaceKind).map((record) => {
    const piece = file.definitions.get(pieceKind, record.body.data.pieceId);
    const mark = file.definitions.get(markKind, piece.data.markId);
    const project = file.definitions.get(projectKind, mark.data.projectId);
    const { position } = record.body.data;
    const placeId = originalIdOf(record);
    return { id: piece.id, name: piece.name, position, placeId, piece, mark, project };
  });
  return line.sort((a, b) => a.position - b.position);
});

export function linePiece(file: PourFile, pieceId: string): LinePiece {
  const found = lineOf(file).find((each) => each.id === pieceId);
  if (!found) throw new Refusal('pieceId', 'This piece is not on this pour.');
  return found;
}

export function projectsOf(file: PourFile): Project[] {
  return [...new Set(lineOf(file).map((each) => each.project))];
}

export function marksOf(file: PourFile): Mark[] {
  return [...new Set(lineOf(file).map((each) => each.mark))];
}
