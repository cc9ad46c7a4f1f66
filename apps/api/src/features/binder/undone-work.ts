import type { PlantSettings, SentTicket } from '@castbook/contracts';
import { type Day, dayOf, type Instant } from '@castbook/engine';
import {
  actionDoneKind,
  actionFinding,
  batchKind,
  cylinderSetKind,
  keptTicketKind,
  missedBreakFinding,
  type ReadinessFinding,
  waitingTicketFinding,
} from '@castbook/records';
import type { Queries } from '../../platform/database/database';

/** Undefined for a part that the plant does not use. */
export type Findings = Promise<ReadinessFinding[] | undefined>;

/** With no findings, a part is in order only if the plant has a record of this kind. */
async function ifUsed(
  db: Queries,
  plantId: string,
  kind: { name: string },
  findings: ReadinessFinding[],
): Findings {
  if (findings.length > 0) return findings;
  const where = { plantId, kind: kind.name };
  return (await db.ledgerEntry.findFirst({ where, select: { id: true } })) ? [] : undefined;
}

export async function waitingTickets(db: Queries, plant: PlantSettings): Findings {
  const waiting = await db.definition.findMany({
    where: { plantId: plant.id, kind: keptTicketKind.name, retired: false },
    orderBy: { createdAt: 'asc' },
  });
  const findings = waiting.map(({ data }) =>
    waitingTicketFinding(data as SentTicket, plant.timeZone),
  );
  return ifUsed(db, plant.id, batchKind, findings);
}

export async function openActions(db: Queries, plant: PlantSettings, today: Day): Findings {
  const promised = await db.dueWork.findMany({
    where: { plantId: plant.id, key: { startsWith: 'corrective-action:' } },
    orderBy: { dueAt: 'asc' },
  });
  const findings = promised.map(({ title, dueAt, pourId, nonconformanceId }) => {
    const href = `/nonconformance/?pour=${pourId}&id=${nonconformanceId}`;
    const dueOn = dayOf(dueAt.toISOString(), plant.timeZone);
    return actionFinding({ title, dueOn, href }, today);
  });
  return ifUsed(db, plant.id, actionDoneKind, findings);
}

/** Cylinders that are still unbroken after the window of their age has closed. */
export async function missedBreaks(db: Queries, plant: PlantSettings, now: Instant): Findings {
  const missed = await db.dueWork.findMany({
    where: { plantId: plant.id, step: 'cylinders', closesAt: { lt: now } },
    include: { pour: { select: { name: true } } },
    orderBy: { dueAt: 'asc' },
  });
  const findings = missed.map(({ title, dueAt, pourId, pour }) => {
    const dueOn = dayOf(dueAt.toISOString(), plant.timeZone);
    return missedBreakFinding({ title, pourId, pour: pour.name, dueOn });
  });
  return ifUsed(db, plant.id, cylinderSetKind, findings);
}
