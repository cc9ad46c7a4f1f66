import { execFile } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { promisify } from 'node:util';
import { setUpPlant } from '../../api/test/staff';
import { allSent, expect, test, visit } from '../support/fixtures';
import { outboxStatus } from '../support/outbox';
import { COMMAND } from '../support/server';
import {
  press,
  readStrand,
  readyForTheYard,
  sheetToRead,
  strand,
  typeStrand,
} from '../support/tablet';

/** Stands before a server, with its API cut off or a new version of the app, as the test says. */
async function frontOf(url: string) {
  const front = {
    url: '',
    isApiAway: false,
    isUpdated: false,
    close: () => server.close().closeAllConnections(),
  };
  const server = http.createServer(async (request, response) => {
    if (front.isApiAway && request.url!.startsWith('/api/'))
      return void response.writeHead(502).end('Bad gateway');
    if (front.isUpdated && request.url === '/sw.js') {
      const script = await (await fetch(`${url}/sw.js`)).text();
      return void response
        .writeHead(200, { 'content-type': 'text/javascript' })
        .end(`${script}\n// Next`);
    }
    const { method, headers } = request;
    const onward = http.request(url + request.url, { method, headers }, (reply) => {
      reply.pipe(response.writeHead(reply.statusCode!, reply.headers));
    });
    request.pipe(onward).on('error', () => response.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  front.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return front;
}

test.describe('installed', () => {
  test.use({ serviceWorkers: 'allow' });

  test('it opens with the server down, and sends again what a restored server lacks', async ({
    page,
    emptyServer,
  }, info) => {
    const castbook = (...args: string[]) =>
      promisify(execFile)(process.execPath, [COMMAND, ...args, '--data', emptyServer.dataDir], {
        env: { ...process.env, DATABASE_URL: undefined },
      });
    const staff = await setUpPlant(emptyServer.setupLink);
    const { address, readings, pieceIds } = await sheetToRead(staff);
    const backup = info.outputPath('backup.tar.gz');
    await visit(page, staff.technician, '/outbox/');
    await castbook('backup', '--out', backup);
    await readyForTheYard(page);
    const unopened = await sheetToRead(staff);
    await press(page, 'Fetch the open work now');
    await expect(page.getByText('Pours held: 2.')).toBeVisible();
    await page.goto(emptyServer.url + address);
    await readStrand(page, 1);
    await allSent(page);

    await emptyServer.stop();
    await page.goto(emptyServer.url + unopened.address);
    await test.step("the screen's page of the manual opens too, and leads back", async () => {
      await page.getByRole('link', { name: 'Help', exact: true }).click();
      await expect(page).toHaveURL(/\/manual\/stressing\.html$/);
      await page.getByLabel('Search the manual').fill('elongation');
      await press(page, 'Search');
      await page.locator('main a[href^="/manual/stressing.html#"]').first().click();
      await page.getByRole('link', { name: 'Back to Castbook' }).click();
    });
    await expect(strand(page, '1: Not read')).toBeVisible();
    await page.goto(`${emptyServer.url}/piece/?id=${pieceIds[0]}`);
    await page.getByRole('link', { name: /^Pour P-/ }).click();
    await page
      .getByRole('navigation', { name: 'Steps of the pour' })
      .getByText('Stressing')
      .click();
    await readStrand(page, 2);
    await expect(outboxStatus(page)).toContainText('Offline. 1 entry waiting');

    fs.rmSync(emptyServer.dataDir, { recursive: true });
    await castbook('restore', backup);
    await emptyServer.start();
    await allSent(page);
    expect((await readings()).map(({ body }) => body.data.strand)).toEqual([1, 2]);
  });

  test('an update keeps what waits and what is half typed', async ({ page, plant }) => {
    const { address, readings } = await sheetToRead(plant);
    const front = await frontOf(plant.server.url);
    await visit(page, Object.assign(Object.create(plant.technician), { url: front.url }), address);
    await page.evaluate(() => navigator.serviceWorker.ready.then(() => true));
    await expect(strand(page, '1: Not read')).toBeVisible();
    front.isApiAway = true;
    await readStrand(page, 1);
    await typeStrand(page, 2, '31 3/8');

    front.isUpdated = true;
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await Promise.all([page.waitForEvent('load'), press(page, 'Update')]);
    await expect(outboxStatus(page)).toContainText('1 entry waiting');
    await expect(page.getByLabel('Elongation', { exact: true })).toHaveValue('31 3/8');
    front.isApiAway = false;
    await allSent(page);
    expect(await readings()).toHaveLength(1);
    front.close();
  });
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, isMobile: true });

  test('a tape key acts when it is tapped, and not when a scroll begins on it', async ({
    page,
    plant,
  }) => {
    await visit(page, plant.technician, (await sheetToRead(plant)).address);
    const elongation = page.getByLabel('Elongation', { exact: true });
    const key = (name: string) => page.getByRole('button', { name, exact: true });
    await key('+1/4 in').tap({ force: true });
    await expect(elongation).toHaveValue('');
    await key('31 in').tap();
    await key('+1/4 in').tap();
    await expect(elongation).toHaveValue('31 1/4');

    const { x, y } = (await key('29 in').boundingBox())!;
    const devTools = await page.context().newCDPSession(page);
    for (const [step, type] of (['touchStart', 'touchMove', 'touchMove'] as const).entries()) {
      const touchPoints = [{ x: x + 20, y: y + 40 - 60 * step }];
      await devTools.send('Input.dispatchTouchEvent', { type, touchPoints });
    }
    await devTools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect.poll(() => page.evaluate('scrollY')).toBeGreaterThan(0);
    await expect(elongation).toHaveValue('31 1/4');
  });

  test('the keypad types a tape reading, also in a dialog, and a keyboard still works', async ({
    page,
    plant,
  }) => {
    const { address, readings } = await sheetToRead(plant);
    const keypad = page.getByRole('group', { name: 'Keypad' });
    const tap = async (...keys: string[]) => {
      for (const name of keys) await keypad.getByRole('button', { name, exact: true }).tap();
    };
    const elongation = page.getByLabel('Elongation', { exact: true });

    await visit(page, plant.technician, address);
    await page.getByLabel('Force', { exact: true }).tap();
    await tap('3', '1', 'Decimal point', '5', 'Next', '3', '1', '1/4', '5/16');
    await expect(elongation).toHaveValue('31 5/16');
    await expect(elongation).toHaveAttribute('inputmode', 'none');
    await expect(page.getByRole('status', { name: 'Verdict' })).toContainText('Pass');
    await tap('Save');
    await expect(strand(page, '1: Pass')).toBeVisible();

    await press(page, 'Show every entry');
    await page.locator('summary', { hasText: 'Stressing: Strand 1' }).tap();
    await page.getByRole('listitem').getByRole('button', { name: 'Correct', exact: true }).tap();
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('Reason for the change').fill('Misread the tape.');
    await dialog.getByLabel('Elongation', { exact: true }).tap();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type('31');
    await tap('1/8');
    await tap('Save');
    await expect(dialog).toBeHidden();
    await expect(keypad).toBeHidden();
    await allSent(page);
    expect((await readings()).map(({ body }) => body.data.elongation.value)).toEqual([
      31.3125, 31.125,
    ]);
  });
});
