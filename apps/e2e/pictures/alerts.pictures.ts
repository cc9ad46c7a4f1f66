import { planPour } from '@castbook/records/test/planning';
import { card, press } from '../support/screens';
import { picture } from './harness';

picture('alerts-list', async ({ page, sample, open, save }) => {
  const plant = await sample.emptyPlant();
  const { pourId } = await planPour(plant, { pieces: 1 });
  const ago = (minutes: number) => new Date(Date.now() - minutes * 60_000).toISOString();
  await plant.technician.add('placing', { alreadyDone: true }, { pourId, measuredAt: ago(25) });
  const reading = { channel: 'Live end', placement: 'concrete', temperature: '47 F' };
  await plant.technician.add('cure-reading', reading, { pourId });
  await open('/alerts/', { as: plant.engineer });
  await save({
    around: [page.locator('main h1'), page.locator('main ul'), page.locator('main button')],
  });
});

// The form is never saved, so nothing is sent to Microsoft.
picture('alerts-microsoft', async ({ page, sample, open, save }) => {
  await open('/settings/live-sensors/', { as: (await sample.emptyPlant()).administrator });
  await press(card(page, 'Alerts by e-mail'), 'Set up');
  const form = page.getByRole('dialog');
  await form.getByLabel('Mail server').fill('smtp.office365.com');
  await form.getByLabel('Sign in with').selectOption('microsoft');
  await form.getByLabel('Tenant ID').fill('example.onmicrosoft.com');
  await form.getByLabel('Client ID').fill('00000000-0000-0000-0000-000000000000');
  await form.getByLabel('Client secret').fill('an example');
  await form.getByLabel('Sent from').fill('qc@example.com');
  await save({ around: form });
});

picture('alerts-paused', async ({ page, sample, open, save }) => {
  // The reply of a restored plant, without the minutes that a backup and a restore take.
  const mail = {
    host: 'mail.example.com',
    port: 587,
    security: 'starttls',
    from: 'qc@example.com',
  };
  await page.route('**/api/v1/alerts/addresses', (route) =>
    route.fulfill({ json: { mail, isMailPaused: true, undelivered: [] } }),
  );
  await open('/settings/live-sensors/', { as: (await sample.emptyPlant()).administrator });
  await save({ around: card(page, 'Alerts by e-mail') });
});
