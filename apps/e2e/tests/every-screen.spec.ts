import type { Page } from '@playwright/test';
import fs from 'node:fs';
import path from 'node:path';
import { Client } from '../../api/test/client';
import { hire, PASSWORD } from '../../api/test/staff';
import { expect, test, visit } from '../support/fixtures';
import { faultsOnScreen } from '../support/inspect-screen';
import { press } from '../support/screens';
import { Server } from '../support/server';
import { foundPlant } from '../support/setting-up';

const EXPORT = path.join(__dirname, '../../web/out');
const PAGES = (fs.readdirSync(EXPORT, { recursive: true }) as string[])
  .filter((file) => path.basename(file) === 'index.html')
  .map((file) => `/${file.replaceAll(path.sep, '/').replace('index.html', '')}`)
  .sort();

/** The sample's administrator may change nothing, so these are seen in a real plant. */
const ADMINISTERED = /^\/(account|settings\/(backups|live-sensors|people|plant))\//;

test.use({ hasTouch: true, reducedMotion: 'reduce', timezoneId: 'America/Denver' });

/** What each page needs in its address, by the start of its path. */
async function queriesIn(sample: Client): Promise<Record<string, string>> {
  const first = async (list: string) => (await sample.get(list)).items[0];
  const piece = await first('/pieces?search=G1-3');
  const nonconformance = await first('/nonconformances?status=open');
  const ready = (await sample.get('/yard/pieces?size=500')).items.find(({ isReady }) => isReady);
  const delivery =
    (await first('/deliveries')) ??
    (await sample.ok('POST', '/deliveries', { id: crypto.randomUUID(), pieceIds: [ready.id] }));
  return {
    '/delivery/': `id=${delivery.id}`,
    '/pour/': `id=${piece.pourId}`,
    '/piece/': `id=${piece.id}`,
    '/project/': `id=${piece.projectId}`,
    '/mark/': `id=${piece.markId}`,
    '/audit/trail/': `id=${piece.id}`,
    '/lab/stockpile/': `id=${(await first('/stockpiles')).id}`,
    '/nonconformance/material/': `id=${(await first('/material-nonconformances')).id}`,
    '/nonconformance/': `pour=${nonconformance.pourId}&id=${nonconformance.id}`,
    '/trace/': `id=${(await first('/strand-packs')).id}`,
    '/settings/mix/': `id=${(await first('/mixes')).id}`,
    '/settings/specification/': 'id=wsdot-2026',
  };
}

/** Opens addresses, and gathers all that is wrong at each, so that one run tells of everything. */
function inspector(page: Page, origin: string) {
  const faults: string[] = [];
  const unanswered = new Set();
  const note = (fault: string) => faults.push(`${new URL(page.url()).pathname} ${fault}`);
  page.on('request', (request) => {
    if (new URL(request.url()).origin !== origin) note(`asks for ${request.url()}`);
    if (request.resourceType() === 'fetch') unanswered.add(request);
  });
  page.on('requestfinished', (request) => unanswered.delete(request));
  page.on('requestfailed', (request) => unanswered.delete(request));
  page.on('response', (response) => {
    // The screens for signing in and for a spent link are reached by a refusal.
    const isExpected = /\/(session|link)$/.test(response.url());
    if (response.status() >= 400 && !isExpected)
      note(`gets ${response.status()} from ${response.url()}`);
  });

  const inspect = async () => {
    await expect(page.getByText('Loading…')).toHaveCount(0);
    await expect.poll(() => unanswered.size, { intervals: [50] }).toBe(0);
    (await faultsOnScreen(page)).forEach(note);
  };
  const open = async (client: Client, address: string) => {
    await visit(page, client, address);
    unanswered.clear();
    await page.locator('main :is(h1, p.text-lg)').first().waitFor();
  };
  return { faults, open, inspect };
}

