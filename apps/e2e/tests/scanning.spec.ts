import { makeCylinders } from '@castbook/records/test/cylinders';
import { hoursAgo, planPour, unique } from '@castbook/records/test/planning';
import type { Page } from '@playwright/test';
import { toDataURL } from 'qrcode';
import { expect, type Plant, test, visit } from '../support/fixtures';

/** The labels were printed when the server had this name. It is never asked for. */
const OLD_NAME = 'https://old-name.invalid:8443';

async function labelledPour(plant: Plant) {
  const mark = unique('S');
  const { pourId, pieceIds } = await planPour(plant, { mark: { name: mark } });
  await plant.technician.add(
    'placing',
    { alreadyDone: true },
    { pourId, measuredAt: hoursAgo(16) },
  );
  const setId = await makeCylinders(plant.technician, pourId);
  return {
    pourId,
    pieceName: `${mark}.1`,
    piece: `${OLD_NAME}/piece/?id=${pieceIds[0]}`,
    cylinder: (number: number) =>
      `${OLD_NAME}/pour/cylinders/?id=${pourId}&set=${setId}&cylinder=${number}`,
  };
}

/** Makes the camera a canvas that shows whatever `holdUp` last drew. */
async function useCanvasAsCamera(page: Page) {
  await page.addInitScript(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 640, height: 480 });
    const picture = new Image();
    Object.assign(window, { picture });
    navigator.mediaDevices.getUserMedia = async () => {
      setInterval(
        () => picture.naturalWidth && canvas.getContext('2d')!.drawImage(picture, 120, 40),
        100,
      );
      return canvas.captureStream();
    };
  });
  return async function holdUp(text: string) {
    const source = await toDataURL(text, { width: 400 });
    await page.evaluate((src) => void ((window as any).picture.src = src), source);
  };
}

test('a hand scanner opens the right form, and leaves nothing in the field that had the focus', async ({
  page,
  plant,
}) => {
  const { pourId, piece, pieceName, cylinder } = await labelledPour(plant);
  await visit(page, plant.technician, '/');
  await page.getByRole('link', { name: 'Scan a label' }).waitFor();
  await page.keyboard.type(`${cylinder(1)}\n`);
  const load = page
    .getByRole('dialog', { name: /Cylinder A1/ })
    .getByLabel('Load', { exact: true });

  await load.click();
  await page.keyboard.type('63000');
  await page.keyboard.type(`${cylinder(1)}\n`);
  await expect(load).toHaveValue('63000');

  // This scanner sends no Enter.
  await page.keyboard.type(piece);
  await expect(page.getByRole('heading', { name: pieceName, level: 1 })).toBeVisible();
  expect(new URL(page.url()).origin).toBe(plant.server.url);
  const { records } = await plant.technician.file(pourId);
  expect(records.map(({ kind }) => kind)).not.toContain('cylinder-break');

  await page.getByRole('button', { name: 'Reports' }).click();
  const downloading = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Packet and certificate' }).click();
  expect((await downloading).suggestedFilename()).toBe(`${pieceName} Piece packet.pdf`);
});

test('over plain HTTP, the app says that the camera will not work', async ({ page, plant }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'isSecureContext', { value: false }),
  );
  await visit(page, plant.technician, '/scan/');
  await expect(page.getByText('The camera will not work over plain HTTP')).toBeVisible();
});

test.describe('installed', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the camera reads a label with no network, and follows no other code', async ({
    page,
    context,
    plant,
  }) => {
    const { pourId, cylinder } = await labelledPour(plant);
    const holdUp = await useCanvasAsCamera(page);
    await visit(page, plant.technician, `/pour/cylinders/?id=${pourId}`);
    await page.getByRole('button', { name: 'Break A1' }).waitFor();
    await page.waitForFunction(() => navigator.serviceWorker.controller, null, {
      timeout: 120_000,
    });
    await context.setOffline(true);

    await page.getByRole('link', { name: 'Scan a label' }).click();
    await page.getByLabel('What the camera sees').waitFor();
    await holdUp(`${OLD_NAME}/offer`);
    await expect(page.getByText('That code is not a Castbook label.')).toBeVisible();
    await holdUp(cylinder(2));
    await expect(page.getByRole('dialog', { name: /Cylinder A2/ })).toBeVisible();
  });
});
