import {
  type Actor,
  type MailSettings,
  type OutsideAddresses,
  Problem,
  type WebhookSettings,
} from '@castbook/contracts';
import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Database, type Prisma, type Queries } from '../../platform/database/database';
import { newToken } from '../../platform/hash';
import { Secrets, type StoredSecret, type WithStored } from '../../platform/secrets';

interface Routes {
  mail?: WithStored<MailSettings, 'password'>;
  webhook?: WithStored<WebhookSettings, 'secret'>;
}

type Way = keyof Routes;

const SECRET_FIELDS = { mail: 'password', webhook: 'secret' } as const;

/** Anyone may explore the sample plant, so it must not make the server call out. */
export function refuseOutsideAddressInSample({ plant }: Actor): void {
  if (plant.isSample) throw new Problem('forbidden', 'The sample plant takes no outside address.');
}

/** Where a plant's alerts go outside Castbook. None is set until an administrator sets it. */
@Injectable()
export class AlertRoutes implements OnApplicationBootstrap {
  constructor(
    private readonly database: Database,
    private readonly secrets: Secrets,
  ) {}

  /** Encrypts what an earlier release left in clear. */
  async onApplicationBootstrap(): Promise<void> {
    for (const { plantId, way, settings } of await this.database.alertRoute.findMany()) {
      if (typeof (settings as Prisma.JsonObject)[SECRET_FIELDS[way as Way]] !== 'string') continue;
      await this.database.alertRoute.updateMany({
        where: { plantId, way, settings: { equals: settings as Prisma.JsonObject } },
        data: { settings: this.encrypted(way as Way, settings as object) },
      });
    }
  }

  /** Those that are turned on. */
  inUse(plantId: string, db: Queries = this.database): Promise<Routes> {
    return this.routesIn(db, { plantId, isPaused: false });
  }

  /** With no secret in it. */
  async shown(plantId: string): Promise<Omit<OutsideAddresses, 'undelivered'>> {
    const { mail, webhook } = await this.routesIn(this.database, { plantId });
    const paused = await this.routesIn(this.database, { plantId, isPaused: true });
    delete mail?.password;
    return {
      mail,
      webhook: webhook && { url: webhook.url },
      isMailPaused: paused.mail && true,
      isWebhookPaused: paused.webhook && true,
    };
  }

  async setMail(actor: Actor, settings: MailSettings): Promise<void> {
    const { mail } = await this.routesIn(this.database, { plantId: actor.plant.id });
    // A kept password is never sent to another server than the one that it was given for.
    const isSameAccount = mail?.host === settings.host && mail.username === settings.username;
    const password = settings.password ?? (isSameAccount ? mail.password : undefined);
    await this.set(actor, 'mail', { ...settings, password });
  }

  /** Gives the secret that signs each call. It is shown only now. */
  async setWebhook(actor: Actor, url: string): Promise<WebhookSettings> {
    const webhook = { url, secret: newToken() };
    await this.set(actor, 'webhook', webhook);
    return webhook;
  }

  async resume({ plant }: Actor, way: Way): Promise<void> {
    const where = { plantId: plant.id, way };
    await this.database.alertRoute.updateMany({ where, data: { isPaused: false } });
  }

  async remove({ plant }: Actor, way: Way): Promise<void> {
    await this.database.alertRoute.deleteMany({ where: { plantId: plant.id, way } });
  }

  private async routesIn(db: Queries, where: Prisma.AlertRouteWhereInput): Promise<Routes> {
    const rows = await db.alertRoute.findMany({ where });
    return Object.fromEntries(rows.map(({ way, settings }) => [way, settings]));
  }

  private encrypted(
    way: Way,
    settings: { password?: StoredSecret; secret?: StoredSecret },
  ): object {
    const field = SECRET_FIELDS[way];
    return { ...settings, [field]: this.secrets.encrypt(settings[field]) };
  }

  private async set(actor: Actor, way: Way, given: object): Promise<void> {
    refuseOutsideAddressInSample(actor);
    const key = { plantId: actor.plant.id, way };
    const settings = this.encrypted(way, given);
    await this.database.alertRoute.upsert({
      where: { plantId_way: key },
      create: { ...key, settings },
      update: { settings, isPaused: false },
    });
  }
}
