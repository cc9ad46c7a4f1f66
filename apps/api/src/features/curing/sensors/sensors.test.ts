import { LIVE_LIMITS } from '@castbook/contracts';
import { cureCurvesOf, cureLogKind, cureVerdictOf, nonconformancesOf } from '@castbook/records';
import { planPour, unique } from '@castbook/records/test/planning';
import { Aedes } from 'aedes';
import { connectAsync } from 'mqtt';
import { createHmac } from 'node:crypto';
import http from 'node:http';
import net from 'node:net';
import { text } from 'node:stream/consumers';
import { Client } from '../../../../test/client';
import { listen, until } from '../../../../test/loopback';
import { startMailServer } from '../../../../test/mail-server';
import { hire } from '../../../../test/staff';
import { useTestPlant } from '../../../../test/test-plant';
import { Secrets } from '../../../platform/secrets';
import { startServer } from '../../../start-server';
import { Alerts } from '../../alerts/alerts';
import { CureWatch } from './cure-watch';

const plant = useTestPlant();

const NOW = Date.now();
const ago = (minutes: number) => new Date(NOW - minutes * 60_000).toISOString();

/** A pour placed some minutes ago, with one live sensor and its token. */
async function liveCure(placed: number) {
  const { pourId } = await planPour(plant, { pieces: 1 });
  const sensor = unique('TC');
  const sensorId = await plant.engineer.add('sensor', { name: sensor });
  await plant.technician.add('placing', { alreadyDone: true }, { pourId, measuredAt: ago(placed) });
  await plant.technician.add(
    'live-sensor',
    { sensorId, channel: 'Live end', placement: 'concrete' },
    { pourId },
  );
  const { id, token } = await plant.administrator.ok('POST', '/sensor-tokens', {
    name: 'Gateway',
    sensorIds: [sensorId],
  });
  const post = (readings: object[]) =>
    new Client(plant.server.url).send(
      'POST',
      '/sensor-readings',
      { readings },
      { authorization: `Bearer ${token}` },
    );
  return {
    ...{ pourId, sensor, sensorId, tokenId: id, post },
    send: (...readings: [number, number][]) =>
      post(
        readings.map(([minutes, value]) => ({
          sensor,
          at: ago(minutes),
          temperature: `${value} F`,
        })),
      ),
    file: () => plant.technician.file(pourId),
    waiting: async () =>
      (await plant.technician.get(`/pours/${pourId}/live-readings`)).unsealed[0]?.readings.values ??
      [],
    alerts: async () => {
      const all = await plant.technician.get('/alerts');
      return all
        .filter(({ href }: any) => href.endsWith(pourId))
        .map(({ title }: any) => title.split(': ')[1]);
    },
  };
}

