import type { Page } from '@playwright/test';
import { allSent, enter, expect, fill, test } from '../support/fixtures';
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
import {
  addBedAndMix,
  addMark,
  addProject,
  bringIn,
  foundPlant,
  planPour,
} from '../support/setting-up';

test.use({ timezoneId: TIME_ZONE });

const BED = {
  Name: 'Bed 1',
  Length: '400',
  'Dead-end seating': '1/8',
  'Live-end seating': '3/8',
  'Bed shortening under full load': '1/4',
};
const MIX = { Name: 'Girder mix', 'Unit weight': '150', 'Time to initial set': '4' };
const MARK = {
  'Standard section': 'AASHTO Type II',
  Mark: 'G1',
  Length: '40',
  'Release strength': '4500',
  'Design strength': '6000',
  'Design camber at release': '1/2',
  Strand: '1/2 in, Grade 270',
  'Final force on each strand': '31',
};
const STRANDS = 8;

async function openPiece(page: Page, name: string) {
  await goTo(page, 'Pieces');
  await follow(page, name);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
}

/** Opens the camber in a piece's history, and finds there what was changed and how it was judged. */
async function readCorrectedCamber(page: Page) {
  const entry = page.locator('details').filter({ hasText: 'Corrected' }).first();
  await entry.locator('summary').click();
  await expect(entry.locator('del')).toHaveText('5/8"');
  await expect(entry).toContainText('3/8"');
  await expect(entry).toContainText('Corrected by Technician');
  await expect(entry).toContainText('Reason: Misread the rule');

  await entry.getByRole('button', { name: 'Calculation' }).first().click();
  const working = page.getByRole('dialog');
  await expect(working).toContainText(/min .+max /);
  await expect(working).toContainText(/PCI.* · .*MNL/);
  await expect(working).toContainText('Calculated by engine version');
  await press(working, 'Close');
}

test('a new plant takes one pour from its bed to a decided nonconformance', async ({
  page,
  emptyServer,
}) => {
  test.slow();
  const at = clockFrom(24);

  await page.goto(emptyServer.setupLink);
  await press(page, 'Set up my plant');
  await foundPlant(page, 'North yard');
  const technician = await bringIn(page, 'Add a person', { Name: 'Technician' });
  const engineer = await bringIn(page, 'Add a person', { Name: 'Engineer', Role: 'Engineer' });

  await test.step('a bed, a mix, a project, a mark, pieces and a pour', async () => {
    await addBedAndMix(engineer, BED, MIX);
    await addProject(engineer, { Code: 'BR-1', Name: 'Creek bridge' });
    await addMark(engineer, MARK, 2);
    await planPour(technician, { 'Pour number': '101', Mix: MIX.Name }, ['G1-1', 'G1-2']);
  });

  await test.step('stressing, with the verdict as it is typed', async () => {
    await goTo(technician, 'Today');
    await followNext(technician, 'Confirm the stressing sheet');
    await workAsOf(technician, at(0));
    await press(technician, 'Confirm sheet');
    await press(technician, 'On target');
    await fill(technician, { Elongation: '28' });
    await expect(technician.getByRole('status', { name: 'Verdict' })).toContainText('Fail');
    for (let strand = 1; strand <= STRANDS; strand++) await day.readStrand(technician, strand);
  });

  await test.step('placing, cylinders, curing and release', async () => {
    await day.placeAndRelease(technician, at, {
      freshTest: { Slump: '6', 'Air content': '5', 'Concrete temperature': '72' },
      releaseLoads: { A1: '62000', A2: '64000' },
      releaseStrength: '5,010 psi',
    });
  });

  await test.step('a sweep that fails holds its piece', async () => {
    await followNext(technician, 'Read camber at release (G1-1)');
    await day.readCamberAndSweep(technician, { Camber: '5/8', Sweep: '1 1/4' });
    await expect(card(technician, 'Camber').getByLabel('Last reading')).toContainText('Pass');
    await expect(technician.getByText('Sweep out of tolerance. On hold: G1-1.')).toBeVisible();
    await enter(card(technician, 'Camber'), 'Correct', {
      Camber: '3/8',
      'Reason for the change': 'Misread the rule',
    });
    await allSent(technician);
    await follow(technician, 'Shipping');
    await expect(card(technician, 'Ship gate')).toContainText('Closed');
    await follow(technician, 'Open NC-');
    await expect(card(technician, 'What failed')).toContainText('1 1/4"');
    await expect(technician.getByRole('button', { name: 'Decide' })).toHaveCount(0);
  });

  await test.step('the engineer decides, and reads the history', async () => {
    await goTo(engineer, 'Today');
    await follow(engineer, 'Review', 'NC-');
    await enter(engineer, 'Decide', { Decision: 'Use as is', Reason: 'The deck takes it up.' });
    await expect(card(engineer, 'Pieces')).toContainText('In storage');
    await openPiece(engineer, 'G1-1');
    await readCorrectedCamber(engineer);
  });

  await test.step('the inspector sees it all, and can change nothing', async () => {
    const invitation = { Name: 'Inspector', 'Last day of access': '2099-06-30', Project: 'BR-1' };
    const inspector = await bringIn(page, 'Invite an inspector', invitation);
    const changes = inspector.getByRole('button', {
      name: /^(Correct|Withdraw|Edit|Save|Decide|Override|Close NC|Raise NC|Earlier time)/,
    });
    await openPiece(inspector, 'G1-1');
    await readCorrectedCamber(inspector);
    await expect(changes).toHaveCount(0);

    await follow(inspector, 'Camber and sweep');
    await expect(card(inspector, 'Sweep')).toContainText('1 1/4"');
    await expect(changes).toHaveCount(0);
    await follow(inspector, 'Pour 101', 'Stressing');
    await expect(inspector.getByRole('button', { name: 'Strand 1: Pass' })).toBeVisible();
    await expect(changes).toHaveCount(0);
    await follow(inspector, 'NCs', 'NC-');
    await expect(card(inspector, 'Pieces')).toContainText('Use as is. The deck takes it up.');
    await expect(changes).toHaveCount(0);
    await inspector.close();
  });

  await Promise.all([technician.close(), engineer.close()]);
});
