import { Problem, type Entry } from '@castbook/contracts';
import type { Author } from '@castbook/ledger';
import type { Definition, Definitions, PourFile } from '../core';
import { holdKind, standingsOf } from '../nonconformances';
import { ownerHoldKind } from '../owner';
import {
  hadConcreteOn,
  ownRecordsOf,
  piecesEverOn,
  poursOfPiece,
  refuseUnlessEngineer,
  wasEverOn,
} from '../pours';
import { formerNamesOf, markKind, type Piece } from '../projects';

function hasHadConcrete(file: PourFile, pieceId: string): boolean {
  return (
    wasEverOn(file, pieceId) &&
    poursOfPiece(file, pieceId).some((pour) => hadConcreteOn(pour, pieceId))
  );
}

/** Once a piece has been cast or held, its names are its own, so that none can lend another its record. */
function keepsItsNames(file: PourFile, pieceId: string): boolean {
  const holds = [holdKind, ownerHoldKind].flatMap((kind) => ownRecordsOf(file, pieceId, kind));
  return hasHadConcrete(file, pieceId) || holds.length > 0 || standingsOf(file, pieceId).length > 0;
}

interface Naming {
  author: Author;
  definitions: Definitions;
  pieceFiles?: PourFile[];
}

export function admitPieceName(entry: Entry, before: Definition | undefined, naming: Naming): void {
  const { author, definitions, pieceFiles = [] } = naming;
  const { name, markId } = entry.data as Piece['data'];
  if (name === before?.name) return;
  if (before && pieceFiles.some((file) => hasHadConcrete(file, before.id))) {
    refuseUnlessEngineer(author, 'name', 'rename it');
  }

  const { projectId } = definitions.get(markKind, markId);
  for (const file of pieceFiles) {
    const holder = piecesEverOn(file).find(({ id, piece }) => {
      const hadIt = formerNamesOf(piece).some(
        (former) => former.toLowerCase() === name.toLowerCase(),
      );
      return hadIt && id !== before?.id && piece.projectId === projectId && keepsItsNames(file, id);
    });
    if (!holder) continue;
    const message = `${holder.name} once had this number, so no other piece of the project can take it.`;
    throw new Problem('conflict', message, { field: 'name' });
  }
}
