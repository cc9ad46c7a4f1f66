import fs from 'node:fs';
import path from 'node:path';
import { expect, test, visit } from '../support/fixtures';

test('an administrator is warned of a stale backup, and makes one', async ({ page, plant }) => {
  const folder = path.join(plant.server.dataDir, 'backups');
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, 'castbook-2020-06-15T120000Z-nightly.tar.gz'), '');
  const warning = page.getByText('No backup has been made since Jun 15, 2020');

  await visit(page, plant.administrator, '/settings/');
  await expect(warning).toBeVisible();
  await page.getByRole('link', { name: 'See backups' }).click();
  await expect(page.getByRole('cell', { name: 'Nightly', exact: true })).toBeVisible();
  await page.getByRole('button', { name: 'Back up now' }).click();

  await expect(page.getByRole('cell', { name: 'By hand' })).toBeVisible();
  await expect(warning).toBeHidden();
});
