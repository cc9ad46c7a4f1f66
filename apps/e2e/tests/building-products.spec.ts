import { cylindersOf } from '@castbook/records';
import { loadFor } from '@castbook/records/test/cylinders';
import { addProject } from '@castbook/records/test/planning';
import type { Page } from '@playwright/test';
import { setUpPlant, type Staff } from '../../api/test/staff';
import { Finger } from '../support/finger';
import { allSent, expect, test, visit } from '../support/fixtures';
import { uploadCure } from '../support/pour-day';
import { card, clockFrom, goTo, idInAddress, TIME_ZONE, workAsOf } from '../support/screens';
import { comeBackAndSend, leaveRange } from '../support/tablet';

// The days are played in the past, so that the 28-day cylinders are due and the pieces can ship.
// `workAsOf` stands in for the passing of time, so its taps are not counted.
const at = clockFrom(4 + 28 * 24 + 1);

test.use({ hasTouch: true, isMobile: true });

const STRENGTHS = { releaseStrength: '3500 psi', designStrength: '6000 psi' };
const MIX = { unitWeight: '150 pcf', presetTime: '4 h' };

async function answerChecklist(finger: Finger, stage: string) {
  const checklist = card(finger.page, `${stage} checklist`);
  const answers = checklist.getByRole('button', { name: 'OK', exact: true });
  await answers.first().waitFor();
  for (const ok of await answers.all()) await finger.tap(ok);
  await finger.press(/^Save for /, checklist);
  await expect(checklist.locator('header')).toContainText('Pass');
}

async function passGate(finger: Finger, action: string) {
  await finger.enter(action);
  await expect(finger.page.getByText('Every condition was met')).toBeVisible();
}

async function inspectAndPlace(finger: Finger) {
  await finger.followNext('Inspect before the pour');
  await workAsOf(finger.page, at(4));
  await answerChecklist(finger, 'Pre-pour');
  await passGate(finger, 'Place concrete');
  await finger.followNext('Test the fresh concrete');
}

async function breakPair(finger: Finger, labels: string[]) {
  const { page } = finger;
  await finger.press(`Break ${labels[0]}`);
  for (const label of labels) {
    await finger.submit(
      { Load: '56000' },
      page.getByRole('dialog', { name: `Cylinder ${label} of` }),
    );
  }
}

async function saveGrid(finger: Finger, readings: number) {
  await finger.press(`Save ${readings} readings`);
  await expect(finger.page.locator('input[data-cell]')).toHaveCount(0);
  await answerChecklist(finger, 'Post-pour');
}

/** The design test comes weeks later, and is no part of the day's count. */
async function passDesignTest({ technician }: Staff, pourId: string) {
  const cylinders = cylindersOf(await technician.file(pourId));
  for (const { setId, number } of cylinders.filter(({ use }) => use === 'design')) {
    const data = { setId, cylinder: number, load: loadFor(7000) };
    await technician.record('cylinder-break', data, { pourId });
  }
}

/** Gives the taps, from Today. */
async function shipOneByOne(page: Page, pieces: number) {
  await goTo(page, 'Today');
  const finger = new Finger(page);
  await finger.follow('Ship a truckload');
  const boxes = page.getByRole('checkbox');
  await expect(boxes.nth(pieces - 1)).toBeEnabled();
  for (let index = 0; index < pieces; index++) await finger.tap(boxes.nth(index));
  await finger.enter('Ship this load', { 'Shipping ticket': 'T-1' });
  await expect(page.getByText('Certificates').first()).toBeVisible();
  console.log(`${pieces} pieces ship in ${finger.taps} taps`);
  return finger.taps;
}

async function expectNothingAmiss({ engineer }: Staff, pourId: string, shipped: number) {
  const { records } = await engineer.file(pourId);
  const ofKind = (name: string) => records.filter(({ kind }) => kind === name);
  expect([...ofKind('nonconformance'), ...ofKind('gate-override')]).toEqual([]);
  expect(ofKind('shipment')).toHaveLength(shipped);
  const { pieceId } = ofKind('shipment')[0].body.data as any;
  expect((await engineer.get(`/pieces/${pieceId}/conclusion`)).outcome).toBe('clean');
}

