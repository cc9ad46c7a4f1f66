import { yardMoveSchema } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { type Feature, type PourFile, pourKind } from '../core';
import { placedAt, shipmentOf } from '../pours';

/** It has no slot: when two tablets move one piece, the later move is where it is. */
export const yardMoveKind = pourKind({
  name: 'yard-move',
  title: 'Moved in the yard',
  route: 'yard-moves',
  permission: 'measure',
  step: 'piece',
  schema: yardMoveSchema,
  label: ({ location }) => location,
  admit(_entry, file) {
    if (!placedAt(file)) throw new Refusal('pieceId', 'This piece has not been cast yet.');
  },
});

/** Undefined until the piece is given one, and once it has shipped. */
export function yardLocationOf(file: PourFile, pieceId: string): string | undefined {
  if (shipmentOf(file, pieceId)) return undefined;
  const move = file.current(yardMoveKind).findLast(({ body }) => body.data.pieceId === pieceId);
  return move?.body.data.location;
}

export const yardFeature: Feature = { kinds: [yardMoveKind] };
