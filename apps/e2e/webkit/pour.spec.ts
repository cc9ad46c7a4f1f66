import { wallClockOf } from '@castbook/engine';
import { nonconformancesOf, stageOf } from '@castbook/records';
import { goodCure } from '@castbook/records/test/curing';
import { GIRDER, planPour } from '@castbook/records/test/planning';
import { test as base, expect } from '@playwright/test';
import path from 'node:path';
import { PASSWORD, setUpPlant } from '../../api/test/staff';
import { drawingPdf } from '../support/drawing-pdf';
import { clockFrom, TIME_ZONE } from '../support/screens';
import { Server } from '../support/server';
import { WebKit } from './webkit';

const STRANDS = GIRDER.strands.slice(1, 5);
const CURE_HOURS = 6;
const PICTURE = path.join(__dirname, '../../web/public/icon-512.png');
const at = clockFrom(CURE_HOURS + 3);

const test = base.extend<{ server: Server; tablet: WebKit }>({
  // eslint-disable-next-line no-empty-pattern
  async server({}, use) {
    const server = await new Server().start();
    await use(server);
    await server.remove();
  },
  // eslint-disable-next-line no-empty-pattern
  async tablet({}, use, info) {
    const tablet = await WebKit.open();
    await use(tablet);
    await tablet.screenshot(info.outputPath('last-screen.png')).finally(() => tablet.close());
  },
});

/** WebDriver cannot work the date picker, so the time is put into its field. */
async function setTime(tablet: WebKit, within: string, hours: number) {
  const script = `const input = document.querySelector(arguments[0] + ' [type=datetime-local]');
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, arguments[1]);
    input.dispatchEvent(new Event('input', { bubbles: true }));`;
  await tablet.run(script, within, wallClockOf(at(hours), TIME_ZONE));
}

async function workAsOf(tablet: WebKit, hours: number) {
  await tablet.press('Earlier time');
  await tablet.shows('When the work was done');
  await setTime(tablet, 'dialog', hours);
  await tablet.click('//dialog//button[@type="submit"]');
  await tablet.shows('Entries are saved as of');
}

async function readStrand(tablet: WebKit, number: number) {
  await tablet.textOf(`//section[@aria-label="Strand ${number}"]`);
  await tablet.press('On target');
  await tablet.fill({ Elongation: await tablet.textOf('//dt[.="Elongation"]/following::dd') });
  await tablet.press('Save and next');
  await tablet.textOf(`//button[@aria-label="Strand ${number}: Pass"]`);
}

async function inspectAndPlace(tablet: WebKit) {
  await tablet.followNext('Inspect before the pour');
  await tablet.shows('Pre-pour checklist');
  await workAsOf(tablet, 1);
  const ok = '//button[normalize-space()="OK"]';
  const questions = await tablet.count(ok);
  for (let each = 1; each <= questions; each++) await tablet.click(`(${ok})[${each}]`);
  await tablet.click('//button[starts-with(normalize-space(), "Save for ")]');
  await tablet.textOf('//header[contains(., "Pre-pour checklist")][contains(., "Pass")]');
  await tablet.enter('Place concrete');
  await tablet.shows('Every condition was met');
}

async function testAndCure(tablet: WebKit) {
  await tablet.followNext('Test the fresh concrete');
  await tablet.shows('Test a load');
  await workAsOf(tablet, 1);
  const load = { Slump: '6', 'Air content': '5', 'Concrete temperature': '72' };
  await tablet.enter('Test a load', load);
  await tablet.followNext('Mold the cylinders');
  await tablet.press('Make these cylinders');
  await tablet.followNext('Record the cure');
  for (let hours = 0; hours <= CURE_HOURS; hours++) {
    await tablet.fill({ Temperature: String(goodCure(hours)) });
    await setTime(tablet, 'main', 1 + hours);
    await tablet.press('Save reading');
    const typed = `return document.querySelector('input[name=temperature]').value`;
    await expect.poll(() => tablet.run(typed)).toBe('');
  }
}

