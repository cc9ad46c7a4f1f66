import { randomUUID } from 'node:crypto';
import type { Invitation, Person } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { invitationKind, projectKind } from '@castbook/records';
import type { LedgerTransaction } from '../../ledger/ledger-transaction';

async function refuseUnknownProjects(
  { db }: LedgerTransaction,
  plantId: string,
  projectIds: string[],
): Promise<void> {
  const where = { plantId, kind: projectKind.name, id: { in: projectIds } };
  const known = await db.definition.findMany({ where, select: { id: true } });
  const index = projectIds.findIndex((projectId) => !known.some(({ id }) => id === projectId));
  if (index >= 0) throw new Refusal(`projectIds.${index}`, 'The plant has no such project.');
}

/** Puts on each project's own chain that a person was invited to it, or no longer is. */
export async function recordInvitations(
  ledger: LedgerTransaction,
  plantId: string,
  { userId, login, projectIds }: Person,
): Promise<void> {
  await refuseUnknownProjects(ledger, plantId, projectIds);
  const earlier = await ledger.db.definition.findMany({
    where: { plantId, kind: invitationKind.name, data: { path: ['userId'], equals: userId } },
  });
  const earlierIds = earlier.flatMap(({ projectId }) => projectId ?? []);

  for (const projectId of new Set([...projectIds, ...earlierIds])) {
    const before = earlier.find((each) => each.projectId === projectId);
    const retired = !projectIds.includes(projectId);
    if (before?.retired === retired) continue;
    const data: Invitation = { projectId, userId, login, retired };
    const reason = retired ? 'No longer invited.' : 'Invited again.';
    const corrects = before && { recordId: before.recordId, reason };
    await ledger.add({ id: randomUUID(), kind: invitationKind.name, data, corrects });
  }
}
