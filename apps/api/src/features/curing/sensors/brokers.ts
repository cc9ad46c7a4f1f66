import type { Actor, BrokerSettings, BrokerStatus } from '@castbook/contracts';
import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { isDeepStrictEqual } from 'node:util';
import { Client } from 'pg';
import { Config } from '../../../platform/config';
import { Database } from '../../../platform/database/database';
import { Secrets, type WithStored } from '../../../platform/secrets';
import { refuseOutsideAddressInSample } from '../../alerts/alert-routes';
import { type BrokerHandlers, BrokerLink } from './broker-link';
import { Gateways } from './gateways';
import { OneAtATime } from './one-at-a-time';
import { SensorReadings } from './sensor-readings';
import { UntimedReadings } from './untimed-readings';

const LOOK_EVERY_MS = 5000;

type StoredSettings = WithStored<BrokerSettings, 'password'>;

/** Listens to each plant's MQTT broker, on the one server that holds a lock in the database. */
@Injectable()
export class Brokers implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly links = new Map<string, BrokerLink>();
  private readonly turns = new OneAtATime();
  private lastReport: Promise<unknown> = Promise.resolve();
  private lockHolder?: Client;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly database: Database,
    private readonly readings: SensorReadings,
    private readonly untimed: UntimedReadings,
    private readonly gateways: Gateways,
    private readonly config: Config,
    private readonly secrets: Secrets,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    await this.encryptOldPasswords();
    this.timer = setInterval(() => void this.follow(), LOOK_EVERY_MS).unref();
    void this.follow();
  }

  async onModuleDestroy(): Promise<void> {
    clearInterval(this.timer);
    await this.turns.finish();
    await this.keepOnly(new Map());
    await this.lastReport;
    await this.lockHolder?.end();
  }

  async status({ plant }: Actor): Promise<BrokerStatus> {
    const row = await this.database.sensorBroker.findUnique({ where: { plantId: plant.id } });
    if (!row) return { isConnected: false };
    const { url, topic, username } = row.settings as BrokerSettings;
    const untimed = await this.untimed.list(plant.id);
    return {
      settings: { url, topic, username },
      isConnected: row.isConnected,
      isPaused: row.isPaused || undefined,
      trouble: row.trouble || undefined,
      untimed: untimed.length > 0 ? untimed : undefined,
    };
  }

  async set(actor: Actor, wanted: BrokerSettings): Promise<void> {
    refuseOutsideAddressInSample(actor);
    const where = { plantId: actor.plant.id };
    const row = await this.database.sensorBroker.findUnique({ where });
    const before = row?.settings as StoredSettings | undefined;
    const isSameAccount = before?.url === wanted.url && before.username === wanted.username;
    const password = wanted.password ?? (isSameAccount ? before.password : undefined);
    const settings = { ...wanted, password: this.secrets.encrypt(password) };
    const update = { settings, trouble: null, isPaused: false };
    await this.database.sensorBroker.upsert({ where, create: { ...where, settings }, update });
    await this.follow();
  }

  async resume({ plant }: Actor): Promise<void> {
    const where = { plantId: plant.id };
    await this.database.sensorBroker.updateMany({ where, data: { isPaused: false } });
    await this.follow();
  }

  async remove({ plant }: Actor): Promise<void> {
    await this.database.sensorBroker.deleteMany({ where: { plantId: plant.id } });
    await this.follow();
  }

  private async encryptOldPasswords(): Promise<void> {
    for (const row of await this.database.sensorBroker.findMany()) {
      const settings = row.settings as StoredSettings;
      if (typeof settings.password !== 'string') continue;
      await this.database.sensorBroker.updateMany({
        where: { plantId: row.plantId, settings: { equals: settings } },
        data: { settings: { ...settings, password: this.secrets.encrypt(settings.password) } },
      });
    }
  }

  /** Nothing for a plant whose password cannot be read, which its settings page then says. */
  private usable(plantId: string, stored: StoredSettings): [string, BrokerSettings][] {
    try {
      return [[plantId, { ...stored, password: this.secrets.decrypt(stored.password) }]];
    } catch (error) {
      this.handlersFor(plantId).report({ isConnected: false, trouble: (error as Error).message });
      return [];
    }
  }

  /** Brings the links into line with the settings. If the database is away, the next turn does. */
  private follow(): Promise<void> {
    const turn = async (): Promise<void> => {
      const rows = await this.database.sensorBroker.findMany({ where: { isPaused: false } });
      const ours = rows.length > 0 && (await this.holdsLock()) ? rows : [];
      await this.keepOnly(
        new Map(ours.flatMap((row) => this.usable(row.plantId, row.settings as StoredSettings))),
      );
    };
    return this.turns.run('links', () => turn().catch(() => undefined));
  }

  private async keepOnly(wanted: Map<string, BrokerSettings>): Promise<void> {
    for (const [plantId, link] of this.links) {
      if (isDeepStrictEqual(link.settings, wanted.get(plantId))) continue;
      this.links.delete(plantId);
      await link.close();
    }
    for (const [plantId, settings] of wanted) {
      if (this.links.has(plantId)) continue;
      const link = new BrokerLink(plantId, settings, this.handlersFor(plantId));
      await link.open();
      this.links.set(plantId, link);
    }
  }

  private handlersFor(plantId: string): BrokerHandlers {
    return {
      read: (message, topic) => this.gateways.readingsIn(plantId, message, topic),
      receive: (readings) => this.readings.receive(plantId, readings),
      refuseUntimed: (readings, cause) => this.untimed.refuse(plantId, readings, cause),
      report: (data) => {
        const write = (): Promise<unknown> =>
          this.database.sensorBroker.updateMany({ where: { plantId }, data });
        this.lastReport = this.lastReport.then(write).catch(() => undefined);
      },
    };
  }

  /** The lock goes with its connection, so another server takes over when this one dies. */
  private async holdsLock(): Promise<boolean> {
    if (this.lockHolder) return true;
    const client = new Client(this.config.databaseUrl);
    client.on('error', () => void client.end());
    client.once('end', () => {
      if (this.lockHolder === client) this.lockHolder = undefined;
    });
    await client.connect();
    const { rows } = await client.query(
      `SELECT pg_try_advisory_lock(hashtextextended('brokers', 0)) AS held`,
    );
    if (rows[0]?.held) this.lockHolder = client;
    else await client.end();
    return this.lockHolder !== undefined;
  }
}
