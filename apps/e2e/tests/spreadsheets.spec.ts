import fs from 'node:fs/promises';
import { unique } from '@castbook/records/test/planning';
import { expect, test, visit } from '../support/fixtures';

test('strand packs are checked, remapped, imported and exported', async ({ page, plant }) => {
  const pack = unique('PK');
  const sheet = (area: string) => {
    const text = [
      'Tag,Heat no.,Size,Area,Weight (lb),MOE per cert (ksi)',
      `${pack}a,0042,0.6,0.217,6100,28600`,
      `${pack}b,0043,0.6,${area},6150,28400`,
    ].join('\n');
    return { name: 'packs.csv', mimeType: 'text/csv', buffer: Buffer.from(text) };
  };
  await visit(page, plant.technician, '/settings/strand-packs/');
  await page.getByRole('button', { name: 'Import strand packs' }).click();
  const dialog = page.getByRole('dialog');
  const choose = async (area: string) => {
    await dialog.locator('input[type=file]').setInputFiles(sheet(area));
    await dialog.getByLabel('Which column holds "Pack number"?').selectOption({ label: 'Tag' });
    await dialog.getByLabel('In which unit?').selectOption({ label: 'in²' });
    await dialog.getByLabel(/cannot place the column "MOE/).selectOption('Read it as Modulus');
  };

  await choose('-1');
  await expect(
    dialog.getByRole('row', { name: /^3 Area This must be more than zero/ }),
  ).toBeVisible();
  await choose('0.216');
  const stored = dialog.getByRole('group', { name: 'The table as it will be stored' });
  await expect(stored.getByRole('row').last()).toHaveText(/0043.*0\.216 in².*28400 ksi/);
  await expect(dialog.getByRole('button', { name: 'Import 2 packs' })).toBeDisabled();
  await dialog.getByLabel(/^Leave out the column "Weight/).check();
  await dialog.getByRole('button', { name: 'Import 2 packs' }).click();
  await dialog.getByRole('button', { name: 'Done' }).click();

  await page.getByRole('searchbox', { name: 'Search strand packs' }).fill(`${pack}b`);
  await expect(page.getByRole('row', { name: pack })).toHaveCount(1);
  await page.getByRole('button', { name: 'Export' }).click();
  const downloading = page.waitForEvent('download');
  await dialog.getByRole('link', { name: 'CSV' }).click();
  const text = await fs.readFile(await (await downloading).path(), 'utf8');
  expect(text.trim().split('\r\n').slice(1)).toEqual([
    `${pack}b,0043,"0.6 in, Grade 270",0.216,28400,,,,`,
  ]);
});
