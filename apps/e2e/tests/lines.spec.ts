import { readCamberAndSweep } from '@castbook/records/test/camber';
import { passPostPour } from '@castbook/records/test/inspections';
import { stressStrands } from '@castbook/records/test/stressing';
import type { Page } from '@playwright/test';
import { setUpPlant, type Staff } from '../../api/test/staff';
import { allSent, expect, test, visit } from '../support/fixtures';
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
import { addBedAndMix, addMark, addProject, planPour } from '../support/setting-up';
import { watchForUsUnits } from '../support/us-units';

/** The 28-day cylinders came due an hour ago. */
const at = clockFrom(4 + 28 * 24 + 1);

interface Line extends day.Casting {
  mix: string;
  pieces: string[];
  atRelease: { Camber: string; Sweep: string };
  designLoads: Record<string, string>;
}

/** Takes a line into storage and through its design break. The API repeats what a screen has done. */
async function castLine(page: Page, staff: Staff, line: Line): Promise<string> {
  await visit(page, staff.technician, '/');
  const pourId = await planPour(page, { 'Pour number': '101', Mix: line.mix }, line.pieces);

  await followNext(page, 'Confirm the stressing sheet');
  await workAsOf(page, at(0));
  await press(page, 'Confirm sheet');
  await day.readStrand(page, 1);
  await allSent(page);
  await stressStrands(staff, pourId, at(0));
  await day.placeAndRelease(page, at, line);

  await followNext(page, `Read camber at release (${line.pieces[0]})`);
  await workAsOf(page, at(23));
  await day.readCamberAndSweep(page, line.atRelease);
  await followNext(page, `Inspect after the pour (${line.pieces[0]})`);
  await workAsOf(page, at(24));
  await day.inspectPiece(page);
  await expect(page.getByRole('link', { name: /^Next: / })).toContainText(line.pieces[1]);
  await allSent(page);
  await readCamberAndSweep(staff, pourId, { at: at(25) });
  await passPostPour(staff, pourId, at(25));

  await goTo(page, 'Today');
  await follow(page, 'Break A3');
  await day.breakCylinders(page, line.designLoads);
  await expect(card(page, 'Design strength')).toContainText('Pass');
  return pourId;
}

async function ship(page: Page, piece: string) {
  await followNext(page, `Ready to ship (${piece})`);
  await day.passGate(page, 'Ship');
}

async function expectShippedCleanly(page: Page, staff: Staff, pourId: string, pieces: number) {
  await goTo(page, 'Pieces');
  await expect(page.getByRole('cell', { name: 'Shipped' })).toHaveCount(pieces);
  const { records } = await staff.engineer.file(pourId);
  const dataOf = (name: string) =>
    records.filter(({ kind }) => kind === name).map(({ body }): any => body.data);
  expect(new Set(dataOf('gate-result').map(({ gate, outcome }) => `${gate} ${outcome}`))).toEqual(
    new Set(['pour met', 'release met', 'ship met']),
  );
  expect([...dataOf('gate-override'), ...dataOf('nonconformance')]).toEqual([]);
}

test('a WSDOT girder line goes from an empty plant to shipped', async ({ page, emptyServer }) => {
  test.slow();
  const staff = await setUpPlant(emptyServer.setupLink, { timeZone: TIME_ZONE });
  await visit(page, staff.engineer, '/');
  await addBedAndMix(
    page,
    { Name: 'Long line', Length: '400', 'Live-end seating': '3/8' },
    { Name: 'Girder mix', 'Unit weight': '150', 'Time to initial set': '4' },
  );
  await addProject(page, { Code: 'SR-1', Name: 'River bridge' }, 'WSDOT, 2026');
  const girder = {
    'Standard section': 'AASHTO Type III',
    Mark: 'G1',
    Length: '50',
    'Release strength': '4500',
    'Design strength': '6000',
    'Design camber at release': '1/2',
    Strand: '1/2 in, Grade 270',
    'Final force on each strand': '31',
  };
  await addMark(page, girder, 2, {
    'Least camber for shipping': '1/4',
    'Greatest camber for shipping': '1 1/4',
  });

  const pieces = ['G1-1', 'G1-2'];
  const pourId = await castLine(page, staff, {
    mix: 'Girder mix',
    pieces,
    freshTest: { Slump: '6', 'Air content': '5', 'Concrete temperature': '72' },
    releaseLoads: { A1: '62000', A2: '64000' },
    releaseStrength: '5,010 psi',
    atRelease: { Camber: '1/2', Sweep: '1/8' },
    designLoads: { A3: '88000', A4: '90000' },
  });

  for (const piece of pieces) {
    await followNext(page, `Read camber before shipping (${piece})`);
    await day.readCamberAndSweep(page, { Camber: '3/4', Sweep: '1/8' });
    await ship(page, piece);
  }
  await expectShippedCleanly(page, staff, pourId, pieces.length);
});

test('a metric double-tee line of two projects ships, and shows no US unit', async ({
  page,
  emptyServer,
}) => {
  test.slow();
  const staff = await setUpPlant(emptyServer.setupLink, { timeZone: TIME_ZONE, units: 'si' });
  const usUnits = await watchForUsUnits(page);
  await visit(page, staff.engineer, '/');
  await addBedAndMix(
    page,
    { Name: 'Tee form', Type: 'Self-stressing form', Length: '90' },
    { Name: 'Tee mix', 'Unit weight': '2400', 'Time to initial set': '4' },
    '200',
  );
  const tee = {
    Shape: 'Double tee',
    Width: '2400',
    Depth: '600',
    'Top thickness': '50',
    'Stem spacing': '1200',
    'Stem width at the top': '200',
    'Stem width at the bottom': '150',
    Length: '12',
    'Release strength': '25',
    'Design strength': '35',
    'Design camber at release': '15',
    Strand: '12.7 mm, Grade 1860',
    'Final force on each strand': '135',
  };
  for (const [code, mark] of [
    ['GARAGE', 'T1'],
    ['SCHOOL', 'T2'],
  ]) {
    await addProject(page, { Code: code, Name: `Tees for ${code.toLowerCase()}` });
    await addMark(page, { ...tee, Mark: mark }, 1);
  }

  const pieces = ['T1-1', 'T2-1'];
  const pourId = await castLine(page, staff, {
    mix: 'Tee mix',
    pieces,
    freshTest: { Slump: '150', 'Air content': '5', 'Concrete temperature': '22' },
    loggerUnit: '°C',
    releaseLoads: { A1: '230', A2: '240' },
    releaseStrength: '29.9 MPa',
    atRelease: { Camber: '16', Sweep: '2' },
    designLoads: { A3: '320', A4: '330' },
  });

  for (const piece of pieces) await ship(page, piece);
  await follow(page, 'Overview');
  for (const entry of await page.locator('summary').all()) await entry.click();
  await expectShippedCleanly(page, staff, pourId, pieces.length);
  expect([...usUnits]).toEqual([]);
});
