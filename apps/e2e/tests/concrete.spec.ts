import { hoursAgo, planPour, unique } from '@castbook/records/test/planning';
import { enter, expect, test, visit } from '../support/fixtures';

test('each mix of a pour is tested in its own way', async ({ page, plant }) => {
  const stockpile = { name: unique('Sand'), grading: 'fine', absorption: '1%' };
  const stockpileId = await plant.engineer.add('stockpile', stockpile);
  await plant.technician.add('moisture-test', { stockpileId, wetMass: '525 g', dryMass: '500 g' });
  const faceMixId = await plant.engineer.add('mix', {
    name: unique('White face'),
    unitWeight: '145 pcf',
    consistency: 'self-consolidating',
    ranges: { slumpFlow: { min: '20 in', max: '28 in' } },
    proportions: {
      volume: '1 yd3',
      cementitiousMaterials: [{ kind: 'cement', weight: '700 lb' }],
      aggregates: [{ stockpileId, weight: '2950 lb' }],
      water: '32 gal',
    },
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

  // The face mix's ticket is compared with its proportions, at the day's 4% of free moisture.
  await page.getByRole('button', { name: 'Add a batch' }).first().click();
  await dialog.getByLabel('Volume').fill('2');
  await dialog
    .getByRole('group', { name: 'Cement: target 1,400 lb' })
    .getByLabel('Weight')
    .fill('1405');
  await dialog.getByRole('group', { name: 'target 6,136 lb' }).getByLabel('Weight').fill('6120');
  await dialog
    .getByRole('group', { name: 'Water: target 35.7 gal' })
    .getByLabel('Water')
    .fill('35.5');
  await dialog.locator('button[type=submit]').click();
  await expect(face.getByRole('listitem').filter({ hasText: /^Aggregate weight/ })).toContainText(
    'Pass',
  );

  await page.goto(`${plant.technician.url}/lab/batching/?mixId=${faceMixId}`);
  await page.getByLabel('Batch size').fill('3');
  await expect(page.getByRole('row', { name: stockpile.name })).toContainText('9,204 lb');
});
