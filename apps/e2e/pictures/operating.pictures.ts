import { randomBytes } from 'node:crypto';
import { expect } from '../support/fixtures';
import { card } from '../support/screens';
import { picture } from './harness';

const JPEG_START = Buffer.from('ffd8ffe0', 'hex');

picture('backups-list', async ({ page, sample, open, save }) => {
  const { administrator } = await sample.emptyPlant();
  await administrator.attach(Buffer.concat([JPEG_START, randomBytes(1_200_000)]));
  await open('/settings/backups/', { as: administrator });
  await page.getByRole('button', { name: 'Back up now' }).click();
  await expect(page.getByRole('cell', { name: 'By hand' })).toBeVisible({ timeout: 120_000 });
  await expect(page.getByRole('button', { name: 'Back up now' })).toBeEnabled();
  await save({ around: [page.getByRole('heading', { level: 1 }), card(page, 'On the server')] });
});

picture('operating-storage', async ({ page, sample, open, save }) => {
  const { administrator } = await sample.emptyPlant();
  for (const name of ['Synthetic manual', 'Left unsaved']) {
    const bytes = Buffer.concat([Buffer.from(`%PDF-1.4 ${name}`), Buffer.alloc(400_000)]);
    await administrator.attach(bytes);
  }
  await open('/settings/backups/', { as: administrator });
  await save({ around: card(page, 'Storage') });
});