async function breakAndRelease(tablet: WebKit) {
  await workAsOf(tablet, 1 + CURE_HOURS);
  await tablet.press('Break A1');
  for (const [label, Load] of Object.entries({ A1: '62000', A2: '64000' })) {
    const dialog = `//dialog[contains(.//h2, "Cylinder ${label} of")]`;
    await tablet.fill({ Load }, dialog);
    await tablet.press('Save', dialog);
  }
  await tablet.followNext('Release');
  await tablet.textOf('//button[normalize-space()="Release"]');
  await workAsOf(tablet, 1.5 + CURE_HOURS);
  await tablet.enter('Release');
  await tablet.shows('Every condition was met');
}

async function seeDrawingAndAddPhoto(tablet: WebKit) {
  await tablet.press('Drawing');
  await tablet.textOf('//dialog//canvas');
  const color = `const sheet = document.querySelector('dialog canvas');
    return sheet.getContext('2d').getImageData(sheet.width / 4, sheet.height / 2, 1, 1).data.join()`;
  await expect.poll(() => tablet.run(color)).toBe('255,0,0,255');
  await tablet.press('Close');

  await tablet.press('Add photo');
  await tablet.type('//dialog//input[@type="file"]', PICTURE);
  await tablet.textOf('//img[@alt="The photo to save"]');
  await tablet.press('Save photo');
  await expect.poll(() => tablet.count('//dialog')).toBe(0);
}

test('a pour is begun online, finished with the server stopped, and recorded once', async ({
  server,
  tablet,
}) => {
  const staff = await setUpPlant(server.setupLink, { timeZone: TIME_ZONE });
  const file = await staff.engineer.attach(drawingPdf('S-12 A', [[255, 0, 0]]).buffer);
  const mark = { strands: STRANDS, shopDrawing: { file, number: 'S-12', revision: 'A' } };
  const { pourId, pieceIds } = await planPour(staff, { pieces: 1, mark });
  const planned = (await staff.engineer.file(pourId)).records.length;

  await test.step('sign in, and stress a strand online', async () => {
    await tablet.visit(server.url);
    await tablet.type('//input[@name="login"]', 'technician');
    await tablet.type('//input[@name="password"]', PASSWORD);
    await tablet.press('Sign in');
    await tablet.followNext('Confirm the stressing sheet');
    await tablet.shows('Confirm sheet');
    await workAsOf(tablet, 0);
    await tablet.press('Confirm sheet');
    await readStrand(tablet, 1);
    await tablet.visit(`${server.url}/outbox/`);
    await tablet.shows('The app opens without the server.');
    await tablet.shows('Every shop drawing of those pours is on the device');
    await tablet.shows('Nothing is waiting');
    expect(await tablet.count('//*[@role="alert"][contains(., "too old")]')).toBe(0);
  });

  await server.stop();
  await test.step('the other strands, offline', async () => {
    await tablet.visit(`${server.url}/pour/stressing/?id=${pourId}`);
    await workAsOf(tablet, 0);
    for (let strand = 2; strand <= STRANDS.length; strand++) await readStrand(tablet, strand);
    await tablet.reload();
  });
  await test.step('placing', () => inspectAndPlace(tablet));
  await test.step('fresh concrete and the cure', () => testAndCure(tablet));
  await tablet.visit(`${server.url}/pour/cylinders/?id=${pourId}`);
  await test.step('breaks and release', () => breakAndRelease(tablet));
  await tablet.visit(`${server.url}/piece/?id=${pieceIds[0]}`);
  await test.step('the drawing and a photo', () => seeDrawingAndAddPhoto(tablet));

  await tablet.reload();
  await tablet.shows('entries waiting');
  await server.start();
  await expect.poll(() => tablet.textOf('//*[@data-outbox]')).toContain('All sent');

  const pour = await staff.engineer.file(pourId);
  const entered = pour.records.slice(planned).filter(({ body }) => !body.causedBy);
  const counts: Record<string, number> = {};
  for (const { kind } of entered) counts[kind] = (counts[kind] ?? 0) + 1;
  expect(counts).toEqual({
    'stressing-sheet': 1,
    'strand-reading': STRANDS.length,
    'pre-pour-checklist': 1,
    placing: 1,
    'fresh-test': 1,
    'cylinder-set': 1,
    'cure-reading': CURE_HOURS + 1,
    'cylinder-break': 2,
    release: 1,
    photo: 1,
  });
  expect(nonconformancesOf(pour)).toEqual([]);
  expect(stageOf(pour)).toBe('released');
});
