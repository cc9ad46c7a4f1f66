import { randomUUID } from 'node:crypto';
import { Problem, type Actor, type NewPerson, type StaffMember } from '@castbook/contracts';
import { personKind } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { hash } from '@node-rs/argon2';
import { Clock } from '../clock';
import { Database } from '../database/database';
import type { LedgerTransaction } from '../ledger/ledger-transaction';
import { Recorder } from '../ledger/recorder';

/** Without a password, as in the sample plant, nobody can sign in to the account. */
export type Newcomer = Omit<NewPerson, 'password'> & { password?: string };

@Injectable()
export class People {
  constructor(
    private readonly recorder: Recorder,
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  staff({ plant }: Actor): Promise<StaffMember[]> {
    return this.database.$queryRaw`
      SELECT u.id, u.name, m.role FROM "Membership" m JOIN "User" u ON u.id = m."userId"
      WHERE m."plantId" = ${plant.id}::uuid AND m.role <> 'inspector'
        AND m.active AND (m."expiresAt" IS NULL OR m."expiresAt" > ${this.clock.now()})
      ORDER BY u.name`;
  }

  async add(actor: Actor, newcomer: Newcomer): Promise<{ id: string }> {
    const id = randomUUID();
    await this.recorder.transaction(actor, (ledger) =>
      this.join(ledger, actor.plant.id, id, newcomer),
    );
    return { id };
  }

  /** Makes the account, its membership and the record of it, within the caller's transaction. */
  async join(
    ledger: LedgerTransaction,
    plantId: string,
    userId: string,
    { password, ...person }: Newcomer,
  ): Promise<void> {
    const { name, login, role, projectIds, expiresAt } = person;
    if (await ledger.db.user.findUnique({ where: { login } })) {
      throw new Problem('conflict', 'Someone has this name already.', { field: 'login' });
    }
    const passwordHash = password && (await hash(password));
    await ledger.db.user.create({ data: { id: userId, name, login, passwordHash } });
    await ledger.db.membership.create({ data: { userId, plantId, role, projectIds, expiresAt } });
    await ledger.add({ id: randomUUID(), kind: personKind.name, data: { userId, ...person } });
  }
}
