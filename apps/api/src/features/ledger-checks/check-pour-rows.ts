import { canonicalJson } from '@castbook/ledger';
import { indexRowsOf, type PourFile } from '@castbook/records';
import { LISTS_VERSION } from '../../ledger/index-pour';
import type { Queries } from '../../platform/database/database';
import { summariesAgree } from '../audit/check-summaries';

/** Whether the stored rows say all that the expected ones do, and there are no others. */
function agree(expected: object[], stored: object[], ignored: string[] = []): boolean {
  const columns = [...new Set(expected.flatMap(Object.keys))].filter(
    (name) => !ignored.includes(name),
  );
  const textOf = (rows: object[]): string => {
    const texts = rows.map((row) =>
      canonicalJson(columns.map((name) => Reflect.get(row, name) ?? null)),
    );
    return texts.sort().join();
  };
  return expected.length === stored.length && textOf(expected) === textOf(stored);
}

/** The lists that do not show a pour as its records have it. */
export async function listsAtOdds(db: Queries, file: PourFile): Promise<string[]> {
  const expected = indexRowsOf(file);
  const where = { pourId: file.id };
  const stored = await db.pour.findUnique({ where: { id: file.id } });
  if (!stored) return ['pours'];
  // An earlier release wrote its rows, and they are being worked out again.
  if (stored.listsVersion < LISTS_VERSION) return [];

  // A finished pour's dates are not worked out again when a definition is revised.
  const isFinished = ['complete', 'cancelled'].includes(expected.pour.stage);
  const lists = {
    pours: agree([expected.pour], [stored]),
    pieces: agree(expected.pieces, await db.piece.findMany({ where })),
    nonconformances: agree(
      expected.nonconformances,
      await db.nonconformance.findMany({ where }),
      isFinished ? ['shipOn'] : [],
    ),
    'audited pieces': await summariesAgree(db, file),
    'work that is due': isFinished || agree(expected.dueWork, await db.dueWork.findMany({ where })),
  };
  return Object.entries(lists).flatMap(([name, isRight]) => (isRight ? [] : name));
}
