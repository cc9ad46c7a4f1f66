import { enter, expect, fill, test } from '../support/fixtures';
import * as day from '../support/pour-day';
import * as screens from '../support/screens';
import { addBedAndMix, addMark, addProject, bringIn, foundPlant } from '../support/setting-up';
import { savePicture } from './save-picture';

// These follow docs/first-pour.md step by step with its own figures, so they need an empty plant.

const { card, follow, followNext, goTo, press, workAsOf } = screens;

const BED = { Name: 'Bed 1', Length: '400', 'Live-end seating': '3/8' };
const MIX = { Name: 'Girder mix', 'Unit weight': '150', 'Time to initial set': '4' };
const MARK = {
  'Standard section': 'AASHTO Type II',
  Mark: 'G1',
  Length: '40 ft',
  'Release strength': '4,500 psi',
  'Design strength': '6,000 psi',
  'Design camber at release': '1/2 in',
  Strand: '1/2 in, Grade 270',
  'Final force on each strand': '31 kip',
};
const PLAN = { 'Pour number': '101', Mix: MIX.Name, 'Cured without added heat': true };
const STRANDS = 8;

test.use({ timezoneId: screens.TIME_ZONE });

test('first-pour', async ({ page, emptyServer }) => {
  test.slow();
  const at = screens.clockFrom(30 * 24);

  await page.goto(emptyServer.setupLink);
  await press(page, 'Set up my plant');
  await foundPlant(page, 'Synthetic practice plant');
  const tablet = await bringIn(page, 'Add a person', { Name: 'Technician' });

  await goTo(page, 'Today');
  await savePicture(page, 'first-pour-today', { around: card(page, 'Before the first pour') });
  await addBedAndMix(page, BED, MIX);
  await addProject(page, { Code: 'BR-1', Name: 'Creek bridge' });
  await addMark(page, MARK, 2);

  await tablet.setViewportSize(page.viewportSize()!);
  await goTo(tablet, 'Today');
  await enter(tablet, 'Plan a pour', PLAN);
  await press(tablet, 'Add pieces');
  await press(tablet, 'Add all 2');
  await expect(tablet.getByRole('dialog')).toBeHidden();
  await savePicture(tablet, 'first-pour-plan', {
    around: [tablet.getByRole('heading', { level: 1 }), card(tablet, 'Pieces')],
  });

  await followNext(tablet, 'Confirm the stressing sheet');
  await workAsOf(tablet, at(0));
  await press(tablet, 'Confirm sheet');
  await press(tablet, 'On target');
  await fill(tablet, { Elongation: '31 1/4' });
  await savePicture(tablet, 'first-pour-strand', { around: card(tablet, 'Strand 1') });
  for (let strand = 1; strand <= STRANDS; strand++) await day.readStrand(tablet, strand);

  await followNext(tablet, 'Inspect before the pour');
  await workAsOf(tablet, at(2));
  await day.answerChecklist(tablet, 'Pre-pour');
  await savePicture(tablet, 'first-pour-gate', { around: card(tablet, 'Pour gate') });
  await day.passGate(tablet, 'Place concrete');
  await followNext(tablet, 'Test the fresh concrete');
  await enter(tablet, 'Test a load', { Slump: '6', 'Concrete temperature': '72' });
  await followNext(tablet, 'Mold the cylinders');
  await savePicture(tablet, 'first-pour-cylinders', { around: card(tablet, 'Make cylinders') });
  await press(tablet, 'Make these cylinders');

  await followNext(tablet, 'Record the cure');
  await fill(tablet, { Temperature: '72' });
  await press(tablet, 'Save reading');
  await expect(card(tablet, 'Cure')).toContainText('72 °F');
  await workAsOf(tablet, at(24));
  await fill(tablet, { Temperature: '85' });
  await press(tablet, 'Save reading');

  await followNext(tablet, 'Break cylinders for release strength');
  await press(tablet, 'Break A1');
  await day.breakCylinders(tablet, { A1: '62000', A2: '64000' });
  await expect(card(tablet, 'Release strength')).toContainText('5,010 psi');
  await savePicture(tablet, 'first-pour-strength', { around: card(tablet, 'Release strength') });
  await followNext(tablet, 'Release');
  await day.passGate(tablet, 'Release');
  await day.detension(tablet);

  await followNext(tablet, 'Read camber at release (G1-1)');
  await day.readCamberAndSweep(tablet, { Camber: '1/2', Sweep: '1/8' });
  await followNext(tablet, 'Inspect after the pour (G1-1)');
  await day.inspectPiece(tablet);
  await followNext(tablet, 'Inspect after the pour (G1-2)');
  await day.inspectPiece(tablet);

  await followNext(tablet, 'Break cylinders for design strength');
  await workAsOf(tablet, at(2 + 28 * 24));
  await press(tablet, 'Break A3');
  await day.breakCylinders(tablet, { A3: '88000', A4: '90000' });
  await press(tablet, 'Back to now');
  await followNext(tablet, 'Ready to ship (G1-1)');
  await day.passGate(tablet, 'Ship');
  await follow(tablet, 'Overview');
  await expect(card(tablet, 'Certificate')).toContainText('Complete');
  await savePicture(tablet, 'first-pour-certificate', { around: card(tablet, 'Certificate') });
  await tablet.close();
});
