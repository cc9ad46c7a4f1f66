import type { BinderSize } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { batchKind, LAB_KINDS, strengthTestKind } from '@castbook/records';
import type { Prisma, Queries } from '../../platform/database/database';
import { during, type Period } from './period';

/** Each is a line of the PDF, and the printer holds every line in memory. */
export const MAX_BINDER_ENTRIES = 20_000;
/** Each pour's whole file is read, and its pieces are judged. */
export const MAX_BINDER_POURS = 1500;

function openDuring({ from, until }: Period): Prisma.NonconformanceWhereInput {
  return { openedAt: { lt: until }, OR: [{ closedAt: null }, { closedAt: { gte: from } }] };
}

export async function sizeOf(db: Queries, plantId: string, period: Period): Promise<BinderSize> {
  const placed = { plantId, placedAt: during(period) };
  const entriesOf = (kinds: { name: string }[]): Promise<number> =>
    db.ledgerEntry.count({
      where: { plantId, kind: { in: kinds.map(({ name }) => name) }, measuredAt: during(period) },
    });
  return {
    pours: await db.pour.count({ where: placed }),
    pieces: await db.piece.count({ where: { plantId, pour: placed } }),
    tickets: await entriesOf([batchKind]),
    labRecords: await entriesOf(LAB_KINDS),
    nonconformances: await db.nonconformance.count({ where: { plantId, ...openDuring(period) } }),
  };
}

export function refuseTooLarge(size: BinderSize): void {
  const entries = Object.values(size).reduce((sum: number, count: number) => sum + count, 0);
  const refuse = (count: number, what: string, max: number): never => {
    const [held, most] = [count, max].map((each) => each.toLocaleString('en-US'));
    const message = `These dates hold ${held} ${what}, and one binder takes at most ${most}. Choose fewer days, and make a binder for each part.`;
    throw new Refusal('from', message);
  };
  if (size.pours > MAX_BINDER_POURS) refuse(size.pours, 'pours', MAX_BINDER_POURS);
  if (entries > MAX_BINDER_ENTRIES) {
    refuse(entries, 'pours, pieces, tickets, lab records and nonconformances', MAX_BINDER_ENTRIES);
  }
}

/** Those placed in the period, and any other with a ticket, a strength test or an open nonconformance in it. */
export async function poursOf(db: Queries, plantId: string, period: Period): Promise<string[]> {
  const kind = { in: [batchKind.name, strengthTestKind.name] };
  const tested = await db.ledgerEntry.groupBy({
    by: ['pourId'],
    where: { plantId, kind, measuredAt: during(period) },
  });
  const pours = await db.pour.findMany({
    where: {
      plantId,
      OR: [
        { placedAt: during(period) },
        { id: { in: tested.flatMap(({ pourId }) => pourId ?? []) } },
        { nonconformances: { some: openDuring(period) } },
      ],
    },
    select: { id: true },
    orderBy: [{ placedAt: 'asc' }, { name: 'asc' }],
  });
  return pours.map(({ id }) => id);
}
