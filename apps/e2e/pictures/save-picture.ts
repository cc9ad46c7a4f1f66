import { expect, type Locator, type Page } from '@playwright/test';
import path from 'node:path';
import sharp from 'sharp';

const IMAGES = path.join(__dirname, '../../../docs/images');
const MARGIN = 8;
const LARGE_BYTES = 80_000;

export interface Crop {
  /** The picture is the smallest box around all of these. Without any, it is the window. */
  around?: Locator | Locator[];
  /** Cuts off what lies lower than this many pixels from the picture's top. */
  maxHeight?: number;
}

async function boxAround(page: Page, parts: Locator[]) {
  const boxes: DOMRect[] = [];
  for (const part of parts) {
    await expect(part).toBeVisible();
    boxes.push(await part.evaluate((element) => element.getBoundingClientRect().toJSON()));
  }
  const x = Math.max(0, Math.min(...boxes.map(({ left }) => left)) - MARGIN);
  const y = Math.max(0, Math.min(...boxes.map(({ top }) => top)) - MARGIN);
  const right = Math.max(...boxes.map((box) => box.right)) + MARGIN;
  const bottom = Math.max(...boxes.map((box) => box.bottom)) + MARGIN;
  return { x, y, width: Math.min(right, page.viewportSize()!.width) - x, height: bottom - y };
}

/** Makes the window as tall as the page, so that no fixed bar lies across the middle of a crop. */
async function showWholePage(page: Page): Promise<void> {
  if (await page.getByRole('dialog').count()) return;
  const height = await page.evaluate(() => document.documentElement.scrollHeight);
  await page.setViewportSize({ width: page.viewportSize()!.width, height });
}

export async function savePicture(page: Page, name: string, crop: Crop = {}): Promise<void> {
  const window = page.viewportSize()!;
  const parts = [crop.around ?? []].flat();
  for (const part of parts) await expect(part).toBeVisible();
  await expect(page.getByText('Loading…')).toHaveCount(0);
  await page.evaluate(() => document.fonts.ready);
  await page.mouse.move(0, 0);

  if (parts.length > 0) await showWholePage(page);
  const box = parts.length > 0 ? await boxAround(page, parts) : { x: 0, y: 0, ...window };
  const clip = { ...box, height: Math.min(box.height, crop.maxHeight ?? Infinity) };
  const shot = await page.screenshot({ clip, animations: 'disabled' });
  await page.setViewportSize(window);

  const { size, width, height } = await sharp(shot)
    .png({ palette: true, colors: 128, dither: 0 })
    .toFile(path.join(IMAGES, `${name}.png`));
  const advice = size > LARGE_BYTES ? ', which is large: crop it closer' : '';
  console.log(
    `docs/images/${name}.png: ${width}x${height}, ${Math.round(size / 1000)} kB${advice}`,
  );
}
