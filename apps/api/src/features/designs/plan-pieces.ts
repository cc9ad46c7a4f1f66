import type { DesignMark, DesignPiece } from '@castbook/readers';
import { byPieceName } from '@castbook/records';
import type { PlannedMark, ProjectDesign } from './plan-marks';
import { type Ask, choiceField } from './questions';

type KnownPiece = ProjectDesign['pieces'][number];

export interface PlannedPieces {
  /** Each piece of the model, with the project's piece that stands for it. */
  pairs: { found: DesignPiece; known?: KnownPiece }[];
  /** Pieces of another mark, whose GUID the model now gives to this one. */
  remarked: KnownPiece[];
}

const NEW_GUIDS = choiceField('guids', 'Are these the pieces that the project has already?', {
  same: 'Yes. They only have new GUIDs',
  more: 'No. They are more pieces of the same marks',
});

/** Those on a pour come first, so that a model with fewer pieces drops one that is not yet made. */
function inOrderOfClaim(a: KnownPiece, b: KnownPiece): number {
  return Number(b.isOnPour) - Number(a.isOnPour) || byPieceName(a.name, b.name);
}

function take(spares: KnownPiece[], index: number): KnownPiece | undefined {
  return index < 0 ? undefined : spares.splice(index, 1)[0];
}

/** Matches a model's pieces with a project's: by GUID, then by number, and then in order. */
export class PiecePlanner {
  private readonly byGuid: Map<string | undefined, KnownPiece>;
  private readonly inModel: Set<string | undefined>;

  constructor(
    private readonly pieces: KnownPiece[],
    model: DesignMark[],
  ) {
    this.byGuid = new Map(pieces.map((piece) => [piece.data.guid, piece]));
    this.inModel = new Set(model.flatMap((mark) => mark.pieces.map(({ guid }) => guid)));
  }

  plan({ found, known }: PlannedMark, ask: Ask): PlannedPieces {
    const holders = found.pieces.map(({ guid }) => this.byGuid.get(guid));
    const isOwn = (piece?: KnownPiece): boolean => !!piece && piece.data.markId === known?.id;
    const pairs = found.pieces.map((piece, index) => ({
      found: piece,
      known: isOwn(holders[index]) ? holders[index] : undefined,
    }));

    const open = pairs.filter((pair) => !pair.known);
    const spares = known && open.length > 0 ? this.sparesOf(known.id, ask) : [];
    for (const pair of open) {
      const name = pair.found.name?.toLowerCase();
      pair.known = take(
        spares,
        spares.findIndex((spare) => spare.name.toLowerCase() === name),
      );
    }
    for (const pair of open) pair.known ??= spares.shift();
    const remarked = holders.filter((piece): piece is KnownPiece => !!piece && !isOwn(piece));
    return { pairs, remarked };
  }

  /** The pieces that came from a model, and that this one does not have. */
  goneAfter(plans: PlannedPieces[]): KnownPiece[] {
    const paired = new Set(plans.flatMap(({ pairs }) => pairs.map(({ known }) => known)));
    return this.pieces.filter(
      (piece) => piece.data.guid && this.isSpare(piece) && !paired.has(piece),
    );
  }

  private isSpare({ data, retired }: KnownPiece): boolean {
    return !retired && !this.inModel.has(data.guid);
  }

  /** Some programs make new GUIDs at each export, and so does a model of the next building. */
  private sparesOf(markId: string, ask: Ask): KnownPiece[] {
    const spares = this.pieces.filter((each) => each.data.markId === markId && this.isSpare(each));
    const typedIn = spares.filter(({ data }) => !data.guid);
    const areSame =
      typedIn.length === spares.length || ask(NEW_GUIDS, 'Pieces with new GUIDs') === 'same';
    return (areSame ? spares : typedIn).toSorted(inOrderOfClaim);
  }
}
