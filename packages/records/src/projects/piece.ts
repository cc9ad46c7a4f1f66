import { pieceSchema } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { definitionKind, type DefinitionKind, type DefinitionOf } from '../core';
import { markKind } from './mark';

export const pieceKind: DefinitionKind<typeof pieceSchema> = definitionKind({
  name: 'piece',
  title: 'Piece',
  plural: 'Pieces',
  route: 'pieces',
  permission: 'measure',
  schema: pieceSchema,
  nameOf: (piece) => piece.name,
  projectOf: (piece, definitions) => definitions.get(markKind, piece.markId).data.projectId,
  admit(piece, definitions, before) {
    // Its past verdicts were judged against its mark's design.
    const markBefore = before && definitions.get(pieceKind, before.id).data.markId;
    if (markBefore && markBefore !== piece.markId) {
      throw new Refusal('markId', 'A piece keeps its mark. Add another piece instead.');
    }
  },
});

export type Piece = DefinitionOf<typeof pieceKind>;

export function formerNamesOf({ name, versions = [] }: Piece): string[] {
  return [...new Set(versions.map(({ data }) => data.name))].filter((former) => former !== name);
}
