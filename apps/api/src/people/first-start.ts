import { Problem, type Actor, type SetUp } from '@castbook/contracts';
import { DAY_MS } from '@castbook/engine';
import { Injectable } from '@nestjs/common';
import { Clock } from '../clock';
import { Database, type Queries } from '../database/database';
import { newToken, sha256 } from '../hash';
import { Plants } from './plants';

const LINK_LIFE_MS = 7 * DAY_MS;

@Injectable()
export class FirstStart {
  constructor(
    private readonly database: Database,
    private readonly plants: Plants,
    private readonly clock: Clock,
  ) {}

  /** A token for the set-up link, as long as no real plant exists. */
  async offerToken(): Promise<string | undefined> {
    if (await this.database.plant.findFirst({ where: { isSample: false } })) return undefined;
    const token = newToken();
    const expiresAt = new Date(this.clock.now().getTime() + LINK_LIFE_MS);
    await this.database.setupLink.create({ data: { tokenHash: sha256(token), expiresAt } });
    return token;
  }

  setUp({ token, plant, administrator }: SetUp): Promise<Actor> {
    const settings = { ...plant, isSample: false };
    return this.plants.found(settings, administrator, (db) => this.useUp(db, token));
  }

  private async useUp(db: Queries, token: string): Promise<void> {
    const where = { tokenHash: sha256(token), expiresAt: { gt: this.clock.now() } };
    const { count } = await db.setupLink.deleteMany({ where });
    if (count === 0) {
      throw new Problem('forbidden', 'This link was used or has expired. A new start prints another.');
    }
    await db.setupLink.deleteMany();
  }
}
