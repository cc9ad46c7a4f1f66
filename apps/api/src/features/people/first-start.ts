import type { Actor, SetUp } from '@castbook/contracts';
import { DAY_MS } from '@castbook/engine';
import { Injectable } from '@nestjs/common';
import { Clock } from '../../platform/clock';
import { Database, type Prisma, type Queries } from '../../platform/database/database';
import { newToken, sha256 } from '../../platform/hash';
import { spentLink } from './password-links';
import { Plants } from './plants';

const LINK_LIFE_MS = 7 * DAY_MS;

@Injectable()
export class FirstStart {
  constructor(
    private readonly database: Database,
    private readonly plants: Plants,
    private readonly clock: Clock,
  ) {}

  async isSetUp(): Promise<boolean> {
    return (await this.database.plant.count({ where: { isSample: false } })) > 0;
  }

  /** A token for the set-up link, as long as no real plant exists. */
  async offerToken(): Promise<string | undefined> {
    if (await this.isSetUp()) return undefined;
    const token = newToken();
    const expiresAt = new Date(this.clock.now().getTime() + LINK_LIFE_MS);
    await this.database.setupLink.create({ data: { tokenHash: sha256(token), expiresAt } });
    return token;
  }

  async accepts(token: string): Promise<boolean> {
    return (await this.database.setupLink.count({ where: this.live(token) })) > 0;
  }

  async setUp({ token, plant, administrator }: SetUp): Promise<Actor> {
    if (!(await this.accepts(token))) throw spentLink();
    const settings = { ...plant, isSample: false };
    return this.plants.found(settings, administrator, ({ db }) => this.useUp(db, token));
  }

  private async useUp(db: Queries, token: string): Promise<void> {
    const { count } = await db.setupLink.deleteMany({ where: this.live(token) });
    if (count === 0) throw spentLink();
    await db.setupLink.deleteMany();
    // Nobody without an account stays signed in to a server that holds real records.
    await db.session.deleteMany({ where: { membership: { plant: { isSample: true } } } });
  }

  private live(token: string): Prisma.SetupLinkWhereInput {
    return { tokenHash: sha256(token), expiresAt: { gt: this.clock.now() } };
  }
}
