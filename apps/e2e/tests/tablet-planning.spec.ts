import { lineOf, planOf } from '@castbook/records';
import { addProject, GIRDER, planPour, unique } from '@castbook/records/test/planning';
import { allSent, enter, expect, fill, test, visit } from '../support/fixtures';
import * as day from '../support/pour-day';
import {
  card,
  clockFrom,
  follow,
  followNext,
  goTo,
  idInAddress,
  press,
  workAsOf,
} from '../support/screens';
import { comeBack, leaveRange } from '../support/tablet';

test('a pour planned and worked offline loses nothing when its number and a piece were taken', async ({
  page,
  plant,
}) => {
  const [bed, mix, code, mark, number] = ['Bed', 'Mix', 'JOB', 'G', 'P'].map(unique);
  const free = await planPour(plant, { pieces: 0, bed: { name: bed }, mix: { name: mix } });
  const strands = GIRDER.strands.slice(0, 2);
  const job = await addProject(plant, {
    project: { code },
    mark: { name: mark, strands },
    pieces: 2,
  });
  await visit(page, plant.technician, '/outbox/');
  await expect(page.getByText('The open work is on the device')).toBeVisible({ timeout: 90_000 });
  await leaveRange(page);

  await goTo(page, 'Pours');
  await enter(page, 'Plan a pour', { 'Pour number': number, Bed: bed, Mix: mix });
  await press(page, 'Add pieces');
  const pourId = idInAddress(page);
  await fill(page, { 'Search pieces': `${mark}.` });
  await press(page, 'Add all 2');
  await followNext(page, 'Confirm the stressing sheet');
  await press(page, 'Confirm sheet');
  await day.readStrand(page, 1);

  await test.step('an earlier time holds on the tabs of the pour and its pieces, and no further', async () => {
    await workAsOf(page, clockFrom(24)(0));
    await follow(page, 'Overview', `${mark}.1`, 'Inspection');
    await expect(page.getByText('Entries are saved as of')).toBeVisible();
    await goTo(page, 'Today');
    await card(page, bed)
      .getByRole('link', { name: `Pour ${number}` })
      .click();
    await follow(page, 'Pre-pour');
    await expect(page.getByText('Entries are saved as of')).toBeHidden();
  });
  await day.answerChecklist(page, 'Pre-pour');

  const { bedId, mixId } = free;
  const rival = await plant.engineer.add('pour', {
    name: number,
    bedId,
    mixId,
    plannedFor: '2026-03-07',
  });
  await plant.engineer.add(
    'line-place',
    { pieceId: job.pieceIds[0], position: 1 },
    { pourId: rival },
  );
  const spareId = await plant.engineer.add('piece', { markId: job.markId, name: `${mark}.3` });
  await comeBack(page);

  await follow(page, 'See why');
  await expect(page.getByText(`Pour "${number}" exists already.`)).toBeVisible();
  await enter(page, 'Change the number', { 'Pour number': `${number}b` });
  await expect(page.getByText(`${mark}.1 is on another pour already.`)).toBeVisible();
  await press(page, 'Use another piece');
  await press(page, `${mark}.3`);
  await allSent(page);

  const file = await plant.engineer.file(pourId);
  const of = (name: string) => file.records.filter(({ kind }) => kind === name);
  expect(planOf(file).name).toBe(`${number}b`);
  expect(lineOf(file).map(({ id }) => id)).toEqual([spareId, job.pieceIds[1]]);
  expect(of('strand-reading')).toHaveLength(1);
  expect(of('pre-pour-checklist').map(({ subject }) => subject)).toContain(`piece:${spareId}`);
  await expect(card(page, 'Needs your attention')).toBeHidden();
});