describe('readings over HTTP', () => {
  test('may be late, repeated and out of order, and are sealed before a release is judged', async () => {
    const cure = await liveCure(90);
    expect((await cure.send([10, 74], [50, 72], [200, 30])).body).toEqual({
      stored: 3,
      repeated: 0,
    });
    expect((await cure.send([90, 70], [50, 72])).body).toEqual({ stored: 1, repeated: 1 });
    expect(await cure.waiting()).toEqual([70, 72, 74]);
    expect((await cure.file()).current(cureLogKind)).toHaveLength(0);

    await plant.technician.add('release', { alreadyDone: true }, { pourId: cure.pourId });
    expect(cureVerdictOf(await cure.file())!.body.judgement!.verdict).toBe('pass');
    await cure.send([30, 73], [10, 74]);
    expect(
      [...cureCurvesOf(await cure.file())!.curves[0].readings].map(([, value]) => value),
    ).toEqual([70, 72, 73, 74]);
    expect(await cure.waiting()).toEqual([]);
  });

  test('keep a time that has another name, and are refused if it is not understood', async () => {
    const { post, sensor, waiting } = await liveCure(90);
    const reading = (time: string, value: number) => ({ sensor, time, temperature: `${value} F` });
    const refused = await post([reading(ago(5), 75), reading('5:10 PM', 76)]);
    expect(refused.body.error.field).toBe('readings.1.time');
    await post([reading(ago(10), 70), reading(ago(50), 74)]);
    expect(await waiting()).toEqual([74, 70]);
  });

  test('are sealed in a batch once they have waited, and a silence gives one alert', async () => {
    const cure = await liveCure(90);
    await cure.send([90, 70], [45, 71]);
    await plant.database.sensorReading.updateMany({
      where: { sensorId: cure.sensorId },
      data: { receivedAt: ago(45) },
    });
    await plant.server.app.get(CureWatch).sweep();
    await plant.server.app.get(CureWatch).sweep();
    expect((await cure.file()).current(cureLogKind)).toHaveLength(1);
    expect(await cure.alerts()).toEqual(['Live end is silent']);
  });

  test('warn of a limit ahead, then give one alert and one nonconformance for the excursion', async () => {
    const cure = await liveCure(25);
    await cure.send([25, 60], [10, 53]);
    expect(await cure.alerts()).toEqual(['heading for a limit (too cold)']);
    await cure.send([3, 49]);
    expect(cureVerdictOf(await cure.file())!.body.judgement!.verdict).toBe('fail');
    await cure.send([2, 48]);
    await cure.send([1, 47]);
    await plant.technician.add('release', { alreadyDone: true }, { pourId: cure.pourId });

    expect(await cure.alerts()).toEqual(['too cold', 'heading for a limit (too cold)']);
    expect(
      nonconformancesOf(await cure.file()).filter(({ topic }) => topic === 'cure-verdict'),
    ).toHaveLength(1);
  });

  test('need a token that names the sensor, is within its limits and is not revoked', async () => {
    const [cure, other] = [await liveCure(5), await liveCure(5)];
    const reading = { sensor: cure.sensor, temperature: '70 F' };
    expect(
      (await plant.technician.send('POST', '/sensor-readings', { readings: [reading] })).status,
    ).toBe(401);
    expect((await other.post([reading])).body.error.field).toBe('readings.0.sensor');
    expect((await cure.send([1, 70], [-60, 70])).body.error.field).toBe('readings.1.at');
    expect((await cure.post([{ ...reading, temperature: '70' }])).body.error.field).toBe(
      'readings.0.temperature',
    );
    expect(
      (await cure.post(Array(LIVE_LIMITS.readingsPerRequest + 1).fill(reading))).body.error.field,
    ).toBe('readings');
    expect(await cure.waiting()).toEqual([]);

    const spent = { requestsInMinute: LIVE_LIMITS.requestsPerMinute, lastUsedAt: ago(-10) };
    await plant.database.sensorToken.update({ where: { id: cure.tokenId }, data: spent });
    expect((await cure.post([reading])).status).toBe(429);
    await plant.administrator.ok('DELETE', `/sensor-tokens/${cure.tokenId}`);
    expect((await cure.post([reading])).status).toBe(401);

    const { paths } = await plant.technician.get('/api/openapi.json');
    expect(paths['/api/v1/sensor-readings'].post.security).toEqual([{ ownToken: [] }]);
  });
});

test('readings over MQTT arrive once with two servers, also those sent while Castbook was away', async () => {
  const broker = await Aedes.createBroker();
  const server = net.createServer(broker.handle);
  const settings = { url: `mqtt://127.0.0.1:${await listen(server)}`, topic: 'plant/cure' };
  const second = await startServer(plant.options);
  const sensor = await connectAsync(settings.url);
  try {
    const cure = await liveCure(20);
    const publish = (message: string) =>
      sensor.publishAsync(`plant/cure/${cure.sensor}`, message, { qos: 1 });
    const status = () => plant.administrator.get('/sensor-broker');
    await plant.administrator.ok('PUT', '/sensor-broker', settings);
    await until(async () => (await status()).isConnected);

    await publish('warm');
    await publish(JSON.stringify({ timestamp: Date.parse(ago(20)), temperature: '20 C' }));
    await until(async () => (await cure.waiting()).length === 1);
    await until(async () => (await status()).trouble?.includes('refused (temperature)'));

    await plant.administrator.ok('DELETE', '/sensor-broker');
    await until(() => broker.connectedClients === 1);
    await publish(JSON.stringify({ at: ago(1), temperature: '69 F' }));
    await publish('99 F');
    await plant.administrator.ok('PUT', '/sensor-broker', settings);
    await until(async () => (await status()).untimed);
    expect(await cure.waiting()).toEqual([68, 69]);

    const mapping = { gateway: 'json', unit: 'F', probes: [{ field: 'temperature' }] };
    await plant.administrator.ok('PUT', '/sensor-gateway', mapping);
    await publish(JSON.stringify({ time: ago(10), temperature: 68.5 }));
    await until(async () => (await cure.waiting()).includes(68.5));

    // As a restore leaves it.
    await plant.database.sensorBroker.updateMany({ data: { isPaused: true } });
    await until(() => broker.connectedClients === 1);
    await publish(JSON.stringify({ at: ago(0), temperature: '70 F' }));
    expect(await status()).toMatchObject({ isPaused: true });
    await plant.administrator.ok('POST', '/sensor-broker/resume');
    await until(async () => (await cure.waiting()).length === 4);
  } finally {
    await plant.administrator.ok('DELETE', '/sensor-broker');
    await Promise.all([sensor.endAsync(), second.close()]);
    broker.close();
    server.close();
  }
});

