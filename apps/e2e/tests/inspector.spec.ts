import AxeBuilder from '@axe-core/playwright';
import { hoursAgo, planSharedPour, unique } from '@castbook/records/test/planning';
import { workPour } from '@castbook/records/test/whole-day';
import type { Page } from '@playwright/test';
import { inviteInspector } from '../../api/test/owner';
import { PASSWORD } from '../../api/test/staff';
import { allSent, enter, expect, fill, test, visit } from '../support/fixtures';

function card(page: Page, name: string) {
  return page.getByRole('region', { name, exact: true });
}

async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa']).analyze();
  expect(violations).toEqual([]);
}

test("an inspector's visit: audit, comment, witness, compare, hold, stamp and take the bundle", async ({
  page,
  plant,
}) => {
  test.slow();
  const [mark, otherMark] = [unique('G'), unique('OTHER')];
  const { pourId, projectId, pieceIds } = await planSharedPour(
    plant,
    { pieces: 2, project: { needsStamp: true }, mark: { name: mark } },
    { mark: { name: otherMark } },
  );
  const pieceId = pieceIds[1];
  await workPour(plant, pourId);
  const correctSweep = async (sweep: string) => {
    const { records } = await plant.technician.file(pourId);
    const last = records.findLast(
      ({ kind, subject }) => kind === 'sweep-reading' && subject.endsWith(pieceId),
    )!;
    const corrects = { recordId: last.id, reason: 'The string line had sagged.' };
    await plant.technician.add('sweep-reading', { pieceId, sweep }, { pourId, corrects });
  };
  await correctSweep('1/8 in');
  const inspector = await inviteInspector(plant, [projectId]);
  const dialog = page.getByRole('dialog');

  await test.step('the audit leads with the corrected piece, and opens to its history', async () => {
    await visit(page, inspector, `/project/audit/?id=${projectId}`);
    await expect(page.getByRole('rowheader')).toHaveText([`${mark}.2`, `${mark}.1`]);
    await expectAccessible(page);
    const bundle = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Download bundle' }).click();
    expect((await bundle).suggestedFilename()).toMatch(/\.zip$/);

    await page.getByRole('button', { name: '1 Corrections' }).click();
    await expect(page.getByRole('rowheader')).toHaveCount(1);
    await page.getByRole('link', { name: `${mark}.2` }).click();
    await expect(page.getByRole('list', { name: 'Left to do' })).toContainText("Inspector's stamp");
    await page
      .getByRole('list', { name: 'Corrections' })
      .getByRole('button', { name: 'History' })
      .click();
    await expect(dialog).toContainText('Reason: The string line had sagged.');
    await dialog.getByRole('button', { name: 'Close' }).click();
    await expect(page.locator('main')).not.toContainText(otherMark);
    await expectAccessible(page);
  });

  await test.step('an earlier date is marked, and read only', async () => {
    await page.getByLabel('As it stood on').fill(hoursAgo(72).slice(0, 10));
    await expect(page.getByText('It was not on this pour yet')).toBeVisible();
    await page
      .getByLabel('As it stood on')
      .fill((await page.getByLabel('As it stood on').getAttribute('max'))!);
    await expect(page.getByText('Read only.')).toBeVisible();
    await expect(card(page, 'Signatures').getByRole('button')).toHaveCount(0);
    await page.getByRole('link', { name: 'Open the piece' }).click();
  });

  await test.step('a comment, a comparison test and a hold', async () => {
    await enter(page, 'Comment', { Comment: 'Show me the string line.' });
    const camber = card(page, 'Camber and sweep');
    await camber.locator('summary').first().click();
    await enter(camber, 'Add comparison test', { Camber: '1 1/4 in' });
    await expect(card(page, 'From the inspector')).toContainText('1 1/4');

    await enter(page, 'Hold', { Reason: 'Until the sweep is shown again.' });
    await expect(page.getByText('On hold', { exact: true })).toBeVisible();
    await expectAccessible(page);
    await enter(page, 'Lift hold', { Reason: 'Seen.' });
    await page.getByRole('link', { name: /Shipping/ }).click();
    await expect(card(page, 'Ship gate')).toContainText('Not stamped yet.');
    await enter(page, 'Record as witnessed');
    await expect(page.getByText('Witnessed by Inspector')).toBeVisible();
  });

  await test.step('the stamp asks for the password, and keeps it nowhere', async () => {
    await page.getByRole('button', { name: 'Stamp', exact: true }).click();
    await fill(dialog, { 'Your password': 'a wrong password' });
    await dialog.locator('button[type=submit]').click();
    await expect(dialog).toContainText('This password is wrong.');
    await fill(dialog, { 'Your password': PASSWORD });
    expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain(PASSWORD);
    await expectAccessible(page);
    await dialog.locator('button[type=submit]').click();
    await expect(card(page, 'Ship gate').getByText('Open', { exact: true })).toBeVisible();
    await enter(page, 'Sign', { Meaning: 'Reviewed', 'Your password': PASSWORD });
  });

  await test.step('a later correction supersedes the signature and lapses the stamp', async () => {
    await correctSweep('1/4 in');
    await expect(card(page, 'Signatures')).toContainText('Superseded');
    await expect(card(page, 'Ship gate')).toContainText('The stamp has lapsed.');
    await expectAccessible(page);
  });

  await visit(page, plant.engineer, `/piece/?id=${pieceId}`);
  await enter(page, 'Answer', { Answer: 'It hangs in the QC shed.' });
  await expect(card(page, 'From the inspector')).toContainText('It hangs in the QC shed.');
  await allSent(page);

  await visit(page, inspector, '/');
  await page.getByRole('link', { name: 'Alerts: 1 new' }).click();
  await page.getByRole('link', { name: /The plant answered a comment/ }).click();
  await expect(card(page, 'From the inspector')).toContainText('It hangs in the QC shed.');
});
