import { addProject, hoursAgo, planPour } from '@castbook/records/test/planning';
import { expect, fill, test, visit } from '../support/fixtures';

test('an engineer draws a harped girder, revises it and copies it', async ({ page, plant }) => {
  const { projectId } = await addProject(plant, { pieces: 0 });
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  await visit(page, plant.engineer, `/project/?id=${projectId}`);
  await page.getByRole('link', { name: 'Add mark' }).click();
  await fill(page, {
    'Standard section': 'AASHTO Type IV',
    Mark: 'G9',
    Length: '100',
    'Release strength': '5500',
    'Design strength': '7000',
  });
  for (const name of [
    'Row 2"',
    'Row 4"',
    'Row 6"',
    'Harped',
    'Row 8"',
    'Debonded',
    '5" across, 2" up: Straight',
  ]) {
    await press(name);
  }
  await fill(page, {
    Strand: '1/2 in, Grade 270',
    'Final force on each strand': '31',
    'Harp point, from each end': '40',
  });
  await expect(page.getByText('2 harped')).toBeVisible();
  await expect(page.getByText('34 straight')).toBeVisible();
  await expect(page.getByText('2 debonded')).toBeVisible();
  await expect(page.getByRole('img', { name: 'Camber against days since release' })).toBeVisible();
  await press('Save mark');

  await expect(page.getByRole('heading', { name: 'Mark G9' })).toBeVisible();
  await press('Revise');
  await fill(page, { 'Design camber at release': '1 1/2', 'Reason for the change': 'Sheet S-12' });
  await press('Save mark');
  await expect(page.getByText('Revision 1: Sheet S-12')).toBeVisible();
  await expect(page.getByRole('row', { name: /At release/ })).toContainText('1 1/2"');

  await page.getByRole('link', { name: 'Copy' }).click();
  await fill(page, { Mark: 'G10' });
  await press('Save mark');
  await expect(page.getByRole('heading', { name: 'Mark G10' })).toBeVisible();
  await expect(page.getByText('2 harped', { exact: true })).toBeVisible();
});

test('a technician reads camber and sweep along the line', async ({ page, plant }) => {
  const { technician, engineer } = plant;
  const mark = { product: 'box-beam', releaseCamber: '1 in' };
  const { pourId, pieceIds, markId } = await planPour(plant, { mark });
  await technician.add('placing', { alreadyDone: true }, { pourId, measuredAt: hoursAgo(20) });
  await technician.add('release', { alreadyDone: true }, { pourId, measuredAt: hoursAgo(2) });
  const [camber, sweep] = ['Camber', 'Sweep'].map((name) =>
    page.getByRole('region', { name, exact: true }),
  );

  await visit(page, technician, `/piece/camber/?id=${pieceIds[0]}`);
  await expect(camber.getByRole('button', { name: 'At release', pressed: true })).toBeVisible();
  await fill(camber, { Camber: '1 3/4' });
  await expect(camber.getByText('Fail', { exact: true }).first()).toBeVisible();
  await camber.getByRole('button', { name: 'Three level readings' }).click();
  await fill(camber, { 'Left end': '50', Midspan: '50 3/4', 'Right end': '54' });
  await expect(camber.getByText('Pass', { exact: true }).first()).toBeVisible();
  await camber.getByRole('button', { name: 'Save camber' }).click();
  await expect(camber.getByRole('group', { name: 'Last reading' })).toContainText(
    '1 1/4" at release',
  );

  await fill(sweep, { Sweep: '1/2', 'Bows to the': 'Left' });
  await sweep.getByRole('button', { name: 'Save sweep' }).click();
  await expect(page.getByText('Sweep out of tolerance').first()).toBeVisible();
  await sweep.getByRole('link', { name: /Next piece/ }).click();
  await expect(page).toHaveURL(new RegExp(pieceIds[1]));

  const other = await planPour(plant, { pieces: 0 });
  const neighbourId = await engineer.add('piece', { markId, name: 'Neighbor 1' });
  await technician.add(
    'line-place',
    { pieceId: neighbourId, position: 1 },
    { pourId: other.pourId },
  );
  await page.getByRole('button', { name: 'Compare with a neighbor' }).click();
  const dialog = page.getByRole('dialog');
  await fill(dialog, {
    Neighbor: 'Neighbor 1',
    'Camber of this piece': '1',
    'Camber of the neighbor': '1 1/2',
  });
  await expect(dialog.getByText('Pass', { exact: true }).first()).toBeVisible();
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('Differential camber: Neighbor 1')).toBeVisible();
});
