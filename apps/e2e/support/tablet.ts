import { strandReadingKind } from '@castbook/records';
import { GIRDER, hoursAgo, planPour } from '@castbook/records/test/planning';
import { addSheets } from '@castbook/records/test/stressing';
import type { Page } from '@playwright/test';
import type { Staff } from '../../api/test/staff';
import { expect, fill } from './fixtures';
import { allSent } from './outbox';

/** Elongations for the strands of `planPour`. */
export const GOOD = '31 1/4';
export const SHORT = '28';

/** A pour with six strands to read. */
export async function sheetToRead(staff: Staff) {
  const pour = await planPour(staff, { mark: { strands: GIRDER.strands.slice(0, 6) } });
  await addSheets(staff, pour.pourId, {}, hoursAgo(2));
  const readings = async () =>
    (await staff.engineer.file(pour.pourId)).records.filter(
      ({ kind }) => kind === strandReadingKind.name,
    ) as any[];
  return { ...pour, readings, address: `/pour/stressing/?id=${pour.pourId}` };
}

export async function press(page: Page, ...names: string[]) {
  for (const name of names) await page.getByRole('button', { name, exact: true }).click();
}

export function strand(page: Page, name: string) {
  return page.getByRole('button', { name: `Strand ${name}` });
}

export async function typeStrand(page: Page, number: number, elongation = GOOD) {
  await strand(page, `${number}: Not read`).click();
  await press(page, 'On target');
  await fill(page, { Elongation: elongation });
}

/** Reads a strand, and waits until it is shown as saved. */
export async function readStrand(page: Page, number: number, elongation = GOOD) {
  await typeStrand(page, number, elongation);
  await press(page, 'Save and next');
  await expect(strand(page, `${number}: ${elongation === SHORT ? 'Fail' : 'Pass'}`)).toBeVisible();
}

/** Cuts the API off. The app's own files still load, as they would from the service worker. */
export async function leaveRange(page: Page) {
  await page.context().route('**/api/**', (route) => route.abort());
}

export async function comeBack(page: Page) {
  await page.context().unrouteAll();
  await page.evaluate(() => window.dispatchEvent(new Event('online')));
}

export async function comeBackAndSend(page: Page) {
  await comeBack(page);
  await allSent(page);
}

/** The server gets each batch, and the tablet never hears of it. Gives how many were taken. */
export async function loseReplies(page: Page) {
  const lost = { count: 0 };
  await page.context().route('**/api/**', async (route) => {
    const request = route.request();
    if (!request.url().endsWith('/sync')) return route.abort();
    if (request.postDataJSON().entries.length === 0) return route.continue();
    await route.fetch();
    lost.count++;
    await route.abort().catch(() => undefined);
  });
  return lost;
}

/** A 12-megapixel picture, as a camera gives it. */
export async function cameraPicture(page: Page) {
  const url = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 4000, height: 3000 });
    const context = canvas.getContext('2d')!;
    context.fillStyle = 'darkgray';
    context.fillRect(0, 0, 4000, 3000);
    context.lineWidth = 20;
    context.stroke(new Path2D('M400 2800L1500 1700L1900 1600L3300 300'));
    return canvas.toDataURL('image/jpeg');
  });
  return {
    name: 'crack.jpg',
    mimeType: 'image/jpeg',
    buffer: Buffer.from(url.split(',')[1]!, 'base64'),
  };
}

export async function choose(page: Page, button: string, file: any) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, button)]);
  await chooser.setFiles(file);
}

/** On the Outbox page: waits until the app and the open work are on the device. */
export async function readyForTheYard(page: Page) {
  await expect(page.getByText('The app opens without the server.')).toBeVisible({
    timeout: 90_000,
  });
  await expect(page.getByText('The open work is on the device')).toBeVisible({ timeout: 90_000 });
}
