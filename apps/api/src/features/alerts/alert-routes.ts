import { type Actor, type MailSettings, Problem, type WebhookSettings } from '@castbook/contracts';
import { Injectable } from '@nestjs/common';
import { Database, type Queries } from '../../platform/database/database';
import { newToken } from '../../platform/hash';

export interface Routes {
  mail?: MailSettings;
  webhook?: WebhookSettings;
}

/** Anyone may explore the sample plant, so it must not make the server call out. */
export function refuseOutsideAddressInSample({ plant }: Actor): void {
  if (plant.isSample) throw new Problem('forbidden', 'The sample plant takes no outside address.');
}

/** Where a plant's alerts go outside Castbook. None is set until an administrator sets it. */
@Injectable()
export class AlertRoutes {
  constructor(private readonly database: Database) {}

  async of(plantId: string, db: Queries = this.database): Promise<Routes> {
    const rows = await db.alertRoute.findMany({ where: { plantId } });
    return Object.fromEntries(rows.map(({ way, settings }) => [way, settings]));
  }

  async setMail(actor: Actor, settings: MailSettings): Promise<void> {
    const { mail } = await this.of(actor.plant.id);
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

  async remove({ plant }: Actor, way: keyof Routes): Promise<void> {
    await this.database.alertRoute.deleteMany({ where: { plantId: plant.id, way } });
  }

  private async set(actor: Actor, way: keyof Routes, settings: object): Promise<void> {
    refuseOutsideAddressInSample(actor);
    const key = { plantId: actor.plant.id, way };
    await this.database.alertRoute.upsert({
      where: { plantId_way: key },
      create: { ...key, settings },
      update: { settings },
    });
  }
}
