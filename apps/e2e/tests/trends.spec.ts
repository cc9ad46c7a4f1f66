import AxeBuilder from '@axe-core/playwright';
import { breakPair } from '@castbook/records/test/cylinders';
import { planPour, unique } from '@castbook/records/test/planning';
import { addJack, cureFor, fivePastPours, pourAgain, pullGang } from '../../api/test/history';
import { expect, test, visit } from '../support/fixtures';

test('a drifting jack is warned of where it is used, and its chart leads to a pour', async ({
  page,
  plant,
}) => {
  const line = await planPour(plant, { pieces: 0 });
  const name = unique('Jack');
  const jackId = await addJack(plant, name);
  const pours = [];
  for (const [index, deviation] of [0.2, -0.3, 0.1, -0.1, 0.3, 1.6, 1.9, 2.2].entries()) {
    pours.push(await pourAgain(plant, line, (9 - index) * 24));
    await pullGang(plant, pours[index], { jackId }, deviation);
  }

  await visit(page, plant.technician, `/pour/stressing/?id=${pours[7].pourId}`);
  const warning = page.getByRole('status').filter({ hasText: `${name} is drifting` });
  await expect(warning).toContainText('+1.9% on its last 3 pours');
  await warning.getByRole('link', { name: 'See the trend' }).click();
  await page.getByRole('button', { name: 'Previous point' }).press('Enter');
  expect(
    (await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa']).analyze()).violations,
  ).toEqual([]);
  await page.getByRole('link', { name: `Pour ${pours[6].name}` }).click();
  await expect(page).toHaveURL(new RegExp(`stressing/\\?id=${pours[6].pourId}`));
});

test("a mix's history gives its statistics, a time to break and a 28-day strength", async ({
  page,
  plant,
}) => {
  const line = await planPour(plant, { pieces: 0, mix: { specifiedStrength: '6000 psi' } });
  await fivePastPours(plant, line);
  const pour = await pourAgain(plant, line, 17);
  await cureFor(plant, pour, 16);

  await visit(page, plant.engineer, `/trends/?mix=${line.mixId}`);
  await expect(page.getByText('7,110 psi').first()).toBeVisible();
  await expect(page.getByText('Not enough history for control charts')).toBeVisible();

  await visit(page, plant.engineer, `/pour/cylinders/?id=${pour.pourId}`);
  await expect(page.getByRole('note', { name: 'Forecast: release strength' })).toContainText(
    'Break now',
  );
  await breakPair(plant.technician, pour.pourId, 'release', pour.at(16), 5000);
  await expect(page.getByRole('note', { name: 'Forecast: 28-day strength' })).toContainText(
    '7,000 psi',
  );
});
