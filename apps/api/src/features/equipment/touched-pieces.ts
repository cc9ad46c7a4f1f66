import type { TraceHold } from '@castbook/contracts';
import {
  type Definition,
  steelLotKind,
  type SteelUse,
  steelUseKind,
  welderCertificationKind,
} from '@castbook/records';
import type { Prisma, Queries } from '../../platform/database/database';

export type Source = Pick<Definition, 'id' | 'kind' | 'name'>;

/** These may be recorded for only some of a pour's pieces. */
const BY_PIECE = [steelLotKind.name, welderCertificationKind.name];

/** A piece counts if any record that reaches it names a source, even one that was corrected since. */
export async function piecesTouched(
  db: Queries,
  plantId: string,
  sources: Source[],
  { from, to }: Pick<TraceHold, 'from' | 'to'>,
): Promise<Prisma.PieceWhereInput> {
  const poursNaming = (ids: string[]): Prisma.PourWhereInput => ({
    plantId,
    plannedFor: { gte: from, lte: to },
    uses: { some: { definitionId: { in: ids } } },
  });
  const byPiece = sources.filter(({ kind }) => BY_PIECE.includes(kind)).map(({ id }) => id);
  const byPour = sources.map(({ id }) => id).filter((id) => !byPiece.includes(id));
  if (byPiece.length === 0) return { pour: poursNaming(byPour) };

  const pours = await db.pour.findMany({ where: poursNaming(byPiece), select: { id: true } });
  const entries = await db.ledgerEntry.findMany({
    where: { kind: steelUseKind.name, pourId: { in: pours.map(({ id }) => id) } },
    select: { pourId: true, body: true },
  });
  const uses = entries
    .map(({ pourId, body }) => ({ pourId, ...(body as unknown as SteelUse['body']).data }))
    .filter(({ lotIds = [], welderIds = [] }) =>
      [...lotIds, ...welderIds].some((id) => byPiece.includes(id)),
    );
  const wholePours = uses.flatMap(({ pourId, pieceId }) => (pourId && !pieceId ? pourId : []));
  return {
    OR: [
      { pour: poursNaming(byPour) },
      { pourId: { in: wholePours } },
      // A piece that moved to another pour may have taken its cage along.
      { id: { in: uses.flatMap(({ pieceId }) => pieceId ?? []) }, pourId: { not: null } },
    ],
  };
}
