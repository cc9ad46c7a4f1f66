import type { AsCast } from '@castbook/engine';
import type { PourFile } from '../core';
import type { LinePiece } from '../pours';

export function asCastOf(_file: PourFile, _piece: LinePiece): AsCast | undefined {
  return undefined;
}
