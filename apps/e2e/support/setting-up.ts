import type { Page } from '@playwright/test';
import { PASSWORD } from '../../api/test/staff';
import { enter, expect, fill } from './fixtures';
import { follow, goTo, idInAddress, press } from './screens';

type Fields = Record<string, string | boolean>;

/** Adds a person, who then opens their one-time link in a browser of their own. */
export async function bringIn(page: Page, button: string, person: Fields): Promise<Page> {
  await goTo(page, 'Plant');
  await follow(page, 'People');
  await press(page, button);
  const dialog = page.getByRole('dialog');
  await fill(dialog, { 'E-mail or user name': String(person.Name).toLowerCase(), ...person });
  await dialog.locator('button[type=submit]').click();
  const link = await dialog.getByLabel('One-time link').inputValue();
  await press(dialog, 'Close');

  const theirs = await page.context().browser()!.newPage();
  await theirs.goto(link);
  await fill(theirs, { 'New password': PASSWORD });
  await press(theirs, 'Save and sign in');
  await expect(theirs.getByRole('heading', { name: 'Today' })).toBeVisible();
  return theirs;
}

/** By the list that Today shows a new plant. */
export async function addBedAndMix(
  page: Page,
  bed: Fields,
  mix: Fields,
  maxSlump = '8',
): Promise<void> {
  await follow(page, 'To do Add a bed');
  await enter(page, 'Add bed', bed);
  await goTo(page, 'Today');
  await follow(page, 'To do Add a mix');
  await press(page, 'Add mix');
  const dialog = page.getByRole('dialog');
  await fill(dialog, mix);
  await fill(dialog.getByRole('group', { name: 'Slump', exact: true }), { Most: maxSlump });
  await press(dialog, 'Save');
  await expect(dialog).toBeHidden();
}

export async function addProject(page: Page, project: Fields, agency?: string): Promise<void> {
  await goTo(page, 'Projects');
  await press(page, 'Add project');
  const dialog = page.getByRole('dialog');
  await fill(dialog, project);
  if (agency) {
    await press(dialog, 'Add specification');
    await fill(dialog, { Specification: agency });
  }
  await press(dialog, 'Save');
  await expect(page.getByRole('heading', { name: String(project.Code) })).toBeVisible();
}

/** Adds a mark to the open project, with its lowest row full of strands, and then its pieces. */
export async function addMark(
  page: Page,
  mark: Fields,
  pieces: number,
  shippingCamber?: Fields,
): Promise<void> {
  await follow(page, 'Add mark');
  await fill(page, mark);
  if (shippingCamber) {
    await press(page, 'Camber for shipping and erection');
    await fill(page, shippingCamber);
  }
  await page.getByRole('button', { name: /^Row / }).last().click();
  await press(page, 'Save mark');
  await expect(page.getByRole('heading', { name: `Mark ${mark.Mark}` })).toBeVisible();

  await page.getByRole('main').getByRole('link', { name: 'Pieces' }).click();
  await enter(page, 'Add pieces', { 'How many': String(pieces) });
  await expect(page.getByRole('link', { name: `${mark.Mark}-${pieces}` })).toBeVisible();
}

/** Plans a pour on the plant's one bed, and gives its id. */
export async function planPour(page: Page, pour: Fields, pieces: string[]): Promise<string> {
  await goTo(page, 'Today');
  await enter(page, 'Plan a pour', pour);
  await press(page, 'Add pieces');
  const dialog = page.getByRole('dialog');
  for (const piece of pieces) await dialog.getByRole('button', { name: `${piece} ` }).click();
  await dialog.getByRole('button', { name: /^Add \d+ pieces?$/ }).click();
  await expect(dialog).toBeHidden();
  return idInAddress(page);
}

/** Fills in the first start's form, as the plant's QC manager. */
export async function foundPlant(page: Page, name: string): Promise<void> {
  await fill(page, {
    'Plant name': name,
    'Your name': 'QC manager',
    'E-mail or user name': 'manager',
    Password: PASSWORD,
  });
  await press(page, 'Set it up');
}
