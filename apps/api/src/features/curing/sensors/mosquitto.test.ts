import type { SentReading } from '@castbook/contracts';
import { unique } from '@castbook/records/test/planning';
import { connectAsync, type MqttClient } from 'mqtt';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '../../../../test/loopback';
import { hasMosquitto, startMosquitto } from '../../../../test/mosquitto';
import { useTestPlant } from '../../../../test/test-plant';
import { BrokerLink } from './broker-link';

const topic = 'plant/cure';
const START = Date.now() - 2 * 86_400_000;
const minute = (count: number) => new Date(START + count * 60_000).toISOString();
const timed = (count: number) => JSON.stringify({ at: minute(count), temperature: '70 F' });

(hasMosquitto ? describe : describe.skip)('on Mosquitto, with no right to publish', () => {
  const plant = useTestPlant();
  let broker: Awaited<ReturnType<typeof startMosquitto>>;
  let sender: MqttClient;

  async function start(settings?: string) {
    broker = await startMosquitto(settings);
    sender = await connectAsync(broker.url, { username: 'sensor' });
  }

  afterEach(async () => {
    await sender.endAsync();
    await broker.stop();
  });

  const publish = (sensor: string, message: string, retain = false) =>
    sender.publishAsync(`${topic}/${sensor}`, message, { qos: 1, retain });

  test('readings that waited keep their own time, and those with none are refused and listed', async () => {
    await start();
    const { administrator, engineer, database } = plant;
    const sensor = unique('TC');
    const sensorId = await engineer.add('sensor', { name: sensor });
    const status = () => administrator.get('/sensor-broker');
    const stored = () =>
      database.sensorReading.findMany({ where: { sensorId }, orderBy: { at: 'asc' } });
    const connect = () => administrator.ok('PUT', '/sensor-broker', { url: broker.url, topic });
    const disconnect = () => administrator.ok('DELETE', '/sensor-broker');

    await connect();
    await until(async () => (await status()).isConnected);
    await publish(sensor, '65 F', true);
    await until(async () => (await stored()).length === 1);
    await disconnect();

    // More than the 20 that Mosquitto sends before it answers the subscription.
    await publish(sensor, 'warm');
    for (let degrees = 100; degrees < 150; degrees++) await publish(sensor, `${degrees} F`);
    await publish(sensor, timed(0));
    await connect();
    await until(async () => (await status()).untimed?.length === 2 && (await status()).isConnected);

    const { untimed, trouble } = await status();
    expect(untimed.sort((a: any, b: any) => a.count - b.count)).toMatchObject([
      { sensor, cause: 'retained', count: 1, lowest: 65, highest: 65 },
      { sensor, cause: 'waited', count: 50, lowest: 100, highest: 149 },
    ]);
    expect(trouble).toContain('refused (temperature)');
    expect(await stored()).toMatchObject([
      { at: new Date(minute(0)), temperature: 70 },
      { temperature: 65 },
    ]);
    expect(await administrator.get('/alerts')).toContainEqual(
      expect.objectContaining({ title: 'Sensor readings with no time were refused' }),
    );
    await disconnect();
  });

  /** Sends while a link is away, then gives what it takes until a reading with no time counts as new. */
  async function afterOutage(messages: string[]) {
    const plantId = randomUUID();
    const heard = { received: [] as SentReading[], refused: 0, isConnected: false };
    const newLink = () =>
      new BrokerLink(
        plantId,
        { url: broker.url, topic },
        {
          read: async (message) => [message as SentReading],
          receive: async (readings) => heard.received.push(...readings),
          refuseUntimed: async (readings) => (heard.refused += readings.length),
          report: (status) => Object.assign(heard, status),
        },
      );
    const [before, after] = [newLink(), newLink()];
    try {
      await before.open();
      await until(() => heard.isConnected);
      await before.close();
      for (const message of messages) await publish('TC', message);
      await after.open();
      // Each of these is refused or taken after the whole queue.
      const isLive = ({ temperature }: SentReading) => String(temperature) === '80 F';
      await until(async () => {
        if (heard.received.some(isLive)) return true;
        await publish('TC', '80 F');
        await sleep(500);
        return false;
      });
      return { ...heard, received: heard.received.filter((reading) => !isLive(reading)) };
    } finally {
      await Promise.all([before.close(), after.close()]);
    }
  }

  test.each([
    ['drops the newest beyond 1,000', '', 1000],
    ['keeps all with max_queued_messages raised', 'max_queued_messages 100000', 1050],
  ])('its queue %s', async (_name, settings, kept) => {
    await start(settings);
    const { received } = await afterOutage(
      Array.from({ length: 1050 }, (_, count) => timed(count)),
    );
    expect(received).toHaveLength(kept);
    expect(received.at(-1)?.at).toBe(minute(kept - 1));
  });

  test('no queued reading is taken for new when they come one at a time', async () => {
    await start('max_inflight_messages 1');
    const { received, refused } = await afterOutage(Array(100).fill('70 F'));
    expect(received).toEqual([]);
    expect(refused).toBeGreaterThanOrEqual(100);
  });
});
