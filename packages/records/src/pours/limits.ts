import { builtInLimits, type Limit } from '@castbook/engine';
import { type Definitions, type PourFile, remembered, rememberedByName } from '../core';
import { limitsInForce, publishedLimits, sharedLimits } from '../specifications';
import { basisOf } from './basis';
import { basisTimeOf } from './cast';
import { limitsGivenAfter } from './given-later';
import { lineOf, linePiece, type LinePiece } from './line';

const knownLimits = rememberedByName<Definitions, Limit[]>();

function isPublished({ standard }: PourFile, { mark }: LinePiece): boolean {
  return standard?.markId === mark.id && standard.isPublished === true;
}

function limitsOfOne(file: PourFile, piece: LinePiece): Limit[] {
  const { project, standardAt } = piece;
  const basis = basisOf(file, standardAt);
  const own = (isPublished(file, piece) ? publishedLimits : limitsInForce)(project, basis);
  const basisAt = basisTimeOf(file);
  return basisAt ? [...own, ...limitsGivenAfter(basisAt, project, file.definitions)] : own;
}

function limitsOfAll(file: PourFile, pieces: LinePiece[]): Limit[] {
  const nameOf = (piece: LinePiece): string =>
    `${piece.project.id} ${piece.standardAt} ${isPublished(file, piece)}`;
  const distinct = new Map(pieces.map((piece) => [nameOf(piece), piece]));
  return knownLimits(file.definitions, [basisTimeOf(file), ...distinct.keys()].join(), () =>
    sharedLimits([...distinct.values()].map((piece) => limitsOfOne(file, piece))),
  );
}

/** What a pour shares must satisfy every project on it, so one's override loosens no other's. */
export const pourLimits = remembered((file: PourFile): Limit[] => {
  const line = lineOf(file);
  return line.length > 0 ? limitsOfAll(file, line) : builtInLimits();
});

export function projectLimits(file: PourFile, projectId: string): Limit[] {
  const pieces = lineOf(file).filter(({ project }) => project.id === projectId);
  return limitsOfAll(file, pieces);
}

export function pieceLimits(file: PourFile, pieceId: string): Limit[] {
  return limitsOfAll(file, [linePiece(file, pieceId)]);
}
