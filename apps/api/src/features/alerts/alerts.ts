import { randomUUID } from 'node:crypto';
import type { Actor, AlertListing } from '@castbook/contracts';
import type { Phrase } from '@castbook/engine';
import { Injectable } from '@nestjs/common';
import { Clock } from '../../platform/clock';
import { Database, type Prisma, type Queries } from '../../platform/database/database';
import { Changes } from '../live/changes';
import { type Audience, audiencesOf } from './audience';
import { Deliveries } from './deliveries';

export interface NewAlert {
  plantId: string;
  /** Names its cause. A second alert with the same key is dropped. */
  key: string;
  title: string;
  detail: Phrase;
  /** The page of the app where it is dealt with: `/pour/curing/?id=…`. */
  href: string;
  /** Who is told. */
  roles: Audience[];
  isUrgent?: boolean;
}

const MAX_LISTED = 100;

function addressedTo(actor: Actor): Prisma.AlertWhereInput {
  return { plantId: actor.plant.id, roles: { hasSome: audiencesOf(actor) } };
}

/** Tells people in the app, and by e-mail and webhook where an administrator has set those up. */
@Injectable()
export class Alerts {
  constructor(
    private readonly database: Database,
    private readonly deliveries: Deliveries,
    private readonly changes: Changes,
    private readonly clock: Clock,
  ) {}

  /** Pass the `db` of its cause's transaction, as `Recorder.onWrite` gives, to store both or neither. */
  async raise(alert: NewAlert, db?: Queries): Promise<void> {
    if (!db) return this.database.$transaction((own) => this.raise(alert, own));

    const row = {
      ...alert,
      id: randomUUID(),
      detail: alert.detail as Prisma.InputJsonArray,
      isUrgent: alert.isUrgent ?? false,
      raisedAt: this.clock.now(),
      seenBy: [],
    };
    const { count } = await db.alert.createMany({ data: [row], skipDuplicates: true });
    if (count === 0) return;
    await this.deliveries.plan(db, row);
    this.changes.announce({ plantId: alert.plantId, projectIds: [] });
  }

  /** The newest first. */
  async list(actor: Actor): Promise<AlertListing[]> {
    const rows = await this.database.alert.findMany({
      where: addressedTo(actor),
      orderBy: { raisedAt: 'desc' },
      take: MAX_LISTED,
    });
    return rows.map(({ id, title, detail, href, isUrgent, raisedAt, seenBy }) => ({
      ...{ id, title, href, isUrgent },
      detail: detail as Phrase,
      raisedAt: raisedAt.toISOString(),
      isNew: !seenBy.includes(actor.id),
    }));
  }

  async markSeen(actor: Actor, ids: string[]): Promise<void> {
    await this.database.alert.updateMany({
      where: { ...addressedTo(actor), id: { in: ids }, NOT: { seenBy: { has: actor.id } } },
      data: { seenBy: { push: actor.id } },
    });
  }
}
