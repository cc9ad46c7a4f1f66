import { planPour } from '@castbook/records/test/planning';
import { allSent, enter, expect, fill, test, visit } from '../support/fixtures';
import { outboxStatus } from '../support/outbox';
import { comeBackAndSend, leaveRange, press } from '../support/tablet';

test('offline, a gate is provisional and an override needs the server', async ({ page, plant }) => {
  const { pourId } = await planPour(plant);
  await visit(page, plant.engineer, `/pour/pre-pour/?id=${pourId}`);
  await expect(page.getByRole('button', { name: 'Override' })).toBeVisible();
  await leaveRange(page);
  await press(page, 'Override');
  await fill(page.getByRole('dialog'), { Reason: 'The truck is here.' });
  await page.getByRole('dialog').getByRole('button', { name: 'Override' }).click();
  await expect(page.getByText('This needs the server')).toBeVisible();
  await press(page, 'Close');
  await expect(page.getByText('Provisional.')).toBeVisible();

  const at = Date.now();
  await enter(page, 'It is already done');
  await expect(page.getByRole('region', { name: 'Concrete placed' })).toContainText('Provisional.');
  const reconnectedAt = Date.now();
  await comeBackAndSend(page);
  await expect(page.getByText('Provisional.')).toBeHidden();
  const result = (await plant.engineer.file(pourId)).records.find(
    ({ kind }) => kind === 'gate-result',
  )!;
  expect(result.body.data).toMatchObject({ outcome: 'unmet' });
  expect(Date.parse(result.measuredAt)).toBeGreaterThanOrEqual(at);
  expect(Date.parse(result.measuredAt)).toBeLessThanOrEqual(reconnectedAt);
});

test('a milestone whose reply is lost waits, and is recorded once', async ({ page, plant }) => {
  const { pourId } = await planPour(plant);
  await page.route('**/placings', (route) => route.fetch().then(() => route.abort()));
  await visit(page, plant.technician, `/pour/pre-pour/?id=${pourId}`);
  await enter(page, 'It is already done');
  await allSent(page);
  await expect(outboxStatus(page)).toHaveText('All sent');
  const { records } = await plant.engineer.file(pourId);
  expect(records.filter(({ kind }) => kind === 'placing')).toHaveLength(1);
});
