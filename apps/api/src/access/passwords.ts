import { type Actor, Problem, type SignIn } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { Injectable } from '@nestjs/common';
import { hash, verify } from '@node-rs/argon2';
import { Database } from '../platform/database/database';
import { newToken } from '../platform/hash';
import { Throttle } from './throttle';

/** One address alone cannot spend an account's allowance, and so cannot lock its owner out. */
const WRONG_TRIES = { accountFromAddress: 10, account: 30, address: 100 };

export function wrongSignIn(): Problem {
  return new Problem('signed-out', 'The name or the password is wrong.', { field: 'password' });
}

/** Every check of a password, throttled. */
@Injectable()
export class Passwords {
  /** Checked in place of a missing password, so that the time taken does not show who exists. */
  private readonly decoy = hash(newToken());

  constructor(
    private readonly database: Database,
    private readonly throttle: Throttle,
  ) {}

  /** Gives the id of the account that a login and password open. */
  async identify({ login, password }: SignIn, address = ''): Promise<string> {
    const user = await this.database.user.findUnique({ where: { login } });
    // With the hash in the key, a new password starts a new count and so ends a lock-out.
    const account = `account ${login} ${user?.passwordHash}`;
    const allowances = [
      { key: `address ${address}`, tries: WRONG_TRIES.address },
      { key: `${account} ${address}`, tries: WRONG_TRIES.accountFromAddress },
      { key: account, tries: WRONG_TRIES.account },
    ];
    const passwordHash = user?.passwordHash ?? (await this.decoy);
    const isRight = await this.throttle.guess(allowances, () => verify(passwordHash, password));
    if (!user || !isRight) throw wrongSignIn();
    return user.id;
  }

  /** Asks again, as for a signature. The sample's accounts have no passwords, so any will do. */
  async confirm(actor: Actor, password: string | undefined, field = 'password'): Promise<void> {
    if (!actor.plant.isSample) await this.confirmFor(actor.id, password, field);
  }

  async confirmFor(userId: string, password: string | undefined, field: string): Promise<void> {
    const { passwordHash } = await this.database.user.findUniqueOrThrow({ where: { id: userId } });
    if (!passwordHash) throw new Refusal(field, 'Choose a password under "Your account" first.');
    if (!password) throw new Refusal(field, 'This is required.');
    const allowance = { key: `again ${passwordHash}`, tries: WRONG_TRIES.accountFromAddress };
    if (await this.throttle.guess([allowance], () => verify(passwordHash, password))) return;
    throw new Refusal(field, 'This password is wrong.');
  }
}
