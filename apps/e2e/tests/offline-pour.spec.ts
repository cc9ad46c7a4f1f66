import { wallClockOf } from '@castbook/engine';
import { nonconformancesOf, stageOf } from '@castbook/records';
import { goodCure } from '@castbook/records/test/curing';
import { GIRDER, planPour } from '@castbook/records/test/planning';
import type { Page } from '@playwright/test';
import { setUpPlant } from '../../api/test/staff';
import { allSent, enter, expect, fill, test, visit } from '../support/fixtures';
import { outboxStatus } from '../support/outbox';
import * as day from '../support/pour-day';
import {
  card,
  clockFrom,
  follow,
  followNext,
  goTo,
  press,
  TIME_ZONE,
  workAsOf,
} from '../support/screens';
import { cameraPicture, choose, readyForTheYard } from '../support/tablet';

test.use({ serviceWorkers: 'allow' });

const MARK = { name: 'G1', strands: GIRDER.strands.slice(1, 5), releaseCamber: '1/2 in' };
/** It is read by hand each hour, so the cure is a short one. */
const CURE_HOURS = 6;

const ENTERED = {
  'stressing-sheet': 1,
  'strand-reading': MARK.strands.length,
  'pre-pour-checklist': 1,
  'post-pour-checklist': 1,
  placing: 1,
  'fresh-test': 1,
  'cylinder-set': 1,
  'cure-reading': CURE_HOURS + 1,
  'cylinder-break': 2,
  release: 1,
  detensioning: 1,
  'camber-reading': 1,
  'sweep-reading': 1,
  photo: 1,
};

async function passProvisionally(page: Page, action: string) {
  await expect(page.getByText('Provisional.').first()).toBeVisible();
  await enter(page, action);
  await expect(page.getByText('Every condition was met')).toBeVisible();
}

async function typeCure(page: Page, wallClockAt: (hours: number) => string) {
  const form = card(page, 'Type a reading');
  for (let hours = 0; hours <= CURE_HOURS; hours++) {
    await fill(form, { Temperature: String(goodCure(hours)), Time: wallClockAt(hours) });
    await press(form, 'Save reading');
    await expect(form.getByLabel('Temperature', { exact: true })).toHaveValue('');
  }
  await expect(card(page, 'Cure')).toContainText(`Peak${goodCure(CURE_HOURS)} °F`);
}

async function addPhoto(page: Page) {
  await page.getByRole('button', { name: 'Add photo' }).first().click();
  await choose(page, 'Take a photo', await cameraPicture(page));
  await expect(page.getByAltText('The photo to save')).toBeVisible();
  await press(page, 'Save photo');
  await expect(page.getByRole('dialog')).toBeHidden();
}

test('a whole pour is entered with the server stopped, and recorded exactly once', async ({
  page,
  emptyServer,
}) => {
  test.slow();
  const staff = await setUpPlant(emptyServer.setupLink, { timeZone: TIME_ZONE });
  const { pourId } = await planPour(staff, { pieces: 1, mark: MARK, pour: { name: '101' } });
  const planned = (await staff.engineer.file(pourId)).records.length;
  const at = clockFrom(CURE_HOURS + 3);
  const asOf = (hours: number) => workAsOf(page, at(hours));
  await visit(page, staff.technician, '/outbox/');
  await readyForTheYard(page);
  await emptyServer.stop();
  await page.goto(emptyServer.url);

  await test.step('stressing and placing', async () => {
    await followNext(page, 'Confirm the stressing sheet');
    await asOf(0);
    await press(page, 'Confirm sheet');
    for (let strand = 1; strand <= MARK.strands.length; strand++)
      await day.readStrand(page, strand);
    await followNext(page, 'Inspect before the pour');
    await asOf(1);
    await day.answerChecklist(page, 'Pre-pour');
    await passProvisionally(page, 'Place concrete');
  });

  await test.step('fresh concrete, cylinders and the cure', async () => {
    await followNext(page, 'Test the fresh concrete');
    await asOf(1);
    await enter(page, 'Test a load', {
      Slump: '6',
      'Air content': '5',
      'Concrete temperature': '72',
    });
    await followNext(page, 'Mold the cylinders');
    await press(page, 'Make these cylinders');
    await followNext(page, 'Record the cure');
    await typeCure(page, (hours) => wallClockOf(at(1 + hours), TIME_ZONE));
  });

  await test.step('Today and the break room follow what waits', async () => {
    await goTo(page, 'Today');
    await expect(card(page, 'Due')).toContainText('Break A1');
    await page.goto(`${emptyServer.url}/break-room/`);
    await page.getByLabel('Search by pour').fill('101');
    await expect(page.getByText('Pour 101 · Break A1')).toBeVisible();
    await page.goto(`${emptyServer.url}/pour/cylinders/?id=${pourId}`);
    await asOf(1 + CURE_HOURS);
    await press(page, 'Break A1');
    await day.breakCylinders(page, { A1: '62000', A2: '64000' });
    await page.goto(`${emptyServer.url}/break-room/`);
    await expect(page.getByText(/Pour 101 · Break .*28 days/).first()).toBeVisible();
    await expect(page.getByText('Pour 101 · Break A1')).toBeHidden();
  });

  await test.step('release, and the piece', async () => {
    await page.goto(`${emptyServer.url}/pour/release/?id=${pourId}`);
    await asOf(1.5 + CURE_HOURS);
    await passProvisionally(page, 'Release');
    await day.detension(page);
    await followNext(page, 'Read camber at release');
    await day.readCamberAndSweep(page, { Camber: '5/8', Sweep: '1/8' });
    await follow(page, 'Inspection');
    await day.inspectPiece(page);
    await goTo(page, 'Today');
    await page.getByRole('searchbox').fill('G1.1');
    await page.getByRole('search').getByRole('link', { name: 'G1.1' }).click();
    await addPhoto(page);
  });

  await page.reload();
  await expect(outboxStatus(page)).toContainText(/Offline. \d+ entries waiting since/);
  const waited = Number(/\d+/.exec(await outboxStatus(page).innerText()));
  await emptyServer.start();
  await allSent(page);
  await expect(outboxStatus(page)).toHaveText('All sent');

  const file = await staff.engineer.file(pourId);
  const counts: Record<string, number> = {};
  const entries = file.records.slice(planned).filter(({ body }) => !body.causedBy);
  for (const { kind } of entries) counts[kind] = (counts[kind] ?? 0) + 1;
  expect(counts).toEqual({ ...ENTERED, dimension: expect.any(Number) });
  expect(entries).toHaveLength(waited);
  expect(nonconformancesOf(file)).toEqual([]);
  expect(stageOf(file)).toBe('released');
});
