import { isEmailAddress, type OutsideAddresses } from '@castbook/contracts';
import { DAY_MS, formatPhrase, type Phrase, type UnitSystem } from '@castbook/engine';
import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { Clock } from '../../platform/clock';
import { Database, type Queries } from '../../platform/database/database';
import type { Alert } from '../../platform/database/generated/client';
import { Jobs, type Queue } from '../../platform/jobs/jobs';
import { Secrets } from '../../platform/secrets';
import { Changes } from '../live/changes';
import { AlertRoutes } from './alert-routes';
import { audiencesOf, isForStaff } from './audience';
import { Mailer } from './mailer';
import { type AlertMessage, callWebhook, reasonOf } from './send';

/** The waits double from two seconds, so the last try is about a day after the first. */
const RETRYING = { retries: 15, firstRetrySeconds: 2, timeoutSeconds: 60 };

/** Takes alerts outside Castbook. Each address has its own job, so one that fails holds up no other. */
@Injectable()
export class Deliveries {
  private readonly queue: Queue<{ id: string }>;

  constructor(
    private readonly database: Database,
    private readonly routes: AlertRoutes,
    private readonly mailer: Mailer,
    private readonly secrets: Secrets,
    private readonly clock: Clock,
    private readonly changes: Changes,
    jobs: Jobs,
  ) {
    this.queue = jobs.queue('deliver-alert', ({ id }) => this.deliver(id), RETRYING);
    jobs.schedule('queue-undelivered-alerts', '*/10 * * * *', () => this.queueAgain());
  }

  async plan(db: Queries, alert: Pick<Alert, 'id' | 'plantId' | 'roles'>): Promise<void> {
    const { mail, webhook } = await this.routes.inUse(alert.plantId, db);
    // The listed addresses and the webhook are the plant's own.
    const isPlants = isForStaff(alert.roles);
    const listed = isPlants ? (mail?.to ?? []) : [];
    const emails = mail ? [...listed, ...(await this.emailsOfRoles(db, alert))] : [];
    const addresses = [
      ...new Set(emails.map((email) => email.toLowerCase())),
      ...(webhook && isPlants ? [null] : []),
    ];
    if (addresses.length === 0) return;

    const data = addresses.map((address) => ({ id: randomUUID(), alertId: alert.id, address }));
    await db.alertDelivery.createMany({ data });
    await this.enqueue(db, data);
  }

  async failing(plantId: string): Promise<OutsideAddresses['undelivered']> {
    const rows = await this.database.alertDelivery.findMany({
      where: { sentAt: null, error: { not: null }, alert: { plantId } },
      include: { alert: true },
      orderBy: { alert: { raisedAt: 'desc' } },
      take: 10,
    });
    return rows.map(({ id, alert, address, attempts, error }) => {
      const raisedAt = alert.raisedAt.toISOString();
      return {
        id,
        title: alert.title,
        raisedAt,
        to: address ?? 'The webhook',
        attempts,
        error: error ?? '',
      };
    });
  }

  private async emailsOfRoles(
    db: Queries,
    alert: Pick<Alert, 'plantId' | 'roles'>,
  ): Promise<string[]> {
    const isCurrent = [{ expiresAt: null }, { expiresAt: { gt: this.clock.now() } }];
    const members = await db.membership.findMany({
      where: { plantId: alert.plantId, active: true, OR: isCurrent },
      select: { role: true, projectIds: true, user: { select: { login: true } } },
    });
    return members
      .filter((member) => audiencesOf(member).some((each) => alert.roles.includes(each)))
      .map(({ user }) => user.login)
      .filter(isEmailAddress);
  }

  private enqueue(db: Queries, deliveries: { id: string }[]): Promise<void> {
    return this.queue.add(
      db,
      deliveries.map(({ id }) => ({ id, data: { id } })),
    );
  }

  /** A restored database has the deliveries and none of their jobs. */
  private async queueAgain(): Promise<void> {
    const since = new Date(this.clock.now().getTime() - DAY_MS);
    const where = { sentAt: null, alert: { raisedAt: { gt: since } } };
    await this.enqueue(this.database, await this.database.alertDelivery.findMany({ where }));
  }

  private async deliver(id: string): Promise<void> {
    const deliveries = this.database.alertDelivery;
    const delivery = await deliveries.findUnique({ where: { id }, include: { alert: true } });
    if (!delivery || delivery.sentAt) return;
    const { alert, address } = delivery;
    const { mail, webhook, paused } = await this.routes.of(alert.plantId);
    if (paused.includes(address ? 'mail' : 'webhook')) return;
    const message = await this.messageOf(alert);
    const attempts = { increment: 1 };
    try {
      if (address && mail) {
        await this.mailer.send(alert.plantId, mail, address, message);
      } else if (!address && webhook) {
        const secret = this.secrets.decrypt(webhook.secret) ?? '';
        await callWebhook({ ...webhook, secret }, message, this.clock.now());
      } else return void (await deliveries.delete({ where: { id } }));
    } catch (error) {
      await deliveries.update({ where: { id }, data: { attempts, error: reasonOf(error) } });
      throw error;
    } finally {
      this.changes.announce({ plantId: alert.plantId, projectIds: [] });
    }
    await deliveries.update({ where: { id }, data: { attempts, sentAt: this.clock.now() } });
  }

  private async messageOf(alert: Alert): Promise<AlertMessage> {
    const plant = await this.database.plant.findUniqueOrThrow({ where: { id: alert.plantId } });
    const display = { units: plant.units as UnitSystem, timeZone: plant.timeZone };
    return {
      id: alert.id,
      plant: plant.name,
      title: alert.title,
      detail: formatPhrase(alert.detail as Phrase, display),
      path: alert.href,
      isUrgent: alert.isUrgent,
      raisedAt: alert.raisedAt.toISOString(),
    };
  }
}
