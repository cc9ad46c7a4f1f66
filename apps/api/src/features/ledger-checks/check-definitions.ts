import { type Definition, Definitions, kindNamed } from '@castbook/records';
import { DEFINITION_COLUMNS } from '../../ledger/load-definitions';
import type { Queries } from '../../platform/database/database';
import { digestOf } from './check-chains';
import type { Findings } from './findings';

const AT_ONCE = 1000;

type Row = Definition & { piece: { name: string; markId: string; projectId: string } | null };

/** The columns that are copied out of `data`, for lists to sort and filter by. */
function copiesAgree(row: Row): boolean {
  const kind = kindNamed(row.kind);
  const { retired = false, markId } = row.data as { retired?: boolean; markId?: string };
  const { piece } = row;
  const isPieceRight =
    piece?.name === row.name && piece.markId === markId && piece.projectId === row.projectId;
  if (kind.scope !== 'definition' || (kind.name === 'piece' && !isPieceRight)) return false;
  try {
    return retired === row.retired && kind.nameOf(row.data, new Definitions([])) === row.name;
  } catch {
    // A name that is made from other definitions cannot be checked from this row alone.
    return retired === row.retired;
  }
}

/** That the table of definitions holds each one's latest record, and nothing else. */
export async function checkDefinitions(
  db: Queries,
  plantId: string,
  expected: Map<string, string>,
  found: Findings,
): Promise<void> {
  const unseen = new Set(expected.keys());
  let rows: Row[] = [];
  do {
    rows = await db.definition.findMany({
      where: { plantId, id: { gt: rows.at(-1)?.id } },
      select: { ...DEFINITION_COLUMNS, piece: true },
      orderBy: { id: 'asc' },
      take: AT_ONCE,
    });
    for (const row of rows) {
      unseen.delete(row.id);
      if (expected.get(row.id) === digestOf(row) && copiesAgree(row)) continue;
      found.fault(`The lists show ${row.kind} "${row.name}" otherwise than the ledger has it.`);
    }
  } while (rows.length === AT_ONCE);
  unseen.forEach((id) => found.fault(`The lists lack what record ${id} defines.`));
}
