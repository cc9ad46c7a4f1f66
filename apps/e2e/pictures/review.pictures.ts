import { fill } from '../support/fixtures';
import { card, follow, press } from '../support/screens';
import { picture } from './harness';

picture('nonconformances-list', async ({ page, open, save }) => {
  await open('/nonconformances/', { role: 'engineer' });
  await page.getByText('Needs a decision').last().waitFor();
  const list = page.locator('section').filter({ has: page.getByLabel('Search nonconformances') });
  await save({ around: [page.getByRole('heading', { level: 1 }), list] });
});

picture('nonconformances-decide', async ({ page, sample, open, save }) => {
  const { id } = await sample.piece('G2-3');
  await open(`/piece/?id=${id}`, { role: 'engineer' });
  await follow(page, 'Open NC-');
  await press(page, 'Decide');
  await fill(page.getByRole('dialog'), { Decision: 'Use as is' });
  await save({ around: page.getByRole('dialog') });
});

picture('certificate-exceptions', async ({ page, sample, open, save }) => {
  const { id } = await sample.piece('G1-3');
  await open(`/piece/?id=${id}`);
  await save({ around: card(page, 'Certificate') });
});

picture('reports-pour', async ({ page, sample, open, save }) => {
  const { pourId } = await sample.piece('G1-3');
  await open(`/pour/?id=${pourId}`);
  await press(page, 'Reports');
  await save({ around: page.getByRole('dialog') });
});

picture('inspectors-stamp', async ({ page, sample, open, save }) => {
  const { id } = await sample.piece('G1-3');
  await open(`/piece/shipping/?id=${id}`, { role: 'inspector' });
  await save({ around: card(page, 'Inspector’s stamp') });
});

picture('sample-plant-banner', async ({ page, open, save }) => {
  await open('/projects/', { size: 'desktop' });
  await page.getByRole('link', { name: 'SAMPLE-6' }).waitFor();
  await save({ maxHeight: 640 });
});
