import { planPour } from '@castbook/records/test/planning';
import { workPour } from '@castbook/records/test/whole-day';
import { enter, expect, fill, test, visit } from '../support/fixtures';
import {
  comeBackAndSend,
  GOOD,
  leaveRange,
  press,
  readStrand,
  sheetToRead,
  SHORT,
  strand,
} from '../support/tablet';

test('a second person confirms a typing slip by PIN, with no Wi-Fi and no engineer', async ({
  page,
  plant,
}) => {
  const { address, pourId } = await sheetToRead(plant);
  await visit(page, plant.administrator, address);
  await press(page, 'Administrator', 'Set my PIN');
  await page.getByLabel('New PIN').fill('2580');
  await press(page, 'Set PIN');
  await expect(page.getByRole('button', { name: 'Lock the tablet' })).toBeVisible();
  await visit(page, plant.technician, address);
  await expect(strand(page, '1: Not read')).toBeVisible();

  await leaveRange(page);
  await readStrand(page, 1, SHORT);
  await press(page, 'Correct the entry');
  await fill(page, { Elongation: GOOD });
  await press(page, 'Save correction', 'Confirm the slip');
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('button', { name: 'Administrator' }).click();
  for (const pin of ['1379', '2580']) {
    await dialog.getByLabel('PIN of Administrator').fill(pin);
    await dialog.getByRole('button', { name: 'Confirm', exact: true }).click();
    if (pin === '1379') await expect(dialog.getByText('This PIN is wrong.')).toBeVisible();
  }
  await expect(page.getByText('On hold')).toBeHidden();
  await readStrand(page, 2);

  await comeBackAndSend(page);
  const file = await plant.engineer.file(pourId);
  const entries = file.records.filter(({ body }) => body.enteredAt);
  expect(entries.map(({ kind, author }) => `${kind} by ${author.name}`)).toEqual([
    'strand-reading by Technician',
    'strand-reading by Technician',
    'slip-confirmation by Administrator',
    'strand-reading by Technician',
  ]);
  const { items } = await plant.engineer.get('/nonconformances?size=500');
  expect(items.filter((each) => each.pourId === pourId)).toMatchObject([{ need: 'nothing' }]);
});

test('an engineer sees what a revision reaches before saving it, and rules on it', async ({
  page,
  plant,
}) => {
  const { pourId, markId, pieceIds } = await planPour(plant);
  await workPour(plant, pourId);
  const certificate = page.getByRole('region', { name: 'Certificate' });
  await visit(page, plant.engineer, `/piece/?id=${pieceIds[0]}`);
  await expect(certificate).toContainText(/Complete.*6,000 psi required.*6,720 psi/);

  await page.goto(`${plant.server.url}/mark/?id=${markId}`);
  await press(page, 'Revise');
  await fill(page, { 'Design strength': '7000', 'Reason for the change': 'Revision B' });
  await page.locator('button[type=submit]').click();
  const touched = page.getByRole('list', { name: 'Cast pieces' }).getByRole('listitem');
  await expect(touched).toHaveText([/Design strength, as revised/, /Design strength, as revised/]);
  await press(page, 'Save the revision');
  await expect(page.getByRole('button', { name: 'Revise', exact: true })).toBeVisible();

  await page.goto(`${plant.server.url}/pour/?id=${pourId}`);
  const results = page.getByRole('list', { name: 'Certificates' }).getByRole('listitem');
  await expect(results).toHaveText([/Not certified/, /Not certified/]);
  await enter(page, 'Rule on the revision', {
    'The piece must meet only': 'What it was cast to',
    Reason: 'Revision B is for span 2.',
  });
  await expect(results).toHaveText([/with exceptions/, /with exceptions/]);
});
