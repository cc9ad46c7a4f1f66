import AxeBuilder from '@axe-core/playwright';
import { breakPair, makeCylinders } from '@castbook/records/test/cylinders';
import { castPour, nonconformanceOn } from '@castbook/records/test/nonconformances';
import { hoursAgo, planPour, unique } from '@castbook/records/test/planning';
import type { Page } from '@playwright/test';
import { hire } from '../../api/test/staff';
import { enter, expect, fill, test, visit } from '../support/fixtures';

const CLOSING = {
  'What happened': 'Found on the bed.',
  'Corrective action': 'Check before each pour',
  'Owner of the action': 'Bed foreman',
  'Due on': '2030-01-15',
};

function card(page: Page, name: string) {
  return page.getByRole('region', { name, exact: true });
}

async function submit(page: Page) {
  await page.getByRole('dialog').locator('button[type=submit]').click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

test('an excess sweep is checked for lifting, reworked, measured again and closed', async ({
  page,
  plant,
}) => {
  const { engineer, technician } = plant;
  const { pourId, pieceIds } = await castPour(plant, { mark: { liftingOverhang: '2 ft' } });
  await makeCylinders(technician, pourId);
  await breakPair(technician, pourId, 'release', hoursAgo(11), 6000);
  const sweep = (index: number, size: string) =>
    technician.add('sweep-reading', { pieceId: pieceIds[index], sweep: size }, { pourId });
  await sweep(0, '1 1/8 in');
  await sweep(1, '5/8 in');
  const { id, name } = await nonconformanceOn(engineer, pourId, 'sweep-reading');
  const address = `/nonconformance/?pour=${pourId}&id=${id}`;

  await visit(page, engineer, '/nonconformances/');
  await page.getByLabel('Search nonconformances').fill(name);
  await page.getByRole('link', { name }).click();
  await expect(card(page, 'What failed')).toContainText('1 1/8"');
  await expect(card(page, 'The rest of the line')).toContainText('5/8"');
  await expect(card(page, 'Possible causes')).toContainText('Forms out of line');
  expect(
    (await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa']).analyze()).violations,
  ).toEqual([]);

  await page.getByRole('button', { name: 'Stability when lifted' }).click();
  await expect(page.getByLabel('Measured sweep')).toHaveValue('1 1/8"');
  await fill(page.getByRole('dialog'), { 'Measured camber': '3/4' });
  await submit(page);
  await enter(page, 'Decide', { Decision: 'Rework', Reason: 'Lean it in storage.' });
  await expect(card(page, 'Pieces')).toContainText('stability when liftedPass');

  await visit(page, technician, address);
  await enter(page, 'Record rework', { 'What was done': 'Leaned against the sweep.' });
  await sweep(0, '1/2 in');

  await visit(page, engineer, address);
  await enter(page, 'Re-inspect', { Result: 'Acceptable', Findings: 'Within tolerance.' });
  await enter(page, `Close ${name}`, { Cause: 'Forms or set-up', ...CLOSING });
  await expect(page.getByText('Closed', { exact: true })).toBeVisible();
});

test('a low strength is accepted for one piece with concurrence, and the other is recast', async ({
  page,
  plant,
}) => {
  const { engineer, technician, administrator } = plant;
  const [placedAt, releasedAt] = [hoursAgo(28 * 24), hoursAgo(27 * 24)];
  const { pourId, projectId } = await castPour(plant, {
    placedAt,
    releasedAt,
    project: { needsConcurrence: true },
  });
  await makeCylinders(technician, pourId, placedAt);
  await breakPair(technician, pourId, 'release', releasedAt, 4800);
  await breakPair(technician, pourId, 'design', undefined, 5600);
  const { id, name, pieces } = await nonconformanceOn(engineer, pourId, 'strength-test');
  const address = `/nonconformance/?pour=${pourId}&id=${id}`;
  const second = pieces[1].piece.name;

  await visit(page, engineer, address);
  await expect(card(page, 'Possible causes')).toContainText('It gained 800 psi');
  await enter(page, 'Strut, node and tie', {
    'Angle between strut and tie': '35',
    'Strain in the tie': '0.002',
    'Bearing length': '12',
    'Depth of the anchorage': '8',
    Width: '7',
  });
  await enter(page, 'Decide', {
    [second]: false,
    Decision: 'Use as is',
    Reason: 'The strut suffices.',
  });
  await enter(page, 'Decide', { Decision: 'Reject', Reason: 'It carries the heavier span.' });

  const inspector = await hire(administrator, 'inspector', {
    login: unique('inspector'),
    projectIds: [projectId],
  });
  await visit(page, inspector, address);
  await enter(page, 'Concur');

  await visit(page, engineer, address);
  await enter(page, `Close ${name}`, { Cause: 'Materials', ...CLOSING });
  await expect(page.getByText('Closed', { exact: true })).toBeVisible();
  await page.getByRole('link', { name: 'Its recast' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(`${second}-R1`);
});

test('a release at a low strength shows its figures, and a failed check is pointed out', async ({
  page,
  plant,
}) => {
  const { engineer, technician } = plant;
  const { pourId } = await planPour(plant, { pieces: 1 });
  const done = (kind: string, hours: number) =>
    technician.add(kind, { alreadyDone: true }, { pourId, measuredAt: hoursAgo(hours) });
  await done('placing', 30);
  await makeCylinders(technician, pourId, hoursAgo(30));
  await breakPair(technician, pourId, 'release', hoursAgo(11), 4100);
  await done('release', 10);
  const { id } = await nonconformanceOn(engineer, pourId, 'gate-result');
  const newAlerts = async () =>
    (await engineer.get('/alerts')).filter(({ href, isNew }) => isNew && href.includes(id));
  expect(await newAlerts()).toHaveLength(1);

  await visit(page, engineer, `/nonconformance/?pour=${pourId}&id=${id}`);
  await expect(card(page, 'What failed')).toContainText(/4,100 psi.*min 4,500 psi/);
  await expect.poll(newAlerts).toEqual([]);
  await enter(page, 'Stresses at transfer', { 'Force on each strand': '31 kip' });
  await page.getByRole('button', { name: 'Decide' }).click();
  await fill(page.getByRole('dialog'), { Decision: 'Use as is' });
  await expect(page.getByRole('dialog')).toContainText('An as-built check fails');
});

test('a technician raises one by hand, and an unseen failure stops a decision', async ({
  page,
  plant,
}) => {
  const pourName = unique('P');
  const { pourId } = await planPour(plant, { pour: { name: pourName } });
  await visit(page, plant.technician, '/nonconformances/');
  await page.getByRole('button', { name: 'Raise NC' }).click();
  const pour = page.getByLabel('Pour', { exact: true });
  await page.getByLabel('Search pours').fill(pourName);
  await pour.selectOption(pourId);
  await fill(page.getByRole('dialog'), {
    'What is wrong': 'Oil on the strands',
    Severity: 'Major',
  });
  await submit(page);
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Oil on the strands');

  const cast = await castPour(plant, { pieces: 1 });
  const sweep = (size: string) =>
    plant.technician.add(
      'sweep-reading',
      { pieceId: cast.pieceIds[0], sweep: size },
      { pourId: cast.pourId },
    );
  await sweep('1 in');
  const { id } = await nonconformanceOn(plant.engineer, cast.pourId, 'sweep-reading');
  await visit(page, plant.engineer, `/nonconformance/?pour=${cast.pourId}&id=${id}`);
  await page.getByRole('button', { name: 'Decide' }).click();
  await sweep('3 in');
  await fill(page.getByRole('dialog'), { Decision: 'Use as is', Reason: 'Slight.' });
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('dialog')).toContainText('Another failure has joined');
  await page.getByRole('button', { name: 'Close', exact: true }).click();
  await page.getByRole('button', { name: 'I have reviewed it' }).click();
  await enter(page, 'Decide', { Reason: 'Both were weighed.' });
  await expect(page.getByText('Ready to close').first()).toBeVisible();
});

test('one raised with no network holds its piece at once, and is numbered later', async ({
  page,
  plant,
}) => {
  const { pieceIds } = await planPour(plant);
  await visit(page, plant.technician, `/piece/?id=${pieceIds[0]}`);
  await expect(page.getByRole('button', { name: 'Raise NC' })).toBeVisible();
  await page.context().setOffline(true);
  await enter(page, 'Raise NC', { 'What is wrong': 'Bent insert', Severity: 'Minor' });
  await expect(page.getByRole('link', { name: 'Open NC-new' })).toBeVisible();
  await page.context().setOffline(false);
  await expect(page.getByRole('link', { name: /Open NC-\d+/ })).toBeVisible();
});
