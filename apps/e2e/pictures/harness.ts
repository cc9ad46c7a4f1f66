/**
 * Makes the manual's pictures from the synthetic sample plant.
 *
 *   npm run pictures                       all of them
 *   npm run pictures -- readme             those of readme.pictures.ts
 *   npm run pictures -- readme -g curing   one of them
 *
 * List pictures in a file `NAME.pictures.ts` in this folder. Each is saved as docs/images/NAME.png:
 *
 *   picture('curing-chart', async ({ page, sample, open, save }) => {
 *     const { pourId } = await sample.piece('G1-3');
 *     await open(`/pour/curing/?id=${pourId}`, { role: 'technician', size: 'tablet' });
 *     await save({ around: card(page, 'Cure') });
 *   });
 *
 * Between `open` and `save`, drive `page` as a browser test would, with the helpers in ../support.
 * The sample's administrator may change nothing, so for those screens give `open` the option
 * `as: (await sample.emptyPlant()).administrator`.
 *
 * The sample is built once into apps/e2e/.cache, or the folder that PICTURES_CACHE names, and again
 * when it is six hours old. Each run works on a copy, which the run's pictures share.
 */
import type { Role } from '@castbook/contracts';
import type { Page } from '@playwright/test';
import type { Client } from '../../api/test/client';
import { test as base, visit } from '../support/fixtures';
import { SamplePlant } from './sample-plant';
import { type Crop, savePicture } from './save-picture';

const SIZES = {
  tablet: { width: 820, height: 1180 },
  desktop: { width: 1280, height: 900 },
};

interface View {
  /** A technician, unless given. */
  role?: Role;
  /** Someone outside the sample, in place of a role. */
  as?: Client;
  /** A tablet, unless given. */
  size?: keyof typeof SIZES;
}

interface Studio {
  page: Page;
  sample: SamplePlant;
  open: (address: string, view?: View) => Promise<void>;
  save: (crop?: Crop) => Promise<void>;
}

const test = base.extend<object, { sample: SamplePlant }>({
  sample: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const sample = await SamplePlant.start();
      await use(sample);
      await sample.remove();
    },
    { scope: 'worker', timeout: 1_200_000 },
  ],
});

export function picture(name: string, take: (studio: Studio) => Promise<void>): void {
  test(name, async ({ page, sample }) => {
    const open: Studio['open'] = async (address, view = {}) => {
      const { role = 'technician', size = 'tablet' } = view;
      if (!view.as) await sample.api.ok('PUT', '/sample/role', { role });
      await page.setViewportSize(SIZES[size]);
      await visit(page, view.as ?? sample.api, address);
      await page.locator('main :is(h1, p.text-lg)').first().waitFor();
    };
    await take({ page, sample, open, save: (crop) => savePicture(page, name, crop) });
  });
}