test('15 planks go from a cutting list to the truck', async ({ page, emptyServer }) => {
  test.slow();
  const staff = await setUpPlant(emptyServer.setupLink, { timeZone: TIME_ZONE });
  const { engineer, technician } = staff;
  await engineer.add('bed', { name: 'Plank bed', type: 'abutment', length: '400 ft' });
  await engineer.add('mix', { name: 'Extruder mix', consistency: 'zero-slump', ...MIX });
  const mark = {
    name: 'H1',
    product: 'hollow-core',
    section: { shape: 'hollow-core', width: '48 in', depth: '8 in', cores: 6, coreWidth: '6 in' },
    length: '28 ft',
    strands: [-22.5, -15, -7.5, 0, 7.5, 15, 22.5].map((x) => ({ x: `${x} in`, y: '1.5 in' })),
    ...STRENGTHS,
  };
  const { projectId } = await addProject(staff, { mark, pieces: 0 });
  const feet = { H1: 28, H2: 26, H3: 24, H4: 20, H5: 12 };
  const finger = new Finger(page);

  await visit(page, engineer, `/project/pieces/?id=${projectId}`);
  const cuts = Object.entries(feet).map(([name, length]) => `${name}, ${length}, 3`);
  await finger.enter('Cutting list', { 'Cutting list': cuts.join('\n') });

  await visit(page, technician, '/');
  await finger.enter('Plan a pour', { 'Pour number': '101', Mix: 'Extruder mix' });
  await finger.press('Add pieces');
  await finger.press('Add all 15');
  await finger.followNext('Confirm the stressing sheet');
  const pourId = idInAddress(page);
  await workAsOf(page, at(0));
  await finger.press('Confirm sheet');
  for (let number = 1; number <= 7; number++) {
    const strand = card(page, `Strand ${number}`);
    await finger.press('On target', strand);
    const target = await page.locator('dt:text-is("Elongation") + dd').first().innerText();
    await finger.fill(strand, { Elongation: target });
    await finger.press('Save and next', strand);
    await expect(page.getByRole('button', { name: `Strand ${number}: Pass` })).toBeVisible();
  }

  await inspectAndPlace(finger);
  await finger.enter('Test a load', { 'Concrete temperature': '70' });
  await finger.followNext('Mold the cylinders');
  await finger.press('Make these cylinders');
  await finger.followNext('Record the cure');
  await workAsOf(page, at(21));
  await allSent(page);
  await uploadCure(page, at(4), 17);
  // Upload, choose a file, pick it, and add the readings.
  finger.taps += 4;
  await finger.followNext('Break cylinders for release strength');
  await breakPair(finger, ['A1', 'A2']);
  await finger.followNext('Release');
  await passGate(finger, 'Release');
  await finger.enter('Record detensioning', {
    Method: 'Saw cut',
    'How it went': 'In the planned sequence',
  });

  await finger.followNext('Inspect the pieces');
  await workAsOf(page, at(24));
  await allSent(page);
  await leaveRange(page);
  const readings = await finger.typeCells((piece, measurement) => {
    if (measurement === 'Length') return `${feet[piece.slice(0, 2)]}'-0 1/8`;
    // Nothing slipped, and one plank in three is exactly as deep as drawn.
    if (measurement.startsWith('Strand slip')) return '0';
    if (measurement === 'Depth') return piece.endsWith('1') ? '8' : '8 1/16';
    return { Width: '47 7/8', Camber: '3/8', Sweep: '1/8' }[measurement]!;
  });
  expect(readings).toBe(15 * 5 + 2 * 4);
  await saveGrid(finger, readings);
  await comeBackAndSend(page);
  console.log(`${test.info().title}: ${finger.taps} taps before shipping`);
  expect(finger.taps).toBeLessThanOrEqual(120);

  await passDesignTest(staff, pourId);
  expect(await shipOneByOne(page, 10)).toBeLessThanOrEqual(15);
  await expectNothingAmiss(staff, pourId, 10);
});

