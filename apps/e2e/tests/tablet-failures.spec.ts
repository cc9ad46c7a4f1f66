import { asTyped } from '@castbook/contracts';
import { clashesOf, cylinderBreakKind, photoKind } from '@castbook/records';
import { makeCylinders } from '@castbook/records/test/cylinders';
import { hoursAgo, planPour, unique } from '@castbook/records/test/planning';
import { signIn } from '../../api/test/other-plant';
import { hire, PASSWORD } from '../../api/test/staff';
import { allSent, expect, fill, test, visit } from '../support/fixtures';
import { outboxStatus } from '../support/outbox';
import {
  cameraPicture,
  choose,
  comeBack,
  comeBackAndSend,
  leaveRange,
  loseReplies,
  press,
  readStrand,
  sheetToRead,
  SHORT,
  strand,
  typeStrand,
} from '../support/tablet';

const DAY_MS = 86_400_000;

test('a lost reply, and two tabs that send at once, make one record', async ({
  page,
  context,
  plant,
}) => {
  const { address, readings } = await sheetToRead(plant);
  await visit(page, plant.technician, address);
  const tab = await context.newPage();
  await tab.goto(page.url());
  for (const each of [page, tab]) await expect(strand(each, '1: Not read')).toBeVisible();

  const lost = await loseReplies(page);
  await readStrand(page, 1);
  await expect.poll(() => lost.count).toBeGreaterThan(0);
  await expect(strand(tab, '1: Pass')).toBeVisible();
  await leaveRange(page);
  await readStrand(tab, 2);
  await expect(outboxStatus(page)).toContainText(/2 entries waiting since \w+/);

  await Promise.all([comeBackAndSend(page), comeBackAndSend(tab)]);
  expect((await readings()).map(({ body }) => body.data.strand)).toEqual([1, 2]);
  await expect(outboxStatus(page)).toHaveText('All sent');
});

test('an entry corrected while its send is in doubt keeps both, in order', async ({
  page,
  plant,
}) => {
  const { address, readings } = await sheetToRead(plant);
  await visit(page, plant.technician, address);
  await expect(strand(page, '1: Not read')).toBeVisible();
  const lost = await loseReplies(page);
  await readStrand(page, 1);
  await expect.poll(() => lost.count).toBeGreaterThan(0);
  await leaveRange(page);
  await press(page, 'Strand 1: Pass', 'Correct the entry', '+1/2 in', 'Save correction');
  await expect(outboxStatus(page)).toContainText('2 entries waiting');

  await comeBackAndSend(page);
  const [first, second, ...more] = await readings();
  expect([first, second].map(({ body }) => body.data.elongation.value)).toEqual([31.25, 31.5]);
  expect(second).toMatchObject({
    measuredAt: first.measuredAt,
    body: { corrects: { recordId: first.id } },
  });
  expect(more).toEqual([]);
});

test('two tablets measure one strand: both are kept, and a person is asked', async ({
  page,
  browser,
  plant,
}) => {
  const { address, readings, pourId } = await sheetToRead(plant);
  const other = await browser.newPage();
  await visit(other, plant.engineer, address);
  await visit(page, plant.technician, address);
  await expect(strand(page, '1: Not read')).toBeVisible();
  await leaveRange(page);
  await readStrand(page, 1);
  await readStrand(other, 1, '31');
  await allSent(other);
  await other.close();

  await comeBackAndSend(page);
  await expect(page.getByText('was entered 2 times. Which one stands?')).toBeVisible();
  expect((await readings()).map(({ author }) => author.name)).toEqual(['Engineer', 'Technician']);
  await press(page, 'Choose');
  await page.getByRole('button', { name: 'Withdraw this one' }).first().click();
  await fill(page, { Reason: 'Read on the wrong strand.' });
  await press(page, 'Withdraw');
  await expect(page.getByText('Which one stands?')).toBeHidden();
  await allSent(page);
  expect(clashesOf(await plant.engineer.file(pourId))).toEqual([]);
});

test('a refused entry stays in view with its reason, and the rest go through', async ({
  page,
  plant,
}) => {
  const { address, readings, pourId } = await sheetToRead(plant);
  await visit(page, plant.technician, address);
  await expect(strand(page, '1: Not read')).toBeVisible();
  await leaveRange(page);
  for (const number of [1, 6, 2]) await readStrand(page, number);
  const sheet = (await plant.engineer.file(pourId)).records.find(
    ({ kind }) => kind === 'stressing-sheet',
  )!;
  await plant.engineer.add(
    'stressing-sheet',
    { ...asTyped(sheet.body.data as object), strands: '1-5' },
    { pourId, corrects: { recordId: sheet.id, reason: 'Another jack' } },
  );

  await comeBackAndSend(page);
  expect((await readings()).map(({ body }) => body.data.strand)).toEqual([1, 2]);
  await page.reload();
  await expect(page.getByText('The server refused 1 entry.')).toBeVisible();
  await page.getByRole('link', { name: 'See why' }).click();
  const news = page.getByRole('region', { name: 'Needs your attention' });
  await expect(news).toContainText('Strand 6 is on no stressing sheet.');
  await expect(news).toContainText('31 1/4"');
  await press(page, 'Set aside');
  await expect(page.getByRole('region', { name: 'Set aside' })).toContainText('Strand 6');
});

