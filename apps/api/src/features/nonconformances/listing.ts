import {
  type Actor,
  type CauseCategory,
  earliestNeed,
  maySee,
  type NonconformanceListing,
  type Severity,
} from '@castbook/contracts';
import { nonconformanceName, type ShareRow } from '@castbook/records';
import type { Prisma } from '../../platform/database/database';

export const WITH_POUR = { pour: { select: { name: true } } } as const;

type Row = Prisma.NonconformanceGetPayload<{ include: typeof WITH_POUR }>;

/** A nonconformance as it stands for the projects that this person may see. */
export function listingOf(actor: Actor, row: Row): NonconformanceListing {
  const shares = (row.shares as ShareRow[]).filter(({ projectId }) => maySee(actor, projectId));
  const need = earliestNeed(shares.map((share) => share.need)) ?? 'disposition';
  const closings = shares.flatMap(({ closedAt }) => closedAt ?? []).sort();
  return {
    id: row.id,
    number: row.number,
    name: nonconformanceName(row.number),
    title: shares.find(({ headline }) => headline !== row.title)?.headline ?? row.title,
    severity: row.severity as Severity,
    status: need === 'nothing' ? 'closed' : 'open',
    need,
    cause: shares.flatMap(({ cause }): CauseCategory[] => (cause ? [cause] : []))[0] ?? null,
    openedAt: row.openedAt.toISOString(),
    closedAt: need === 'nothing' ? (closings.at(-1) ?? null) : null,
    shipOn: shares.flatMap(({ shipOn }) => shipOn ?? []).sort()[0] ?? null,
    pourId: row.pourId,
    pour: row.pour.name,
    pieces: shares.flatMap(({ pieces }) => pieces),
  };
}
