import { addProject, unique } from '@castbook/records/test/planning';
import { enter, expect, fill, test, visit } from '../support/fixtures';

test('an engineer copies a specification, and edits, removes and adds limits', async ({
  page,
  plant,
}) => {
  await visit(page, plant.engineer, '/settings/specifications/');
  await page.getByRole('link', { name: 'WSDOT, 2026' }).click();
  const name = unique('Ours');
  await enter(page, 'Copy to edit', { Name: name });
  await expect(page.getByRole('heading', { name })).toBeVisible();

  const why = { 'Reason for the change': 'Our practice' };
  const length = page.getByRole('group', { name: 'Length', exact: true });
  await enter(length, 'Edit', { Most: '1/8', Source: 'Quality manual 4', ...why });
  await expect(length).toContainText(`+1/8" per 25'-0" of length, at most 1 1/2"`);
  await expect(length).toContainText('version 2 · Quality manual 4plant');

  await enter(page.getByRole('group', { name: 'Rate of rise' }), 'Remove', why);
  const removed = page.getByRole('region', { name: 'Removed from the original' });
  await expect(removed).toContainText('At most 25 °F/h');
  const spread = 'Difference between sensors';
  await enter(page, 'Add limit', { Rule: spread, Most: '20', Source: 'Quality manual 5', ...why });
  await expect(page.getByRole('group', { name: spread })).toContainText('At most 20 °F');
  await enter(removed, 'Restore', why);
  await enter(page, 'Rename or retire', { Retired: true, ...why });
  await expect(page.getByText('Copy of WSDOT, 2026 · Added to a base · Version 6')).toBeVisible();
});

test("a project's limits name what governs, and take an override", async ({ page, plant }) => {
  const { projectId } = await addProject(plant, {
    project: { agencies: ['wsdot-2026'] },
    pieces: 0,
  });
  await visit(page, plant.engineer, `/project/limits/?id=${projectId}`);
  const depth = page.getByRole('group', { name: 'Depth', exact: true });
  await expect(depth).toContainText('Most+1/4"WSDOT, 2026');

  await enter(depth, 'Override', {
    Most: '3/4',
    'Approved by': 'Bridge engineer',
    'Written agreement': 'Letter 7',
  });
  await expect(depth).toContainText('Most+3/4"Project override');
  await expect(depth).toContainText('not yet checked against the manual');

  await depth.getByRole('button', { name: 'Confirm' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('button', { name: /I-beam/ }).click();
  await fill(dialog, { 'Checked against': 'Our copy, page 9' });
  await dialog.getByRole('button', { name: 'Confirm' }).click();
  await expect(depth).toContainText('checked by your engineer');

  const overrides = page.getByRole('region', { name: 'Overrides' });
  await expect(overrides).toContainText('Letter 7 · approved by Bridge engineer');
  await enter(overrides, 'Withdraw', { 'Reason for the change': 'Lapsed' });
  await expect(depth).toContainText('Most+1/4"WSDOT, 2026');
});

test('a WSDOT mark without its shipping camber says so, until it has it', async ({
  page,
  plant,
}) => {
  const project = { agencies: ['wsdot-2026'] };
  const { projectId } = await addProject(plant, { project, mark: { name: 'G1' }, pieces: 0 });
  await visit(page, plant.engineer, `/project/?id=${projectId}`);
  await expect(page.getByText('Judged by PCI, current practice + WSDOT, 2026')).toBeVisible();
  await page.getByRole('link', { name: 'Mark G1' }).click();
  const gap = page.getByText('This mark needs the least and greatest camber for shipping');
  await expect(gap).toBeVisible();

  await page.getByRole('button', { name: 'Revise' }).click();
  await expect(gap).toBeVisible();
  await page.getByRole('button', { name: 'Camber for shipping and erection' }).click();
  await fill(page, { 'Least camber for shipping': '1/2', 'Greatest camber for shipping': '2' });
  await expect(gap).toBeHidden();
});
