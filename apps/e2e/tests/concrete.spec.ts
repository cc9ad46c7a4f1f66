import { hoursAgo, planPour, unique } from '@castbook/records/test/planning';
import { enter, expect, test, visit } from '../support/fixtures';

test('each mix of a pour is tested in its own way', async ({ page, plant }) => {
  const faceMixId = await plant.engineer.add('mix', {
    name: unique('White face'),
    unitWeight: '145 pcf',
    consistency: 'self-consolidating',
    ranges: { slumpFlow: { min: '20 in', max: '28 in' } },
  });
  const mix = { consistency: 'zero-slump', ranges: undefined };
  const { pourId } = await planPour(plant, { pieces: 1, mix, pour: { faceMixId } });
  await plant.technician.add('placing', { alreadyDone: true }, { pourId, measuredAt: hoursAgo(1) });
  await visit(page, plant.technician, `/pour/concrete/?id=${pourId}`);

  await enter(page, 'Test the face mix', {
    'Slump flow': '24',
    'Visual stability index': '0',
    'J-ring flow': '23',
  });
  const face = page.getByRole('region', { name: /^Load 1: White face/ });
  await expect(face.getByRole('listitem').filter({ hasText: /^J-ring difference/ })).toContainText(
    'Not judged',
  );

  await page.getByRole('button', { name: 'Test the back-up mix' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Concrete temperature').fill('72');
  await expect(dialog.getByLabel('Slump')).toHaveCount(0);
  await dialog.locator('button[type=submit]').click();
  await expect(page.getByRole('region', { name: /^Load 2/ }).locator('header')).toContainText(
    'Pass',
  );
});
