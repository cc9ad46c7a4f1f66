import { hoursAgo, planPour, unique } from '@castbook/records/test/planning';
import { enter, expect, fill, test, visit } from '../support/fixtures';

/** Synthetic: an unheated bed on a January night, from a logger that states no unit. */
function coldNight() {
  const rows = ['Date Time,Probe'];
  for (let hour = 0; hour <= 18; hour++) {
    const wallClock = new Date(Date.UTC(2025, 0, 14, 15 + hour)).toISOString().slice(0, 16);
    rows.push(`${wallClock.replace('T', ' ')},${62 - hour * 1.5}`);
  }
  return { name: 'bed-2.csv', mimeType: 'text/csv', buffer: Buffer.from(rows.join('\r\n')) };
}

test('an uploaded cure shows its curve, and fails as too cold', async ({ page, plant }) => {
  const { pourId } = await planPour(plant, { pieces: 1 });
  await visit(page, plant.technician, `/pour/curing/?id=${pourId}`);
  await enter(page, 'Record the placing', { Time: '2025-01-14T16:00' });

  await page.getByRole('button', { name: 'Upload a logger file' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('The logger’s export').setInputFiles(coldNight());
  await expect(dialog).toContainText('does not say whether Probe is in °F or °C');
  await fill(dialog, { Unit: '°F' });
  await dialog.getByRole('button', { name: 'Read the file' }).click();
  await expect(dialog.getByRole('img', { name: 'The temperatures in the file' })).toBeVisible();
  await dialog.getByRole('button', { name: 'Add the readings' }).click();

  const cure = page.getByRole('region', { name: 'Cure', exact: true });
  await expect(cure.getByRole('alert')).toContainText('too cold');
  await expect(cure.getByRole('img', { name: 'inside their limits' })).toContainText('Min 50 °F');
  await expect(cure).toContainText('Peak60.5 °F');
  await expect(page.getByText('Cure outside its limits: too cold')).toBeVisible();
});

test('typed and live readings move the curve, and a broken limit rings the bell', async ({
  page,
  plant,
}) => {
  const { pourId } = await planPour(plant, { pieces: 1, mix: { presetTime: undefined } });
  await plant.technician.add(
    'placing',
    { alreadyDone: true },
    { pourId, measuredAt: hoursAgo(0.2) },
  );
  const sensor = unique('TC');
  const sensorIds = [await plant.engineer.add('sensor', { name: sensor })];
  const { token } = await plant.administrator.ok('POST', '/sensor-tokens', {
    name: sensor,
    sensorIds,
  });
  const send = (temperature: string) =>
    plant.technician.send(
      'POST',
      '/sensor-readings',
      { readings: [{ sensor, temperature }] },
      { authorization: `Bearer ${token}` },
    );

  await visit(page, plant.technician, `/pour/curing/?id=${pourId}`);
  const typed = page.getByRole('region', { name: 'Type a reading' });
  await fill(typed, { Temperature: '42' });
  await expect(typed).toContainText('Outside a limit: too cold');
  await fill(typed, { Temperature: '68' });
  await expect(typed).toContainText('Not judged against the limit before initial set');
  await typed.getByRole('button', { name: 'Save reading' }).click();
  const cure = page.getByRole('region', { name: 'Cure', exact: true });
  await expect(cure).toContainText('Peak68 °F');
  await enter(cure, 'Give the time');
  await expect(cure).not.toContainText('initial set is not known');

  await enter(page, 'Assign a live sensor', { Sensor: sensor, Channel: 'Live end' });
  await send('71 F');
  await expect(cure).toContainText('Peak71 °F');
  await send('45 F');
  await page.getByRole('link', { name: /^Alerts: \d+ new/ }).click();
  await expect(page.getByRole('link', { name: /: too cold/ }).first()).toBeVisible();
});
