import { planPour } from '@castbook/records/test/planning';
import { connectAsync } from 'mqtt';
import { until } from '../../api/test/loopback';
import { startMosquitto } from '../../api/test/mosquitto';
import { card, press } from '../support/screens';
import { picture } from './harness';

picture('live-sensors-assign', async ({ page, sample, open, save }) => {
  const plant = await sample.emptyPlant();
  const { pourId } = await planPour(plant, { pieces: 1 });
  await plant.engineer.add('sensor', { name: 'TC-3' });
  await plant.technician.add('placing', { alreadyDone: true }, { pourId });
  await open(`/pour/curing/?id=${pourId}`, { as: plant.technician });
  await press(page, 'Assign a live sensor');
  const form = page.getByRole('dialog');
  await form.getByLabel('Sensor').first().selectOption({ label: 'TC-3' });
  await form.getByLabel('Channel').fill('Live end');
  await save({ around: form });
});

picture('live-sensors-refused', async ({ page, sample, open, save }) => {
  const { administrator, engineer } = await sample.emptyPlant();
  const broker = await startMosquitto();
  const sender = await connectAsync(broker.url, { username: 'sensor' });
  const settings = { url: broker.url, topic: 'castbook' };
  const connect = async () => {
    await administrator.ok('PUT', '/sensor-broker', settings);
    await until(async () => (await administrator.get('/sensor-broker')).isConnected);
  };
  try {
    await connect();
    await administrator.ok('DELETE', '/sensor-broker');
    for (const [index, name] of ['TC-1', 'TC-2'].entries()) {
      await engineer.add('sensor', { name });
      for (let minute = 0; minute < 45; minute++) {
        const reading = `${104 + 3 * index + minute / 2} F`;
        await sender.publishAsync(`castbook/${name}`, reading, { qos: 1 });
      }
    }
    await connect();
    await open('/settings/live-sensors/', { as: administrator });
    await page.getByRole('cell', { name: '45', exact: true }).nth(1).waitFor();
    await save({ around: card(page, 'Sensors over MQTT') });
  } finally {
    await administrator.ok('DELETE', '/sensor-broker');
    await sender.endAsync();
    await broker.stop();
  }
});
