import { GIRDER, hoursAgo, planPour, unique } from '@castbook/records/test/planning';
import { addSheets, readingOf } from '@castbook/records/test/stressing';
import { allSent, enter, expect, fill, test, visit } from '../support/fixtures';

test('a technician confirms a sheet and taps strands in', async ({ page, plant }) => {
  const { pourId } = await planPour(plant, { mark: { strands: GIRDER.strands.slice(0, 3) } });
  const jack = unique('Jack');
  const curve = [
    { pressure: '0 psi', force: '0 kip' },
    { pressure: '8000 psi', force: '40 kip' },
  ];
  await plant.engineer.add('jack', { name: jack, calibratedOn: hoursAgo(72).slice(0, 10), curve });
  const tap = async (...names: string[]) => {
    for (const name of names) await page.getByRole('button', { name, exact: true }).click();
  };
  const strand = (name: string) => page.getByRole('button', { name: `Strand ${name}` });
  const verdict = page.getByRole('status', { name: 'Verdict' });

  await visit(page, plant.technician, `/pour/stressing/?id=${pourId}`);
  await fill(page, { Jack: jack });
  await tap('Confirm sheet');
  await expect(page.getByLabel('Gauge pressure')).toHaveValue('');
  await tap('On target', '31 in', '+1/4 in');
  await expect(verdict).toContainText('Pass');
  await tap('Save and next');
  await expect(strand('2: Not read')).toHaveAttribute('aria-pressed', 'true');

  await tap('On target', '28 in');
  await page.reload();
  await expect(verdict).toContainText('Fail');
  await tap('Save and next');
  await expect(strand('2: Fail')).toHaveAttribute('aria-pressed', 'true');
  const goOn = page.getByRole('button', { name: 'Go on to strand 3' });
  await expect(goOn).toBeVisible();
  await tap('Re-tension');
  await expect(goOn).toBeHidden();
  await tap('On target', '31 in', 'Save and next');
  await expect(strand('2: Pass')).toBeVisible();

  await tap('Strand 1: Pass', 'Correct the entry', '+1/2 in', 'Save correction');
  await expect(strand('3: Not read')).toHaveAttribute('aria-pressed', 'true');
  await page.getByRole('link', { name: 'Operator’s sheet' }).click();
  await expect(page.getByRole('listitem').filter({ hasText: 'Strand 1' })).toContainText('31 1/2"');
  await expect(page.getByText('29 3/4" to 32 7/8"')).toBeVisible();
});

test('a long sheet opens with its targets and its keys in view', async ({ page, plant }) => {
  const strands = Array.from({ length: 60 }, (_, index) => ({
    x: `${2 * (index % 10) - 9} in`,
    y: `${2 + Math.floor(index / 10)} in`,
  }));
  const { pourId } = await planPour(plant, { mark: { strands } });
  await addSheets(plant, pourId);
  await visit(page, plant.technician, `/pour/stressing/?id=${pourId}`);

  for (const [width, height] of [
    [820, 1180],
    [1180, 820],
  ]) {
    await page.setViewportSize({ width, height });
    await expect(page.getByText('Tape limits')).toBeInViewport();
    await expect(page.getByRole('button', { name: 'Save and next' })).toBeInViewport({ ratio: 1 });
  }
  await page.getByRole('button', { name: 'Strand 1: Not read' }).click();
  await expect(page.getByRole('heading', { name: 'Strand 1' })).toBeInViewport();
});

test('a pack is changed in mid-bed, and both heats are traced', async ({ page, plant }) => {
  const { technician } = plant;
  const heats = [unique('H'), unique('H')];
  const [packId, nextPackId] = await Promise.all(
    heats.map((heat) => technician.add('strand-pack', { name: unique('Pack'), heat, size: '1/2' })),
  );
  const { pourId } = await planPour(plant);
  const [group] = await addSheets(plant, pourId, { packId });
  await technician.add('strand-reading', readingOf(group, 1), { pourId });

  await visit(page, technician, `/pour/stressing/?id=${pourId}`);
  await page.getByRole('button', { name: 'Change pack or jack' }).click();
  await page.getByRole('dialog').getByLabel('Strand pack').selectOption(nextPackId);
  await page.getByRole('button', { name: 'Save the change' }).click();
  await expect(page.getByRole('button', { name: 'Straight from 2 0 of 11' })).toHaveAttribute(
    'aria-pressed',
    'true',
  );
  await expect(page.getByRole('heading', { name: 'Strand 2' })).toBeVisible();
  await allSent(page);

  for (const heat of heats) {
    await visit(page, technician, '/settings/strand-packs/');
    await page.getByRole('link', { name: heat, exact: true }).click();
    await expect(page.getByRole('button', { name: 'Hold all 2' })).toBeVisible();
  }
  await enter(page, 'Hold all 2', { Reason: 'The mill recalled this heat.' });
  await expect(page.getByRole('cell', { name: 'On hold' })).toHaveCount(2);
});
