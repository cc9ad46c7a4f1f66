import { unique } from '@castbook/records/test/planning';
import { Client } from '../../api/test/client';
import { expect, fill, test, visit } from '../support/fixtures';
import { card, press } from '../support/screens';

test("an administrator tries a mapping on a gateway's live message", async ({ page, plant }) => {
  const deviceName = unique('bed');
  const sensorId = await plant.engineer.add('sensor', { name: deviceName });
  const wanted = { name: 'LoRaWAN', sensorIds: [sensorId] };
  const { token } = await plant.administrator.ok('POST', '/sensor-tokens', wanted);
  const uplink = { time: new Date().toISOString(), deviceInfo: { deviceName }, object: { T1: 20 } };
  const post = () =>
    new Client(plant.server.url).send('POST', '/gateway-messages?event=up', uplink, {
      authorization: `Bearer ${token}`,
    });
  expect((await post()).body.error.message).toContain("set up the gateway's messages");

  await visit(page, plant.administrator, '/settings/live-sensors/');
  await press(card(page, 'Gateway messages'), 'Set up');
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('"T1": 20');
  await fill(dialog, {
    'Messages come from': 'ChirpStack',
    'Temperatures are in': '°C',
    'Field with its temperature': 'T2',
  });
  await expect(dialog).toContainText("none of the probes' fields");
  await fill(dialog, { 'Field with its temperature': 'T1' });
  await expect(dialog).toContainText(`Sensor “${deviceName}” reads 68`);
  await press(dialog, 'Save');
  await expect(dialog).toBeHidden();
  expect((await post()).body).toEqual({ stored: 1, repeated: 0 });
});
