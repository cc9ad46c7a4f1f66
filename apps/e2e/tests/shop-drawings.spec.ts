import { planPour } from '@castbook/records/test/planning';
import type { Page } from '@playwright/test';
import { drawingPdf } from '../support/drawing-pdf';
import { expect, fill, test, visit } from '../support/fixtures';
import { cameraPicture, press, readyForTheYard } from '../support/tablet';

test.use({ serviceWorkers: 'allow' });

const RED: [number, number, number] = [255, 0, 0];
const BLUE: [number, number, number] = [0, 0, 255];
const GRAY = [169, 169, 169];

async function attach(page: Page, button: string, file: any, revision: string) {
  await press(page, 'Revise', button);
  await page.getByLabel('Drawing file').setInputFiles(file);
  await expect(page.getByText('A file is attached.')).toBeVisible();
  await fill(page, {
    'Drawing number': 'S-12',
    'Drawing revision': revision,
    'Reason for the change': 'Approved as noted',
  });
  await press(page, 'Save mark');
}

async function expectSheet(page: Page, name: string, color: number[]) {
  const canvas = page.getByRole('img', { name }).locator('canvas');
  const drawn = () =>
    canvas.evaluate((sheet: HTMLCanvasElement) => {
      const { data } = sheet
        .getContext('2d')!
        .getImageData(sheet.width / 4, sheet.height / 2, 1, 1);
      return [...data.slice(0, 3)];
    });
  await expect.poll(drawn).toEqual(color);
}

/** Whether the title, in the sheet's lower right corner, has any ink. */
function hasTitle(page: Page): Promise<boolean> {
  return page.locator('dialog canvas').evaluate((sheet: HTMLCanvasElement) => {
    const { width, height } = sheet;
    const { data } = sheet
      .getContext('2d')!
      .getImageData(width * 0.6, height * 0.92, width * 0.2, height * 0.03);
    return data.some((part) => part < 128);
  });
}

test('a piece opens the drawing that it was cast to, and the revision, with no network', async ({
  page,
  plant,
}) => {
  const { pourId, markId, pieceIds } = await planPour(plant, { pieces: 1, mark: { name: 'G1' } });
  const { url } = plant.server;
  // As on the oldest iPad that the app supports.
  await page.addInitScript(() => delete (ArrayBuffer.prototype as any).transferToFixedLength);
  await visit(page, plant.engineer, `/mark/?id=${markId}`);
  await attach(page, 'Attach a drawing', drawingPdf('S-12 A', [RED, BLUE]), 'A');
  await press(page, 'Drawing');
  await expectSheet(page, 'S-12, revision A, sheet 1', RED);
  expect(await hasTitle(page)).toBe(true);
  await press(page, 'Close');

  await plant.technician.add('placing', { alreadyDone: true }, { pourId });
  await attach(page, 'Replace the drawing', await cameraPicture(page), 'B');
  await press(page, 'Save the revision');
  await expect(page.getByRole('button', { name: 'S-12, revision B' })).toBeVisible();

  await visit(page, plant.technician, `/pour/pre-pour/?id=${pourId}`);
  await expect(page.getByRole('button', { name: 'Drawing of G1' })).toBeVisible();
  await page.goto(`${url}/outbox/`);
  await readyForTheYard(page);
  await expect(page.getByText('Every shop drawing of those pours is on the device')).toBeVisible();
  await page.context().setOffline(true);

  await page.goto(`${url}/piece/?id=${pieceIds[0]}`);
  await press(page, 'Drawing');
  await expectSheet(page, 'S-12, revision A, sheet 1', RED);
  await press(page, 'Next sheet', 'Zoom in');
  await expectSheet(page, 'S-12, revision A, sheet 2', BLUE);

  await page.goto(`${url}/pour/inspection/?id=${pourId}`);
  await press(page, 'Drawing of G1', 'Latest: S-12, revision B');
  await expectSheet(page, 'S-12, revision B, sheet 1', GRAY);
  await expect(page.getByText('attached after the concrete was placed')).toBeVisible();
});
