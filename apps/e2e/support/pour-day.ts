import { wallClockOf } from '@castbook/engine';
import { goodCure } from '@castbook/records/test/curing';
import type { Page } from '@playwright/test';
import { allSent, enter, expect, fill } from './fixtures';
import { card, followNext, press, TIME_ZONE, workAsOf } from './screens';

// Each step is done on the screen that is open, and passes.

/** Reads the strand in hand as pulled to the targets that the sheet shows. */
export async function readStrand(page: Page, number: number): Promise<void> {
  const strand = card(page, `Strand ${number}`);
  const target = page.locator('dt:text-is("Elongation") + dd').first();
  await press(strand, 'On target');
  await fill(strand, { Elongation: await target.innerText() });
  await expect(strand.getByRole('status', { name: 'Verdict' })).toContainText('Pass');
  await press(strand, 'Save and next');
  await expect(page.getByRole('button', { name: `Strand ${number}: Pass` })).toBeVisible();
}

export async function answerChecklist(page: Page, stage: string): Promise<void> {
  const checklist = card(page, `${stage} checklist`);
  const answers = checklist.getByRole('button', { name: 'OK', exact: true });
  await answers.first().waitFor();
  for (const ok of await answers.all()) await ok.click();
  await checklist.getByRole('button', { name: /^Save for / }).click();
  await expect(checklist.locator('header')).toContainText('Pass');
}

export async function passGate(page: Page, action: string): Promise<void> {
  await enter(page, action);
  await expect(page.getByText('Every condition was met')).toBeVisible();
  await allSent(page);
}

/** Uploads a synthetic export of a heat cure, read every ten minutes. */
export async function uploadCure(page: Page, from: string, hours: number, unit = '°F') {
  const rows = [`Date Time,Live end (${unit})`];
  for (let minutes = 0; minutes <= hours * 60; minutes += 10) {
    const at = new Date(Date.parse(from) + minutes * 60_000).toISOString();
    const fahrenheit = goodCure(minutes / 60);
    const reading = unit === '°F' ? fahrenheit : (fahrenheit - 32) / 1.8;
    rows.push(`${wallClockOf(at, TIME_ZONE).replace('T', ' ')},${reading.toFixed(1)}`);
  }
  const file = { name: 'cure.csv', mimeType: 'text/csv', buffer: Buffer.from(rows.join('\r\n')) };

  await press(page, 'Upload a logger file');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('The logger’s export').setInputFiles(file);
  await press(dialog, 'Add the readings');
  await expect(card(page, 'Cure').getByRole('img', { name: 'inside their limits' })).toBeVisible();
}

/** Breaks the cylinder whose form is open, and the companions that the screen goes on to. */
export async function breakCylinders(page: Page, loads: Record<string, string>): Promise<void> {
  for (const [label, load] of Object.entries(loads)) {
    const dialog = page.getByRole('dialog', { name: `Cylinder ${label} of` });
    await fill(dialog, { Load: load });
    await press(dialog, 'Save');
    await expect(dialog).toBeHidden();
  }
}

export function detension(page: Page): Promise<void> {
  return enter(page, 'Record detensioning', {
    Method: 'Flame cut',
    'How it went': 'In the planned sequence',
  });
}

export async function readCamberAndSweep(page: Page, readings: { Camber: string; Sweep: string }) {
  for (const [measure, reading] of Object.entries(readings)) {
    const form = card(page, measure);
    await fill(form, { [measure]: reading });
    await press(form, `Save ${measure.toLowerCase()}`);
    await expect(form.getByLabel(measure, { exact: true })).toHaveValue('');
  }
}

/** Finds every dimension that is due to be as drawn, and answers the checklist. */
export async function inspectPiece(page: Page): Promise<void> {
  const dimensions = card(page, 'Dimensions');
  const due = dimensions
    .getByRole('group')
    .filter({ has: page.getByLabel('Measured', { exact: true }) });
  await due.first().waitFor();
  for (let left = await due.count(); left > 0; left--) {
    await fill(due.first(), { Measured: await due.first().locator('b').innerText() });
    await press(due.first(), 'Save');
    await expect(due).toHaveCount(left - 1);
  }
  await expect(dimensions.locator('header')).toContainText('Pass');
  await answerChecklist(page, 'Post-pour');
}

export interface Casting {
  freshTest: Record<string, string>;
  /** By the cylinders' labels. */
  releaseLoads: Record<string, string>;
  /** Their mean, as the screen should show it. */
  releaseStrength: string;
  loggerUnit?: string;
}

/** From stressed strands to cut ones, by following "Next". `at` gives the hours since stressing. */
export async function placeAndRelease(page: Page, at: (hours: number) => string, casting: Casting) {
  await followNext(page, 'Inspect before the pour');
  await workAsOf(page, at(2));
  await answerChecklist(page, 'Pre-pour');
  await workAsOf(page, at(4));
  await passGate(page, 'Place concrete');

  await followNext(page, 'Test the fresh concrete');
  await workAsOf(page, at(4));
  await enter(page, 'Test a load', casting.freshTest);
  await followNext(page, 'Mold the cylinders');
  await press(page, 'Make these cylinders');

  await followNext(page, 'Record the cure');
  await workAsOf(page, at(20));
  await uploadCure(page, at(4), 17, casting.loggerUnit);

  await followNext(page, 'Break cylinders for release strength');
  await workAsOf(page, at(20));
  await press(page, 'Break A1');
  await breakCylinders(page, casting.releaseLoads);
  await expect(card(page, 'Release strength')).toContainText(casting.releaseStrength);

  await followNext(page, 'Release');
  await workAsOf(page, at(21));
  await passGate(page, 'Release');
  await detension(page);
}
