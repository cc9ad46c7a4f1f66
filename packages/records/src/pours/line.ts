import { type linePlaceSchema, Problem } from '@castbook/contracts';
import { type Instant, Refusal } from '@castbook/engine';
import {
  originalIdOf,
  type PourFile,
  pourKind,
  type PourKind,
  type RecordOf,
  remembered,
} from '../core';
import { type Mark, markKind, type Piece, pieceKind, type Project, projectKind } from '../projects';
import { basisOf, standardTimeOf } from './basis';
import { refuseUnlessEngineer, showsConcrete } from './cast';
import { doubtsOfLine } from './doubts-of-line';
import { placedAt } from './milestones';
import { LINE_PLACE } from './names';
import { planOf } from './plan';
import { bedIdsOf } from './tables';

/** A piece in its place on the bed. */
export interface LinePiece {
  id: string;
  name: string;
  position: number;
  /** The bed, or the one of the pour's tables, that it is cast on. */
  bedId: string;
  /** The entry that put it on this pour. */
  placeId: string;
  piece: Piece;
  /** These two are as they stood at `standardAt`. The file's `definitions` has today's. */
  mark: Mark;
  project: Project;
  standardAt: Instant;
}

/** One record for each piece, so that a shared pour can be shown to each project without the other. */
export const linePlaceKind: PourKind<typeof linePlaceSchema> = pourKind({
  ...LINE_PLACE,
  route: 'line',
  permission: 'measure',
  step: 'plan',
  timeless: true,
  onPourChain: true,
  doubts: doubtsOfLine,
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
    if (data.bedId && !bedIdsOf(planOf(file)).includes(data.bedId)) {
      throw new Refusal('bedId', "This table is not in the pour's plan. Add it there first.");
    }
    // What the pour shares was judged without this piece's strengths and limits.
    if (!corrects && placedAt(file)) {
      throw new Refusal('pieceId', 'Concrete has been placed, so no piece can be added.');
    }
  },
  admitWithdrawal(_record, file, author) {
    if (placedAt(file)) {
      throw new Problem('conflict', 'This piece has been cast. An engineer can reject it.');
    }
    if (file.records.some(showsConcrete))
      refuseUnlessEngineer(author, 'pieceId', 'take it off its pour');
  },
});

function pieceAt(file: PourFile, place: RecordOf<typeof LINE_PLACE>): LinePiece {
  const { pieceId, position, bedId = planOf(file.whole).bedId } = place.body.data;
  const piece = file.definitions.get(pieceKind, pieceId);
  const standardAt = standardTimeOf(file, { id: pieceId, markId: piece.data.markId });
  const basis = basisOf(file, standardAt);
  const mark = basis.get(markKind, piece.data.markId);
  const project = basis.get(projectKind, mark.data.projectId);
  const placeId = originalIdOf(place);
  return {
    id: pieceId,
    name: piece.name,
    position,
    bedId,
    placeId,
    piece,
    mark,
    project,
    standardAt,
  };
}

/** The pour's pieces, from the live end. */
export const lineOf = remembered((file: PourFile): LinePiece[] => {
  if (file.records.length === 0 || planOf(file).cancelled) return [];
  const line = file.current(linePlaceKind).map((place) => pieceAt(file, place));
  return line.sort((a, b) => a.position - b.position);
});

/** Those on the line, and then those that were taken off it or whose pour was canceled. */
export const piecesEverOn = remembered((file: PourFile): LinePiece[] => {
  const pieces = new Map(lineOf(file).map((piece) => [piece.id, piece]));
  for (const place of file.whole.ever(LINE_PLACE).reverse()) {
    const { pieceId } = place.body.data;
    if (!pieces.has(pieceId)) pieces.set(pieceId, pieceAt(file, place));
  }
  return [...pieces.values()];
});

export function isOnLine(file: PourFile, pieceId: string): boolean {
  return lineOf(file).some(({ id }) => id === pieceId);
}

/** A piece that is on this pour, or once was. */
export function linePiece(file: PourFile, pieceId: string): LinePiece {
  const isIt = ({ id }: LinePiece): boolean => id === pieceId;
  const found = lineOf(file).find(isIt) ?? piecesEverOn(file).find(isIt);
  if (!found) throw new Refusal('pieceId', 'This piece is not on this pour.');
  return found;
}

export function projectsOf(file: PourFile): Project[] {
  return [...new Map(lineOf(file).map(({ project }) => [project.id, project])).values()];
}

export function marksOf(file: PourFile): Mark[] {
  return [...new Set(lineOf(file).map((each) => each.mark))];
}
