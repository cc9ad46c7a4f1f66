import { makeCylinders } from '@castbook/records/test/cylinders';
import { hoursAgo, planPour, unique } from '@castbook/records/test/planning';
import { enter, expect, test, visit } from '../support/fixtures';
import { comeBackAndSend, leaveRange } from '../support/tablet';

async function placedPour(plant, hours: number, options = {}) {
  const name = unique('C');
  const { pourId } = await planPour(plant, { pour: { name }, ...options });
  const envelope = { pourId, measuredAt: hoursAgo(hours) };
  await plant.technician.add('placing', { alreadyDone: true }, envelope);
  return { pourId, name };
}

test('a technician tests a load, makes cylinders and breaks them', async ({ page, plant }) => {
  const mix = { ranges: { slump: { min: '3 in', max: '7 in' }, air: { min: '4%', max: '8%' } } };
  const { pourId } = await placedPour(plant, 16, { mix });
  await visit(page, plant.technician, `/pour/concrete/?id=${pourId}`);
  await enter(page, 'Test a load', {
    Slump: '9',
    'Air content': '5',
    'The load was': 'Turned away',
  });
  await enter(page, 'Test a load', { Slump: '5 1/2', 'Air content': '5' });
  await expect(page.getByRole('region', { name: 'Load 2' }).locator('header')).toContainText(
    'Pass',
  );

  await page.getByRole('link', { name: 'Make cylinders' }).click();
  await page.getByRole('button', { name: 'Make these cylinders' }).click();
  await page.getByRole('button', { name: 'Break A1' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByLabel('Load', { exact: true })).toBeFocused();
  await expect(dialog).toContainText('Diameter 4" (nominal)');
  await page.keyboard.type('60000');
  await expect(dialog).toContainText('4,770 psi');
  await page.keyboard.press('Enter');

  await expect(dialog).toContainText('Saved A1');
  await expect(dialog.getByLabel('Load', { exact: true })).toBeFocused();
  await page.keyboard.type('50000');
  await expect(dialog).toContainText('Not yet at strength');
  await page.keyboard.press('Enter');
  await expect(dialog).toBeHidden();
  const release = page.getByRole('region', { name: 'Release strength' });
  await expect(release).toContainText('A1, A2: 4,380 psi');

  await page.getByRole('button', { name: /^A2 Release/ }).click();
  await dialog.getByRole('button', { name: 'Correct' }).click();
  const correction = page.getByRole('dialog', { name: /^Correct/ });
  await correction.getByLabel('Load', { exact: true }).fill('59000');
  await correction.getByLabel('Reason for the change').fill('Misread the dial');
  await correction.getByRole('button', { name: 'Save' }).click();
  await expect(release).toContainText('A1, A2: 4,730 psi');
});

test('one set speaks for two beds, each by its own strength, even offline', async ({
  page,
  plant,
}) => {
  const maker = await planPour(plant, { pour: { name: unique('C') } });
  const mark = { releaseStrength: '5000 psi' };
  const user = await planPour(plant, { mark, pour: { mixId: maker.mixId } });
  const measuredAt = hoursAgo(16);
  for (const { pourId } of [maker, user]) {
    await plant.technician.add('placing', { alreadyDone: true }, { pourId, measuredAt });
  }
  await makeCylinders(plant.technician, maker.pourId, measuredAt);
  await visit(page, plant.technician, `/pour/cylinders/?id=${user.pourId}`);
  await page.getByRole('button', { name: /^Use set A of pour/ }).click();
  await expect(page.getByRole('region', { name: 'Shared set A' })).toContainText('with pour C-');

  await leaveRange(page);
  await page.getByRole('button', { name: 'Break A1' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByLabel('Load', { exact: true })).toBeFocused();
  await page.keyboard.type('60000');
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText('Saved A1');
  await expect(dialog.getByLabel('Load', { exact: true })).toBeFocused();
  await page.keyboard.type('60000');
  await expect(dialog).toContainText(/Pass.*For pour P-.*Not yet at strength/);
  await page.keyboard.press('Enter');
  const release = page.getByRole('region', { name: 'Release strength' });
  await expect(release).toContainText(/A1, A2: 4,770 psi.*Not yet at strength/);

  await comeBackAndSend(page);
  const file = await plant.technician.file(user.pourId);
  expect(file.records.filter(({ kind }) => kind === 'cylinder-break')).toHaveLength(2);
  await expect(release.getByRole('listitem').filter({ hasText: 'A1, A2' })).toHaveCount(1);
});

test('the break room goes from one cylinder to the next', async ({ page, plant }) => {
  const { pourId, name } = await placedPour(plant, 28 * 24);
  const groups = [
    { use: 'design', count: 2, cure: 'standard' },
    { use: 'design', count: 1, cure: 'standard', age: '7 d' },
  ];
  const setId = await makeCylinders(plant.technician, pourId, undefined, { groups });
  await visit(page, plant.technician, '/break-room/');
  await page.getByLabel('Search by pour').fill(name);
  await expect(page.getByRole('region', { name: 'Overdue' })).toContainText('A3: 7 days');
  await page.getByRole('region', { name: 'Due today' }).getByText(`${name} · Break A1`).click();

  for (const label of ['A1', 'A2', 'A3']) {
    const dialog = page.getByRole('dialog', { name: `Cylinder ${label} of pour ${name}` });
    await expect(dialog.getByLabel('Load', { exact: true })).toBeFocused();
    await page.keyboard.type('80000');
    await dialog.getByRole('button', { name: 'Save' }).click();
  }
  await expect(page.getByText('No cylinder is waiting')).toBeVisible();

  await page.goto(`${plant.technician.url}/pour/cylinders/?id=${pourId}&set=${setId}&cylinder=2`);
  await expect(page.getByRole('dialog', { name: /^Cylinder A2/ })).toContainText('6,370 psi');
});