test('entries keep their authors through an expired sign-in and a switch by PIN', async ({
  page,
  plant,
}) => {
  const { address, readings } = await sheetToRead(plant);
  const login = unique('night');
  const night = await hire(plant.administrator, 'technician', { login, name: 'Night shift' });
  const signInAs = async (name: string) => {
    await fill(page, { 'E-mail or user name': name, Password: PASSWORD });
    await press(page, 'Sign in');
  };
  const switchTo = async (pin: string) => {
    await page.getByLabel('PIN of Engineer').fill(pin);
    await press(page, 'Switch');
  };

  await visit(page, await signIn(plant.server.url, 'engineer'), address);
  await press(page, 'Engineer', 'Set my PIN');
  await page.getByLabel('New PIN').fill('2580');
  await press(page, 'Set PIN', 'Lock the tablet', 'Sign in with a password');
  await visit(page, night, address);
  await expect(page.getByRole('button', { name: 'Night shift' })).toBeVisible();
  await expect.poll(() => night.get('/tablet-keys')).toHaveLength(1);
  await expect(strand(page, '1: Not read')).toBeVisible();

  await leaveRange(page);
  await readStrand(page, 1);
  await press(page, 'Night shift', 'Engineer');
  await switchTo('1111');
  await expect(page.getByText('This PIN is wrong.')).toBeVisible();
  await switchTo('2580');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.reload();
  await readStrand(page, 2);
  await comeBackAndSend(page);
  expect(await (await page.request.get(`${plant.server.url}/api/v1/session`)).json()).toMatchObject(
    { name: 'Engineer', role: 'technician' },
  );

  await leaveRange(page);
  await readStrand(page, 3);
  await page.context().clearCookies();
  await comeBack(page);
  await expect(page.getByText('1 entry waiting on this device')).toBeVisible();
  await press(page, 'Sign in with a password');
  await signInAs(login);
  await allSent(page);
  expect((await readings()).map(({ author }) => author.name)).toEqual([
    'Night shift',
    'Engineer',
    'Engineer',
  ]);
});

