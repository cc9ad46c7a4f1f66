import { fill } from '../support/fixtures';
import { card, follow, press } from '../support/screens';
import { picture } from './harness';

picture('pours-today', async ({ page, open, save }) => {
  await open('/', { size: 'desktop' });
  await save({
    around: [page.getByRole('heading', { level: 1 }), card(page, 'Due')],
    maxHeight: 640,
  });
});

picture('stressing-strand', async ({ page, open, save }) => {
  await open('/');
  await follow(page, 'Next: Stress and read');
  await press(page, 'On target');
  const target = await page.locator('dt:text-is("Elongation") + dd').first().innerText();
  await fill(page, { Elongation: target });
  await save({
    around: [
      page.getByRole('heading', { level: 1 }),
      page.getByText('End view, not to scale'),
      page.getByRole('navigation', { name: 'Steps of the pour' }),
    ],
  });
});

picture('concrete-test', async ({ page, sample, open, save }) => {
  const { pourId } = await sample.piece('G1-13');
  await open(`/pour/concrete/?id=${pourId}`);
  await press(page, 'Test a load');
  const form = page.getByRole('dialog');
  await fill(form, { Slump: '6', 'Air content': '5', 'Concrete temperature': '72' });
  await save({ around: form });
});

picture('concrete-break-room', async ({ page, open, save }) => {
  await open('/break-room/');
  await save({
    around: [page.getByRole('heading', { level: 1 }), card(page, 'Due today')],
    maxHeight: 640,
  });
});

picture('curing-chart', async ({ page, sample, open, save }) => {
  const { pourId } = await sample.piece('DT1-6');
  await open(`/pour/curing/?id=${pourId}`);
  await save({ around: card(page, 'Cure') });
});

picture('curing-times', async ({ page, sample, open, save }) => {
  const { pourId } = await sample.piece('G1-3');
  await open(`/pour/curing/?id=${pourId}`);
  await save({ around: card(page, 'Times') });
});

picture('camber-reading', async ({ page, sample, open, save }) => {
  const { id } = await sample.piece('G1-11');
  await open(`/piece/camber/?id=${id}`);
  await save({ around: card(page, 'Camber') });
});

picture('inspections-dimensions', async ({ page, sample, open, save }) => {
  const { id } = await sample.piece('G1-11');
  await open(`/piece/inspection/?id=${id}`);
  await save({ around: card(page, 'Dimensions'), maxHeight: 700 });
});

picture('inspections-checklist', async ({ page, open, save }) => {
  await open('/');
  await follow(page, 'Next: Stress and read');
  await follow(page, 'Pre-pour');
  await save({ around: card(page, 'Pre-pour checklist') });
});

picture('building-products-grid', async ({ page, sample, open, save }) => {
  const { pourId } = await sample.piece('DT1-19');
  await open(`/pour/inspection/?id=${pourId}`, { size: 'desktop' });
  await save({ around: card(page, 'Measurements'), maxHeight: 520 });
});

picture('shipping-truckload', async ({ page, open, save }) => {
  await open('/truckload/', { size: 'desktop' });
  await page.getByRole('checkbox', { disabled: false }).first().check();
  await save();
});

picture('tablets-outbox', async ({ page, open, save }) => {
  await open('/outbox/');
  await save({ around: [card(page, 'Waiting'), page.getByRole('region', { name: /^On / })] });
});
