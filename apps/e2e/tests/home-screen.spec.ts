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
});