test('a clock that is a day wrong is noticed, and no cylinder gets a wrong age', async ({
  page,
  plant,
}) => {
  const { pourId } = await planPour(plant);
  await plant.technician.add(
    'placing',
    { alreadyDone: true },
    { pourId, measuredAt: hoursAgo(16) },
  );
  await makeCylinders(plant.technician, pourId, hoursAgo(16));
  const breakCylinder = async (label: string) => {
    await page.getByRole('button', { name: new RegExp(`^${label} `) }).click();
    await fill(page, { Load: '65000' });
    await press(page, 'Save');
    await expect(outboxStatus(page)).toContainText('waiting');
    await page.goto(`${plant.server.url}/pour/cylinders/?id=${pourId}`);
  };

  await page.clock.setSystemTime(Date.now() - DAY_MS);
  await visit(page, plant.technician, `/pour/cylinders/?id=${pourId}`);
  await expect(page.getByText('clock is 24 hours slow')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Set A' })).toBeVisible();
  await leaveRange(page);
  await breakCylinder('A1');
  await expect(page.getByText('Broken at 16')).toHaveCount(1);
  // Now it jumps, with no server to ask.
  await page.clock.setSystemTime(Date.now() + DAY_MS);
  await breakCylinder('A2');

  await comeBackAndSend(page);
  await expect(page.getByText('clock is 24 hours fast')).toBeVisible();
  await expect(page.getByText('Broken at 16')).toHaveCount(2);
  const breaks = (await plant.engineer.file(pourId)).current(cylinderBreakKind);
  expect(breaks.map(({ body }) => Math.round(body.clockCorrectionSeconds! / 3600))).toEqual([
    24, -24,
  ]);
});

test("when a limit changed meanwhile, the server's verdict stands and is told", async ({
  page,
  plant,
}) => {
  const { pourId, markId } = await planPour(plant);
  await plant.technician.add(
    'placing',
    { alreadyDone: true },
    { pourId, measuredAt: hoursAgo(16) },
  );
  const setId = await makeCylinders(plant.technician, pourId, hoursAgo(16));
  await plant.technician.add(
    'cylinder-break',
    { setId, cylinder: 1, purpose: 'release', load: '60000 lb' },
    { pourId },
  );
  await visit(page, plant.technician, `/pour/cylinders/?id=${pourId}`);
  await page.getByRole('button', { name: /^A2 / }).click();
  await leaveRange(page);
  await fill(page, { Load: '60000' });
  await press(page, 'Save');
  await expect(outboxStatus(page)).toContainText('1 entry waiting');
  const { definition } = await plant.engineer.get(`/marks/${markId}`);
  const corrects = { recordId: definition.recordId, reason: 'Revised drawing' };
  await plant.engineer.add(
    'mark',
    { ...asTyped(definition.data), releaseStrength: '5500 psi' },
    { corrects },
  );

  await comeBackAndSend(page);
  await page.reload();
  await expect(page.getByText('The server saw 1 entry differently')).toBeVisible();
  await page.getByRole('link', { name: 'See why' }).click();
  await expect(
    page.getByText('This device gave Pass. The server gave Fail, and that stands.'),
  ).toBeVisible();
  await press(page, 'Noted');
  await expect(page.getByRole('region', { name: 'Needs your attention' })).toBeHidden();
});

test('storage that is full or closed mid-write never shows an entry as saved', async ({
  page,
  plant,
}) => {
  const { address, readings } = await sheetToRead(plant);
  await page.addInitScript(() => {
    const { add } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.add = function (...given) {
      const { mishap } = window as any;
      if (mishap === 'full') throw new DOMException('No room', 'QuotaExceededError');
      const request = add.apply(this, given);
      if (mishap === 'closed') {
        request.addEventListener('success', () => {
          this.transaction.abort();
          this.transaction.db.close();
        });
      }
      return request;
    };
  });
  const befall = (mishap?: string) =>
    page.evaluate((each) => Object.assign(window, { mishap: each }) && 0, mishap);
  await visit(page, plant.technician, address);
  await expect(strand(page, '1: Not read')).toBeVisible();
  await leaveRange(page);
  await readStrand(page, 1);

  await typeStrand(page, 2);
  for (const mishap of ['full', 'closed']) {
    await befall(mishap);
    await fill(page, { Elongation: mishap === 'full' ? '31' : '31 1/8' });
    await press(page, 'Save and next');
    await expect(page.getByText('This is NOT saved')).toBeVisible();
    await expect(strand(page, '2: Not read')).toBeVisible();
  }
  await befall(undefined);
  await press(page, 'Save and next');
  await expect(outboxStatus(page)).toContainText('2 entries waiting');
  await comeBackAndSend(page);

  // With the server in reach, a full device stops nothing.
  await befall('full');
  await readStrand(page, 3);
  expect((await readings()).map(({ body }) => body.data.elongation.value)).toEqual([
    31.25, 31.125, 31.25,
  ]);
});

test('a killed tab loses no entry or photo, and a saved file carries them off', async ({
  page,
  context,
  browser,
  plant,
}) => {
  const { address, readings, pourId, pieceIds } = await sheetToRead(plant);
  await visit(page, plant.technician, address);
  await expect(strand(page, '1: Not read')).toBeVisible();
  await leaveRange(page);
  await readStrand(page, 1, SHORT);
  await expect(page.getByText('NC-new')).toBeVisible();
  await page.goto(`${plant.server.url}/piece/?id=${pieceIds[0]}`);
  await page.locator('summary', { hasText: 'Stressing: Strand 1' }).click();
  const picture = await cameraPicture(page);
  await page.getByRole('listitem').getByRole('button', { name: 'Add photo' }).click();
  await choose(page, 'Take a photo', picture);
  await expect(page.getByAltText('The photo to save')).toHaveJSProperty('naturalWidth', 2000);
  await page.getByLabel('Piece, to show the place').selectOption(pieceIds[0]!);
  await press(page, 'Show the place on the drawing');
  await expect(page.getByText(/Left side, about (30|29)'/)).toBeVisible();
  await fill(page, { Caption: 'Slipped chuck' });
  await press(page, 'Save photo');
  await expect(page.getByText('1 photo')).toBeVisible();
  await page.close({ runBeforeUnload: false });

  const reopened = await context.newPage();
  await reopened.goto(`${plant.server.url}/outbox/`);
  await expect(outboxStatus(reopened)).toContainText('2 entries waiting');
  const [download] = await Promise.all([
    reopened.waitForEvent('download'),
    press(reopened, 'Save to a file'),
  ]);

  const desk = await browser.newPage();
  await visit(desk, plant.engineer, '/outbox/');
  await choose(desk, 'Load from a file', await download.path());
  await expect(desk.getByText('entries by Technician, who must load it themselves')).toBeVisible();
  await visit(desk, plant.technician, '/outbox/');
  await choose(desk, 'Load from a file', picture);
  await expect(desk.getByText('This is not a file of Castbook entries')).toBeVisible();
  await choose(desk, 'Load from a file', await download.path());
  await expect(desk.getByText('Loaded 2 entries.')).toBeVisible();
  await allSent(desk);
  await desk.close();
  const [photo] = (await plant.engineer.file(pourId)).current(photoKind);
  const stored = await plant.engineer.send(
    'GET',
    `/pours/${pourId}/attachments/${photo!.body.data.file}`,
  );
  expect(stored.headers.get('content-type')).toBe('image/jpeg');

  await comeBackAndSend(reopened);
  await expect(outboxStatus(reopened)).toHaveText('All sent');
  await expect(reopened.getByRole('region', { name: 'Needs your attention' })).toBeHidden();
  expect(await readings()).toHaveLength(1);
});
