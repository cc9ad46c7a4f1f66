import {
  type Actor,
  type MailSettings,
  type OutsideAddresses,
  Problem,
  unusedMailFields,
  type WebhookSettings,
} from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Database, type Prisma, type Queries } from '../../platform/database/database';
import { newToken } from '../../platform/hash';
import { Secrets, type WithStored } from '../../platform/secrets';
import { tokenUrlOf } from './mail-tokens';

export type StoredMail = WithStored<MailSettings, 'password' | 'clientSecret'>;

interface Routes {
  mail?: StoredMail;
  webhook?: WithStored<WebhookSettings, 'secret'>;
}

type Way = keyof Routes;

const SECRET_FIELDS = ['password', 'clientSecret', 'secret'];

/** A kept secret is never sent to another server, or for another account, than it was given for. */
function withKeptSecret(given: MailSettings, before: StoredMail | undefined): StoredMail {
  const kept = before?.host === given.host ? before : undefined;
  if (given.signIn !== 'microsoft') {
    const password = kept?.username === given.username ? kept?.password : undefined;
    return { ...given, password: given.password ?? password };
  }
  const isSameApp =
    kept !== undefined &&
    kept.clientId === given.clientId &&
    tokenUrlOf(kept) === tokenUrlOf(given);
  const clientSecret = given.clientSecret ?? (isSameApp ? kept.clientSecret : undefined);
  if (clientSecret) return { ...given, clientSecret };
  throw new Refusal(
    'clientSecret',
    'Give the client secret. A saved one is kept only for the same mail server, tenant, client ID and token address.',
  );
}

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
      const stored = settings as Prisma.JsonObject;
      if (!SECRET_FIELDS.some((field) => typeof stored[field] === 'string')) continue;
      await this.database.alertRoute.updateMany({
        where: { plantId, way, settings: { equals: stored } },
        data: { settings: this.encrypted(stored) },
      });
    }
  }

  /** All that are set, and which of them are off since a restore. */
  async of(plantId: string, db: Queries = this.database): Promise<Routes & { paused: Way[] }> {
    const rows = await db.alertRoute.findMany({ where: { plantId } });
    const routes: Routes = Object.fromEntries(rows.map(({ way, settings }) => [way, settings]));
    const paused = rows.filter(({ isPaused }) => isPaused).map(({ way }) => way as Way);
    return { ...routes, paused };
  }

  /** Those that are turned on. */
  async inUse(plantId: string, db: Queries): Promise<Routes> {
    const { paused, ...routes } = await this.of(plantId, db);
    for (const way of paused) routes[way] = undefined;
    return routes;
  }

  /** With no secret in it. */
  async shown(plantId: string): Promise<Omit<OutsideAddresses, 'undelivered'>> {
    const { mail, webhook, paused } = await this.of(plantId);
    delete mail?.password;
    delete mail?.clientSecret;
    return {
      mail,
      webhook: webhook && { url: webhook.url },
      isMailPaused: paused.includes('mail') || undefined,
      isWebhookPaused: paused.includes('webhook') || undefined,
    };
  }

  async setMail(actor: Actor, settings: MailSettings): Promise<void> {
    const { mail } = await this.of(actor.plant.id);
    const unused = unusedMailFields(settings);
    const fields = Object.entries(withKeptSecret(settings, mail));
    await this.set(
      actor,
      'mail',
      Object.fromEntries(fields.filter(([name]) => !unused.includes(name))),
    );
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

  private encrypted(settings: object): object {
    const fields = Object.entries(settings).map(([name, value]) => [
      name,
      SECRET_FIELDS.includes(name) ? this.secrets.encrypt(value) : value,
    ]);
    return Object.fromEntries(fields);
  }

  private async set(actor: Actor, way: Way, given: object): Promise<void> {
    refuseOutsideAddressInSample(actor);
    const key = { plantId: actor.plant.id, way };
    const settings = this.encrypted(given);
    await this.database.alertRoute.upsert({
      where: { plantId_way: key },
      create: { ...key, settings },
      update: { settings, isPaused: false },
    });
  }
}
