import { planPour } from '@castbook/records/test/planning';
import { expect, test, visit } from '../support/fixtures';
import { press } from '../support/screens';

test("in an iPad's home-screen app, a file goes to the share sheet", async ({ page, plant }) => {
  const shared: string[] = [];
  await page.exposeFunction('noteShared', (what: string) => shared.push(what));
  // Chromium on Linux has no share sheet.
  await page.addInitScript(() => {
    const share = async ({ files: [file] }) =>
      (window as any).noteShared(`${file.name} ${await file.slice(0, 4).text()}`);
    Object.assign(navigator, { standalone: true, share });
  });
  const { pieceIds } = await planPour(plant);
  const { name } = await plant.technician.get(`/pieces/${pieceIds[0]}`);

  await visit(page, plant.technician, `/piece/?id=${pieceIds[0]}`);
  await press(page, 'Reports');
  await page.getByRole('link', { name: 'Packet and certificate' }).click();
  await press(page, 'Save, print or share');
  await expect(page.getByRole('dialog', { name: 'Save the file' })).toBeHidden();
  expect(shared).toEqual([`${name} Piece packet.pdf %PDF`]);

  const document = await plant.engineer.attach(Buffer.from('%PDF-1.4 synthetic'));
  const manual = { name: 'Shared manual', revision: 'A', effectiveOn: '2020-01-01', document };
  await plant.engineer.add('qc-manual', manual);
  await visit(page, plant.technician, '/settings/qc-manuals/');
  const open = page.getByRole('row', { name: manual.name }).getByRole('link', { name: 'Open' });
  await open.click();
  await press(page, 'Save, print or share');
  await expect.poll(() => shared[1]).toBe('Shared manual.pdf %PDF');
  expect(page.context().pages()).toHaveLength(1);

  await page.route('**/attachments/*', (route) => route.fulfill({ body: 'Guest Wi-Fi' }));
  await open.click();
  await expect(page.getByRole('dialog')).toContainText('The server cannot be reached.');
});

test('only a browser that is too old is told so', async ({ page, plant }) => {
  const warning = page.getByText('This browser is too old for Castbook');
  await visit(page, plant.technician, '/');
  await expect(page.getByRole('heading', { name: 'Today' })).toBeVisible();
  await expect(warning).toBeHidden();

  await page.addInitScript(() => delete (CSS as any).registerProperty);
  await page.reload();
  await expect(warning).toBeVisible();
});
