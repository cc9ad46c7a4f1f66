import { writeIfc } from '@castbook/readers/test/write-ifc';
import type { Page } from '@playwright/test';
import { expect } from '../support/fixtures';
import { column } from '../support/ifc-column';
import { card, follow, press } from '../support/screens';
import { picture } from './harness';

function chooseFile(page: Page, name: string, text: string): Promise<void> {
  const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(text) };
  return page.locator('input[type=file]').setInputFiles(file);
}

picture('marks-section', async ({ page, sample, open, save }) => {
  const { markId } = await sample.piece('G1-3');
  await open(`/mark/?id=${markId}`, { role: 'engineer' });
  await press(page, 'Revise');
  await save({ around: card(page, 'Section') });
});

picture('marks-strands', async ({ page, sample, open, save }) => {
  const { markId } = await sample.piece('G1-3');
  await open(`/mark/?id=${markId}`, { role: 'engineer' });
  await press(page, 'Revise');
  await save({ around: card(page, 'Strands'), maxHeight: 705 });
});

picture('designs-model', async ({ page, sample, open, save }) => {
  const { projectId } = await sample.piece('DT1-6');
  await open(`/project/model/?id=${projectId}`, { role: 'engineer', size: 'desktop' });
  const model = writeIfc([column('C1', ['a', 'b'], 6096), column('C2', ['c'], 7315.2)]);
  await chooseFile(page, 'synthetic-garage.ifc', model);
  await save({
    around: [card(page, 'Marks in the model'), card(page, 'What the model does not say')],
  });
});

picture('specifications-limits', async ({ page, sample, open, save }) => {
  const { projectId } = await sample.piece('G1-3');
  await open(`/project/limits/?id=${projectId}`, { role: 'engineer' });
  await page.getByLabel('Search rules').fill('sweep');
  await save({ around: [card(page, 'Overrides'), card(page, 'Camber')], maxHeight: 640 });
});

picture('equipment-jacks', async ({ page, open, save }) => {
  await open('/settings/jacks/', { role: 'engineer', size: 'desktop' });
  await save({ around: [page.getByLabel('Search jacks'), page.getByRole('table')] });
});

picture('equipment-trace', async ({ page, open, save }) => {
  await open('/settings/jacks/', { role: 'engineer' });
  await follow(page, 'Trace');
  await expect(page.getByRole('button', { name: /^Hold all/ })).toBeVisible();
  await save({ around: [page.getByText('Poured from'), page.getByRole('table')], maxHeight: 402 });
});

picture('spreadsheets-preview', async ({ page, open, save }) => {
  await open('/settings/strand-packs/');
  await press(page, 'Import strand packs');
  const rows = [
    'Pack number,Heat,Size,Area (in2)',
    'S-901,H77,0.6 in,0.217',
    'S-902,H78,0.6 in,0.218',
  ];
  await chooseFile(page, 'synthetic-packs.csv', rows.join('\n'));
  await expect(page.getByRole('group', { name: 'The table as it will be stored' })).toBeVisible();
  await save({ around: page.getByRole('dialog') });
});

picture('logger-files-channels', async ({ page, sample, open, save }) => {
  const { pourId } = await sample.piece('G1-3');
  const { records } = await sample.api.get(`/pours/${pourId}`);
  const placing = records.find(({ kind }: { kind: string }) => kind === 'placing');
  const rows = [70, 72, 75, 80, 98, 116, 132, 144, 148, 149, 149, 148, 140, 128].map(
    (degrees, hour) => {
      const time = new Date(Date.parse(placing.measuredAt) + hour * 3_600_000);
      return `${time.toISOString()},${degrees},${95 - hour}`;
    },
  );
  await open(`/pour/curing/?id=${pourId}`);
  await press(page, 'Upload a logger file');
  await chooseFile(page, 'synthetic-cure.csv', ['Time,Midspan °F,Humidity %', ...rows].join('\n'));
  await expect(page.getByRole('img', { name: 'The temperatures in the file' })).toBeVisible();
  await save({ around: page.getByRole('dialog') });
});

picture('trends-strength', async ({ page, open, save }) => {
  await open('/trends/', { role: 'engineer' });
  await save({
    around: [page.getByRole('heading', { level: 1 }), card(page, 'Tests and their moving average')],
  });
});

picture('aggregates-sieve', async ({ page, open, save }) => {
  await open('/lab/aggregates/');
  const sand = page.getByRole('region', { name: /sand/i }).first();
  await press(sand, 'Sieve analysis');
  await page.getByLabel('Dry sample').focus();
  for (const grams of [500, 0, 10, 60, 100, 120, 120, 70]) {
    await page.keyboard.type(String(grams));
    await page.keyboard.press('Enter');
  }
  await page.keyboard.type('20');
  await save({ around: page.getByRole('dialog') });
});

picture('failing-gradings-pours', async ({ page, open, save }) => {
  await open('/nonconformances/', { role: 'engineer' });
  await page.locator('a[href^="/nonconformance/material/"]').first().click();
  const decision = card(page, 'The concrete that was made with it is acceptable');
  await save({ around: [decision, card(page, 'Pours that used Concrete sand')] });
});

picture('batching-weights', async ({ page, open, save }) => {
  await open('/lab/batching/');
  await page.getByLabel('Batch size').fill('4');
  await save({ around: card(page, 'Batch weights') });
});

picture('batch-tickets-list', async ({ page, open, save }) => {
  await open('/lab/batching/');
  await save({ around: card(page, 'Batch tickets'), maxHeight: 480 });
});

picture('instruments-list', async ({ page, open, save }) => {
  await open('/lab/instruments/', { role: 'engineer' });
  await save({ around: card(page, 'Instruments'), maxHeight: 405 });
});

picture('routine-frequencies', async ({ page, open, save }) => {
  await open('/lab/routine/', { role: 'engineer' });
  await save({ around: card(page, 'Tests and checks'), maxHeight: 505 });
});

picture('binder-gaps', async ({ page, open, save }) => {
  await open('/audit/binder/', { role: 'engineer' });
  await expect(page.getByText('Coming due').first()).toBeVisible();
  await save({
    around: [page.getByRole('link', { name: 'PDF and pieces' }), card(page, 'Certifications')],
  });
});

picture('people-list', async ({ page, open, save }) => {
  await open('/settings/people/', { role: 'administrator' });
  await save({ around: [card(page, 'Staff'), card(page, 'Inspectors')] });
});