test('passwords are encrypted, also those of an earlier release, and paused mail gets no alert', async () => {
  const { administrator, database } = plant;
  const { id: plantId } = await database.plant.findFirstOrThrow();
  const mail = { host: '127.0.0.1', port: 1, security: 'none', from: 'qc@example.com' };
  const settings = { ...mail, to: ['qc@example.com'], password: 'in clear' };
  await database.alertRoute.create({ data: { plantId, way: 'mail', settings, isPaused: true } });
  await database.sensorBroker.create({ data: { plantId, settings, isPaused: true } });
  try {
    await (await startServer(plant.options)).close();
    const { secret } = await administrator.ok('PUT', '/alerts/webhook', { url: plant.server.url });
    const rows = [
      ...(await database.alertRoute.findMany()),
      ...(await database.sensorBroker.findMany()),
    ];
    expect(JSON.stringify(rows)).not.toMatch(new RegExp(`in clear|${secret}`));
    const secrets = plant.server.app.get(Secrets);
    const kept = rows.map(({ settings }: any) =>
      secrets.decrypt(settings.password ?? settings.secret),
    );
    expect(kept.sort()).toEqual([secret, 'in clear', 'in clear'].sort());

    await administrator.ok('DELETE', '/alerts/webhook');
    await administrator.ok('POST', '/alerts/test');
    expect(await database.alertDelivery.count()).toBe(0);
    expect(await administrator.get('/alerts/addresses')).toMatchObject({ isMailPaused: true });
    await administrator.ok('POST', '/alerts/mail/resume');
    expect(await administrator.get('/alerts/addresses')).not.toHaveProperty('isMailPaused');
  } finally {
    await Promise.all([database.alertRoute.deleteMany(), database.sensorBroker.deleteMany()]);
    await database.alert.deleteMany({ where: { title: 'Test alert' } });
  }
});

test('an alert goes to its roles, by e-mail and by a signed webhook that is retried', async () => {
  const { administrator, technician, engineer, database } = plant;
  expect(await administrator.get('/alerts/addresses')).toEqual({ undelivered: [] });
  const mail = await startMailServer();
  const calls: { headers: any; body: string }[] = [];
  const hook = http.createServer(async (request, response) => {
    calls.push({ headers: request.headers, body: await text(request) });
    response.writeHead(calls.length === 1 ? 503 : 204).end();
  });
  try {
    const url = `http://127.0.0.1:${await listen(hook)}/alerts`;
    expect((await engineer.send('PUT', '/alerts/webhook', { url })).status).toBe(403);
    const { secret } = await administrator.ok('PUT', '/alerts/webhook', { url });
    const server = { host: '127.0.0.1', port: mail.port, security: 'none', from: 'qc@example.com' };
    await administrator.ok('PUT', '/alerts/mail', { ...server, password: 'hidden' });
    expect(await administrator.get('/alerts/addresses')).toEqual({
      mail: server,
      webhook: { url },
      undelivered: [],
    });
    await hire(administrator, 'engineer', {
      name: 'Night engineer',
      login: 'engineer@example.com',
    });

    const alerts = plant.server.app.get(Alerts);
    const { id: plantId } = await database.plant.findFirstOrThrow();
    const alert = {
      plantId,
      key: 'one',
      title: 'Look at this',
      detail: ['Soon.'],
      href: '/',
      roles: ['engineer' as const],
    };
    const undone = database.$transaction(async (db) => {
      await alerts.raise({ ...alert, key: 'undone', title: 'Never' }, db);
      throw new Error('Rolled back');
    });
    await expect(undone).rejects.toThrow('Rolled back');
    await alerts.raise(alert);
    await alerts.raise(alert);
    await until(() => calls.length === 2 && mail.messages.length === 1);

    expect(mail.greetings).toEqual([expect.stringMatching(/^EHLO [\w-]+(\.[\w-]+)+$/)]);
    expect(mail.messages).toEqual([
      { to: 'engineer@example.com', text: expect.stringContaining('Subject: Look at this') },
    ]);
    const { headers, body } = calls[1];
    expect(body).toBe(calls[0].body);
    expect(JSON.parse(body)).toMatchObject({ title: 'Look at this', detail: 'Soon.' });
    const signature = createHmac('sha256', secret).update(
      `${headers['x-castbook-timestamp']}.${body}`,
    );
    expect(headers['x-castbook-signature']).toBe(`sha256=${signature.digest('hex')}`);

    const [shown] = await engineer.get('/alerts');
    expect(shown).toMatchObject({ title: 'Look at this', isNew: true });
    await engineer.ok('POST', '/alerts/seen', { ids: [shown.id] });
    expect((await engineer.get('/alerts'))[0].isNew).toBe(false);
    expect(await technician.get('/alerts')).not.toContainEqual(
      expect.objectContaining({ id: shown.id }),
    );
  } finally {
    mail.close();
    hook.close();
  }
});