test('12 panels with a face mix go from two tables to the truck', async ({ page, emptyServer }) => {
  test.slow();
  const staff = await setUpPlant(emptyServer.setupLink, { timeZone: TIME_ZONE });
  const { engineer, technician } = staff;
  for (const name of ['Table 1', 'Table 2']) {
    await engineer.add('bed', { name, type: 'table', length: '130 ft' });
  }
  const slump = { min: '4 in', max: '8 in' };
  await engineer.add('mix', { name: 'Gray', ...MIX, ranges: { slump } });
  await engineer.add('mix', { name: 'Buff', ...MIX, ranges: { slump } });
  const projectId = await engineer.add('project', { code: 'SCHOOL', name: 'School walls' });
  const feet = { W1: 20, W2: 16 };
  for (const [name, length] of Object.entries(feet)) {
    const markId = await engineer.add('mark', {
      ...{ projectId, name, product: 'architectural-panel', length: `${length} ft`, ...STRENGTHS },
      section: { shape: 'rectangle', width: '8 ft', depth: '8 in' },
      features: [{ name: 'P1', type: 'plate', along: '18 in', across: '12 in' }],
      approvedSample: 'Sample B',
    });
    await engineer.ok('POST', '/pieces/series', { id: crypto.randomUUID(), markId, count: 6 });
  }
  const finger = new Finger(page);

  await visit(page, technician, '/');
  await finger.press('Plan a pour', card(page, 'Table 1'));
  await finger.press('Add table');
  await finger.submit({ 'Pour number': '201', Table: 'Table 2', Mix: 'Gray', 'Face mix': 'Buff' });
  await finger.press('Add pieces');
  await finger.press('Select every W1');
  await finger.press('Add 6 pieces');
  await expect(page.getByRole('button', { name: 'Add all 6' })).toBeEnabled();
  await finger.fill(page, { 'Cast on': 'Table 2' });
  await finger.press('Add all 6');
  await expect(page.getByText('No piece is waiting to be cast')).toBeVisible();
  await finger.press('Done');
  const pourId = idInAddress(page);

  await inspectAndPlace(finger);
  for (const part of ['face', 'back-up']) {
    await finger.enter(`Test the ${part} mix`, { Slump: '6', 'Concrete temperature': '70' });
  }
  await finger.followNext('Mold the cylinders');
  await finger.press('Make these cylinders');
  await expect(page.getByRole('button', { name: 'Break A1' })).toBeVisible();
  await finger.press('Make these cylinders');
  await finger.followNext('Record the cure');
  await workAsOf(page, at(21));
  await allSent(page);
  await uploadCure(page, at(4), 17);
  finger.taps += 4;
  await finger.followNext('Break cylinders for stripping strength');
  await breakPair(finger, ['A1', 'A2']);
  await breakPair(finger, ['B1', 'B2']);
  await finger.followNext('Strip');
  await expect(page.getByRole('main')).not.toContainText(/release/i);
  await passGate(finger, 'Strip');

  await finger.followNext('Inspect the pieces');
  await workAsOf(page, at(24));
  const readings = await finger.typeCells((piece, measurement) => {
    if (measurement === 'Length') return `${feet[piece.slice(0, 2)]}'-0 1/16`;
    if (measurement.endsWith('along')) return '18 1/4';
    // A whole number costs a tap, and two readings in five are whole here.
    if (measurement.endsWith('across')) return '12';
    return { Width: '95 15/16', Depth: '8' }[measurement]!;
  });
  expect(readings).toBe(12 * 5);
  await saveGrid(finger, readings);
  await allSent(page);
  console.log(`${test.info().title}: ${finger.taps} taps before shipping`);
  expect(finger.taps).toBeLessThanOrEqual(110);

  await passDesignTest(staff, pourId);
  await shipOneByOne(page, 12);
  await expectNothingAmiss(staff, pourId, 12);
});
