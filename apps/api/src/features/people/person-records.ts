import { randomUUID } from 'node:crypto';
import { notFound, type Person, ROLE_NAMES } from '@castbook/contracts';
import { personKind } from '@castbook/records';
import type { LedgerTransaction } from '../../ledger/ledger-transaction';
import { lockDefinitions, outdateDefinitions } from '../../ledger/write-definition';

export interface RecordedPerson {
  person: Person;
  recordId: string;
}

/** A person's latest record. Nobody else changes the plant's people until the commit. */
export async function lockPerson(
  { db }: LedgerTransaction,
  plantId: string,
  userId: string,
): Promise<RecordedPerson> {
  await lockDefinitions(db, plantId);
  await outdateDefinitions(db, plantId);
  const found = await db.definition.findFirst({
    where: { plantId, kind: personKind.name, data: { path: ['userId'], equals: userId } },
  });
  if (!found) throw notFound('person');
  const { projectIds } = await db.membership.findUniqueOrThrow({
    where: { userId_plantId: { userId, plantId } },
  });
  return { person: { ...(found.data as Person), projectIds }, recordId: found.recordId };
}

/** Without their projects, which `recordInvitations` records. */
export function recordPerson(
  ledger: LedgerTransaction,
  person: Person,
  corrects?: { recordId: string; reason: string },
): Promise<void> {
  const data = { ...person, projectIds: [] };
  return ledger.add({ id: randomUUID(), kind: personKind.name, data, corrects });
}

/** In the ledger's words. Empty when nothing differs. */
export function describeChange(before: Person, after: Person): string {
  const changes = [
    !before.retired && after.retired && 'Access ended.',
    before.retired && !after.retired && 'Access given back.',
    before.name !== after.name && 'Name changed.',
    before.role !== after.role && `Role changed to ${ROLE_NAMES[after.role]}.`,
    before.projectIds.join() !== after.projectIds.join() && 'Projects changed.',
    before.expiresAt !== after.expiresAt && 'End of access changed.',
  ];
  return changes.filter(Boolean).join(' ');
}
