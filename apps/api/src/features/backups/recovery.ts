import { randomUUID } from 'node:crypto';
import { loginField, newPasswordField, parse } from '@castbook/contracts';
import { type Instant, Refusal } from '@castbook/engine';
import { lockoutResetKind, restoreKind } from '@castbook/records';
import { Injectable, Module } from '@nestjs/common';
import { hash } from '@node-rs/argon2';
import * as z from 'zod/mini';
import { LedgerModule } from '../../ledger/ledger.module';
import { operatorOf } from '../../ledger/operator';
import { Recorder } from '../../ledger/recorder';
import { Clock } from '../../platform/clock';
import type { Config } from '../../platform/config';
import { Database } from '../../platform/database/database';
import { withServices } from '../../platform/with-services';
import type { Verification } from './verify-restored';

const credentialsSchema = z.object({ login: loginField, password: newPasswordField });

/** What is done from the server's command line, and must still leave its trace in the ledger. */
@Injectable()
export class Recovery {
  constructor(
    private readonly database: Database,
    private readonly recorder: Recorder,
    private readonly clock: Clock,
  ) {}

  async recordRestore(backupTakenAt: Instant, { faults }: Verification): Promise<void> {
    for (const plant of await this.database.plant.findMany()) {
      const data = {
        restoredAt: this.clock.now().toISOString(),
        backupTakenAt,
        records: await this.database.ledgerEntry.count({ where: { plantId: plant.id } }),
        faults: faults.filter(({ plantId }) => plantId === plant.id).length,
      };
      await this.recorder.record(operatorOf(plant), {
        id: randomUUID(),
        kind: restoreKind.name,
        data,
      });
    }
  }

  /** Also signs the person out everywhere. */
  async resetPassword(credentials: { login: string; password: string }): Promise<void> {
    const { login, password } = parse(credentialsSchema, credentials);
    const user = await this.database.user.findUnique({
      where: { login },
      include: { memberships: { where: { plant: { isSample: false } }, include: { plant: true } } },
    });
    if (!user?.memberships.length) throw await this.unknownLogin(login);

    const passwordHash = await hash(password);
    const data = { login, name: user.name, resetAt: this.clock.now().toISOString() };
    for (const { plant } of user.memberships) {
      await this.recorder.transaction(operatorOf(plant), async (ledger) => {
        await ledger.db.user.update({ where: { id: user.id }, data: { passwordHash } });
        await ledger.db.session.deleteMany({ where: { userId: user.id } });
        await ledger.add({ id: randomUUID(), kind: lockoutResetKind.name, data });
      });
    }
  }

  private async unknownLogin(login: string): Promise<Refusal> {
    const administrators = await this.database.user.findMany({
      where: {
        memberships: { some: { role: 'administrator', active: true, plant: { isSample: false } } },
      },
    });
    const logins = administrators.map((each) => each.login).join(', ') || 'none yet';
    return new Refusal('login', `Nobody signs in as "${login}". Administrators: ${logins}.`);
  }
}

@Module({ imports: [LedgerModule], providers: [Recovery] })
class RecoveryModule {}

/** Starts only the write path: no port is opened and no job is run. */
export function withRecovery(
  config: Config,
  use: (recovery: Recovery) => Promise<void>,
): Promise<void> {
  return withServices(config, RecoveryModule, (app) => use(app.get(Recovery)));
}
