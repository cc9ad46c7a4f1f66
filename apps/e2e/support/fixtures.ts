import { test as base, expect, type Locator, type Page } from '@playwright/test';
import type { Client } from '../../api/test/client';
import { setUpPlant, type Staff } from '../../api/test/staff';
import { Server } from './server';

export { expect };
export { allSent } from './outbox';

export interface Plant extends Staff {
  server: Server;
}

/**
 * `plant` is one set-up plant for all the tests of a worker, so they use `unique` names.
 * `emptyServer` is a first start of the test's own.
 */
export const test = base.extend<{ emptyServer: Server }, { plant: Plant }>({
  plant: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const server = await new Server().start();
      await use({ server, ...(await setUpPlant(server.setupLink)) });
      await server.remove();
    },
    { scope: 'worker', timeout: 180_000 },
  ],
  // eslint-disable-next-line no-empty-pattern
  async emptyServer({}, use) {
    const server = await new Server().start();
    await use(server);
    await server.remove();
  },
  async page({ page }, use) {
    const faults: Error[] = [];
    page.on('pageerror', (error) => faults.push(error));
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** Opens an address with the sign-in of someone who is signed in at the API. */
export async function visit(page: Page, client: Client, address: string): Promise<void> {
  const [name = '', value = ''] = client.cookie.split('=');
  await page.context().addCookies([{ name, value, url: client.url }]);
  await page.goto(client.url + address);
}

/** Fills fields by their labels: text is typed, an option is chosen, and a flag is ticked. */
export async function fill(scope: Page | Locator, values: Record<string, string | boolean>) {
  for (const [label, value] of Object.entries(values)) {
    const field = scope
      .getByLabel(label, { exact: true })
      .and(scope.locator('input, select, textarea'));
    if (typeof value === 'boolean') await field.setChecked(value);
    else if (await field.evaluate((element) => element.tagName === 'SELECT')) {
      await field.selectOption({ label: value });
    } else await field.fill(value);
  }
}

/** Presses a button that opens a form, fills it, submits it, and waits for it to close. */
export async function enter(scope: Page | Locator, button: string, values = {}): Promise<void> {
  await scope.getByRole('button', { name: button, exact: true }).click();
  const dialog = ('page' in scope ? scope.page() : scope).getByRole('dialog');
  await fill(dialog, values);
  await dialog.locator('button[type=submit]').click();
  await expect(dialog).toBeHidden();
}
