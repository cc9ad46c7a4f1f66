import { type Actor, notFound, type PinProof, Problem } from '@castbook/contracts';
import { Injectable } from '@nestjs/common';
import type { Response } from 'express';
import { sessionTokenOf, setSessionCookie } from '../../access/session-cookie';
import { Sessions } from '../../access/sessions';
import { Database } from '../../platform/database/database';
import type { TabletKey } from '../../platform/database/generated/client';
import { sha256 } from '../../platform/hash';
import { TabletKeys } from './tablet-keys';

/** A tablet checks the PIN itself first, so a wrong one that gets here is no slip of the finger. */
const MAX_WRONG_PINS = 5;

/** A PIN works only with its key, and opens only a technician's session. */
@Injectable()
export class Pins {
  constructor(
    private readonly database: Database,
    private readonly keys: TabletKeys,
    private readonly sessions: Sessions,
  ) {}

  async set(actor: Actor, { key, proof }: PinProof): Promise<void> {
    const own = await this.keys.own(actor, key);
    if (!own) throw notFound('tablet');
    const data = { pinHash: sha256(proof), wrongPins: 0 };
    await this.database.tabletKey.update({ where: { id: own.id }, data });
  }

  /** The tablet has changed hands already, so the last person is signed out whatever the PIN. */
  async switchTo(response: Response, { key, proof }: PinProof): Promise<Actor | undefined> {
    await this.sessions.close(sessionTokenOf(response.req) ?? '');
    const { row } = (await this.keys.find(key)) ?? {};
    if (!row || !(await this.isRight(row, proof))) {
      throw new Problem('signed-out', 'This PIN does not work. Sign in with your password.');
    }

    const userAgent = response.req.headers['user-agent'];
    const session = await this.sessions.open(row.userId, row.plantId, userAgent, 'switch');
    const tokenHash = sha256(session.token);
    await this.database.$transaction([
      this.database.session.update({ where: { tokenHash }, data: { role: 'technician' } }),
      this.database.session.deleteMany({ where: { tokenHash: row.sessionHash ?? '' } }),
      this.database.tabletKey.update({
        where: { id: row.id },
        data: { sessionHash: tokenHash, wrongPins: 0 },
      }),
    ]);
    setSessionCookie(response, session);
    return this.sessions.actorOf(session.token);
  }

  /** A guess is counted before it is checked, so that guesses sent all at once cannot outrun the count. */
  private async isRight({ id, pinHash }: TabletKey, proof: string): Promise<boolean> {
    const { count } = await this.database.tabletKey.updateMany({
      where: { id, wrongPins: { lt: MAX_WRONG_PINS } },
      data: { wrongPins: { increment: 1 } },
    });
    if (count === 0)
      await this.database.tabletKey.updateMany({ where: { id }, data: { pinHash: null } });
    return count > 0 && pinHash === sha256(proof);
  }
}
