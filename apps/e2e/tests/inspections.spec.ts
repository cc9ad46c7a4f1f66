import { hoursAgo, planPour, unique } from '@castbook/records/test/planning';
import type { Locator } from '@playwright/test';
import { expect, fill, test, visit } from '../support/fixtures';

const press = (scope: Locator, name: string) =>
  scope.getByRole('button', { name, exact: true }).click();

test('a line is checked in one round, and a fault is fixed and checked again', async ({
  page,
  plant,
}) => {
  const name = unique('G');
  const { pourId } = await planPour(plant, { pieces: 3, mark: { name } });
  await visit(page, plant.technician, `/pour/pre-pour/?id=${pourId}`);
  const card = page.getByRole('region', { name: 'Pre-pour checklist' });
  await expect(card.getByText('0 of 7 answered')).toBeVisible();
  for (const ok of await card.getByRole('button', { name: 'OK', exact: true }).all())
    await ok.click();

  const forms = card.getByRole('group', { name: /^Forms are clean/ });
  await press(forms, 'Fault');
  await press(card, 'Save for 3 pieces');
  await expect(card.getByText('Say which pieces have the fault.')).toBeVisible();
  await press(forms, `${name}.2`);
  await forms.getByLabel('What is wrong').fill('Side form loose');
  await press(card, 'Save for 3 pieces');

  await expect(card.getByText(`Fault on ${name}.2: Side form loose`)).toBeVisible();
  await expect(page.getByText(/Fix and check again: Forms are clean/)).toBeVisible();
  await press(card, 'OK');
  await press(card, `Save for ${name}.2`);
  await expect(card.locator('header').getByText('Pass')).toBeVisible();
});

test('a piece is measured with its verdict as typed, and a crack is tapped', async ({
  page,
  plant,
}) => {
  const { pourId, pieceIds } = await planPour(plant, { project: { agencies: ['wsdot-2026'] } });
  await plant.technician.add(
    'placing',
    { alreadyDone: true },
    { pourId, measuredAt: hoursAgo(20) },
  );
  await visit(page, plant.technician, `/piece/inspection/?id=${pieceIds[0]}`);

  const length = page.getByRole('group', { name: 'Length', exact: true });
  await expect(length).toContainText(`60'-0"`);
  await fill(length, { Measured: '60.1' });
  await expect(length.getByText('Fail')).toBeVisible();
  await fill(length, { Measured: `60'-1/2"` });
  await press(length, 'Save');
  await expect(length.getByRole('button', { name: 'Again' })).toBeVisible();
  await expect(length.getByText('Pass')).toBeVisible();

  await page.getByRole('img', { name: 'The piece from the side' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByLabel('From the marked end')).toHaveValue(/^(29|30)'/);
  await fill(dialog, { Defect: 'Crack', Face: 'Left side', Length: '14', Width: '0.008' });
  await expect(dialog).toContainText('This opens a nonconformance');
  await press(dialog, 'Save');
  const defects = page.getByRole('region', { name: 'Cracks, spalls and honeycomb' });
  await expect(defects.getByRole('link', { name: /^NC-/ })).toBeVisible();

  await page.getByRole('link', { name: 'Erection' }).click();
  const plan = page.getByRole('group', { name: 'Plan location from the grid' });
  await press(plan, 'Measure');
  await fill(plan, { 'On the drawings': '0', Measured: '-1/2' });
  await press(plan, 'Save');
  await expect(plan.getByRole('button', { name: 'Correct' })).toBeVisible();
});

test('an engineer makes a built-in checklist their own', async ({ page, plant }) => {
  await visit(page, plant.engineer, '/settings/checklists/');
  await press(page.getByRole('region', { name: 'Built-in post-pour' }), 'Copy to edit');
  const dialog = page.getByRole('dialog');
  const name = unique('Stairs');
  await press(dialog, 'Add product');
  await fill(dialog, { Name: name, Product: 'Stair unit' });
  await press(dialog, 'Save');
  await expect(page.getByRole('row', { name })).toContainText('Stair unit');
});

test('a plate is listed on the mark, drawn on the panel and measured', async ({ page, plant }) => {
  const section = { shape: 'rectangle', width: '96 in', depth: '6 in' };
  const mark = { product: 'wall-panel', section, length: '20 ft', strands: [] };
  const { pourId, markId, pieceIds } = await planPour(plant, { pieces: 1, mark });
  await visit(page, plant.engineer, `/mark/?id=${markId}`);
  await page.getByRole('button', { name: 'Edit what to inspect' }).click();
  const form = page.getByRole('region', { name: 'What to inspect' });
  await press(form, 'Add feature');
  await fill(form, { Name: 'P1', Kind: 'Plate', 'From the marked end': `2'-0"` });
  await fill(form, { 'Reason for the change': 'From the shop drawing' });
  await press(form, 'Save mark');
  await expect(page.getByText('24" from the marked end')).toBeVisible();

  await plant.technician.add('placing', { alreadyDone: true }, { pourId });
  await visit(page, plant.engineer, `/piece/inspection/?id=${pieceIds[0]}`);
  const plate = page.getByRole('group', { name: 'Plate position: P1, along' });
  await fill(plate, { Measured: '24 1/2' });
  await press(plate, 'Save');
  await expect(page.getByRole('img', { name: 'Top, as cast, with P1' })).toContainText('P1 ✓');
});