/** Building the sample is slow, so these tests follow one newcomer through one first start. */
test.describe.serial('a first start', () => {
  let server: Server;
  test.beforeAll(async () => {
    server = await new Server().start();
  });
  test.afterAll(() => server.remove());

  test('a newcomer has the sample made, and explores it in two roles', async ({ page }) => {
    test.setTimeout(660_000);
    await page.goto(server.setupLink);
    await press(page, 'Explore a sample plant');
    const banner = page.getByRole('complementary', { name: 'Sample plant' });
    await expect(banner).toContainText('synthetic', { timeout: 600_000 });
    await banner.getByLabel('See it as').selectOption('Inspector');
    await expect(page.getByRole('button', { name: 'Sample inspector' })).toBeVisible();
  });

  test('every screen is accessible in both themes, fits, and shows nothing raw', async ({
    page,
  }) => {
    test.setTimeout(900_000);
    const sample = new Client(server.url);
    await sample.ok('POST', '/sample', { token: server.setupLink.split('#')[1] });
    await sample.ok('PUT', '/sample/role', { role: 'engineer' });
    const queries = await queriesIn(sample);
    const addressOf = (each: string) => {
      const start = Object.keys(queries).find((key) => each.startsWith(key));
      return start ? `${each}?${queries[start]}` : each;
    };
    const { faults, open, inspect } = inspector(page, server.url);
    const see = (client: Client, address: string) => open(client, address).then(inspect);

    try {
      expect(PAGES).toContain('/pour/stressing/');
      await page.goto(server.setupLink);
      await page.getByRole('button', { name: 'Explore a sample plant' }).waitFor();
      await inspect();
      for (const each of PAGES.filter((each) => !ADMINISTERED.test(each))) {
        await see(sample, addressOf(each));
      }
      await see(sample, '/manual/first-pour.html');
      await see(sample, `/mark/?project=${queries['/project/'].slice('id='.length)}`);
      await see(
        sample,
        `${addressOf('/project/audit/')}&piece=${queries['/piece/'].slice('id='.length)}`,
      );

      for (const [address, button, field] of [
        ['/pour/concrete/', 'Test a load', 'Air content'],
        ['/pour/stressing/', 'Correct the entry', 'Elongation'],
        ['/settings/beds/', 'Add bed', 'Length'],
      ]) {
        await open(sample, addressOf(address));
        await page.getByRole('button', { name: button }).first().tap();
        await page.getByLabel(field, { exact: true }).tap();
        await expect(page.getByRole('group', { name: 'Keypad' })).toBeVisible();
        await inspect();
      }

      await page.goto('about:blank');
      await sample.ok('PUT', '/sample/role', { role: 'inspector' });
      for (const each of ['/', '/piece/', '/piece/shipping/']) await see(sample, addressOf(each));
    } finally {
      expect.soft(faults).toEqual([]);
    }
  });

  test('the newcomer goes on from the sample to set up their plant', async ({ page }) => {
    await page.goto(server.setupLink);
    await press(page, 'Explore a sample plant');
    const banner = page.getByRole('complementary', { name: 'Sample plant' });
    await banner.getByLabel('See it as').selectOption('Inspector');
    await expect(page.getByRole('button', { name: 'Sample inspector' })).toBeVisible();
    await banner.getByRole('link', { name: 'Set up my plant' }).click();
    await expect(page.getByLabel('Time zone')).toHaveValue('America/Denver');
    await foundPlant(page, 'North yard');
    await expect(page.getByRole('button', { name: 'QC manager' })).toBeVisible();
    await expect(banner).toBeHidden();

    await page.goto(server.setupLink);
    await expect(page.getByText('This link was used or has expired')).toBeVisible();
  });

  test("the administrator's screens and the sign-in are as accessible", async ({ page }) => {
    const administrator = new Client(server.url);
    await administrator.ok('POST', '/session', { login: 'manager', password: PASSWORD });
    for (const role of ['engineer', 'technician']) await hire(administrator, role);
    const { faults, open, inspect } = inspector(page, server.url);

    try {
      for (const each of ['/', ...PAGES.filter((each) => ADMINISTERED.test(each))]) {
        await open(administrator, each).then(inspect);
      }
      await page.goto('about:blank');
      await page.context().clearCookies();
      await page.goto(server.url);
      await page.getByRole('button', { name: 'Sign in', exact: true }).waitFor();
      await inspect();
    } finally {
      expect.soft(faults).toEqual([]);
    }
  });
});
