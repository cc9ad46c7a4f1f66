import { addSand, GOOD_SAND } from '@castbook/records/test/gradings';
import { hoursAgo, planPour } from '@castbook/records/test/planning';
import type { Page } from '@playwright/test';
import fs from 'node:fs/promises';
import writeXlsxFile from 'write-excel-file/node';
import { pagesOf } from '../../api/test/pdf';
import { setUpPlant } from '../../api/test/staff';
import { allSent, enter, expect, fill, test, visit } from '../support/fixtures';
import { card, press } from '../support/screens';

/** A synthetic export. Its tickets give no moisture, and the second is short of cement. */
async function dayOfTickets(sand: string) {
  const headings = ['Ticket', 'Timestamp', 'Mix', 'Volume (yd3)', 'Cement target (lb)'];
  const rows = [
    [...headings, 'Cement actual (lb)', `${sand} actual (lb)`, 'Water actual (gal)'],
    ['4127', hoursAgo(0.3), 'Gray 7000', 2, 1400, 1405, 6340, 35],
    ['4128', hoursAgo(0.1), 'Gray 7000', 2, 1400, 1330, 6340, 35],
  ];
  const buffer = await writeXlsxFile(rows).toBuffer();
  return { name: 'tickets.xlsx', mimeType: 'application/octet-stream', buffer };
}

async function textOfPdf(page: Page, link: string) {
  const downloading = page.waitForEvent('download', { timeout: 60_000 });
  await page.getByRole('link', { name: link, exact: true }).click();
  const pdf = await fs.readFile(await (await downloading).path());
  return (await pagesOf(pdf)).join(' ');
}

test("a sieve analysis and a day's tickets reach a piece's packet and the binder", async ({
  page,
  emptyServer,
}) => {
  const plant = await setUpPlant(emptyServer.setupLink);
  const sand = await addSand(plant);
  const { pourId, pieceIds } = await planPour(plant, { mix: { name: 'Gray 7000', ...sand.mix } });
  const piece = await plant.technician.get(`/pieces/${pieceIds[0]}`);
  const dialog = page.getByRole('dialog');

  await visit(page, plant.technician, '/lab/aggregates/');
  const stockpile = card(page, sand.name);
  await press(stockpile, 'Sieve analysis');
  await fill(dialog, { 'Dry sample': '' });
  for (const grams of [500, ...GOOD_SAND]) {
    await page.keyboard.type(String(grams));
    await page.keyboard.press('Enter');
  }
  await expect(dialog).toBeHidden();
  await enter(stockpile, 'Moisture test', { 'Wet sample': '525', 'Dry sample': '500' });
  await expect(stockpile).toContainText('4% free');
  await allSent(page);
  await plant.technician.add('placing', { alreadyDone: true }, { pourId });

  await page.getByRole('link', { name: 'Batching' }).click();
  await page.getByRole('button', { name: 'Import batch tickets' }).click();
  await dialog.locator('input[type=file]').setInputFiles(await dayOfTickets(sand.name));
  await expect(dialog).toContainText(`${sand.name} takes 4% free moisture from its test`);
  await press(dialog, 'Import 2 tickets');
  await press(dialog, 'Done');
  await expect(page.getByRole('row', { name: /^4127.*load 1/ })).toContainText('Pass');
  await expect(page.getByRole('row', { name: /^4128.*load 2/ })).toContainText('Fail');

  await page.goto(`${plant.technician.url}/audit/binder/`);
  await expect(page.getByText(/^Not ready/)).toBeVisible();
  await expect(page.getByText(/Batch ticket outside its limits/)).toBeVisible();
  const binder = await textOfPdf(page, 'Get the PDF');
  for (const words of [sand.name, '4127', '4128', piece.name, 'does not follow PCI']) {
    expect(binder).toContain(words);
  }

  await page.getByRole('searchbox', { name: 'Piece number' }).fill(piece.name);
  await page.getByRole('link', { name: piece.name, exact: true }).click();
  await expect(card(page, 'Aggregates')).toContainText('fineness modulus 2.83');
  await expect(card(page, 'Batch tickets')).toContainText(/Ticket 4128.*Fail/);
  const packet = await textOfPdf(page, 'Packet');
  for (const words of [sand.name, '4127', 'Batch ticket outside its limits']) {
    expect(packet).toContain(words);
  }
});
