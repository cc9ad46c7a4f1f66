import { formatPhrase } from '@castbook/engine';
import {
  describeData,
  dimensionKind,
  lineOf,
  markKind,
  nextActionOf,
  nonconformancesOf,
  pieceStatusOf,
} from '..';
import { memoryStaff } from '../../test/memory-staff';
import { testFreshConcrete } from '../../test/steps/concrete';
import { breakPair, makeCylinders } from '../../test/steps/cylinders';
import { passPostPour } from '../../test/steps/inspections';
import { planPour } from '../../test/steps/planning';
import { type WorkName, workPour } from '../../test/steps/whole-day';

const plant = memoryStaff();

async function pourBefore(until: WorkName) {
  const mark = { strands: [-1, 1].map((x) => ({ x: `${x} in`, y: '2 in' })) };
  const { pourId, pieceIds } = await planPour(plant, { mark });
  const timeOf = await workPour(plant, pourId, { until });
  const file = await plant.technician.file(pourId);
  return { file, pieceIds, next: nextActionOf(file, timeOf(until)) };
}

test('a piece is planned until its concrete is placed', async () => {
  const { pourId, pieceIds } = await planPour(plant, {
    mark: { strands: [{ x: '0 in', y: '2 in' }] },
  });
  const status = async () => pieceStatusOf(await plant.technician.file(pourId), pieceIds[0]);
  expect(await status()).toBe('planned');
  await workPour(plant, pourId, { until: 'fresh test' });
  expect(await status()).toBe('on-bed');
});

test('cylinders are molded before the cure is waited for', async () => {
  expect((await pourBefore('cylinders')).next).toMatchObject({ title: 'Mold the cylinders' });
});

test('the 28-day break hides no work on a piece', async () => {
  const { next, pieceIds } = await pourBefore('camber');
  expect(next).toMatchObject({ title: 'Read camber at release', pieceId: pieceIds[0] });
});

test('an open nonconformance hides no work on concrete that is placed', async () => {
  const mark = { strands: [{ x: '0 in', y: '2 in' }] };
  const { pourId } = await planPour(plant, { mark, mix: { ranges: { slump: { max: '7 in' } } } });
  const tooWet = ({ technician }, id, at) =>
    testFreshConcrete(technician, id, at, { slump: '9 in' });
  const timeOf = await workPour(plant, pourId, {
    until: 'cylinders',
    instead: { 'fresh test': tooWet },
  });
  const next = async () => nextActionOf(await plant.technician.file(pourId), timeOf('cure'));

  expect(nonconformancesOf(await plant.technician.file(pourId))).toHaveLength(1);
  expect(await next()).toMatchObject({ title: 'Mold the cylinders', isBlocked: false });
  await makeCylinders(plant.technician, pourId, timeOf('cylinders'));
  expect(await next()).toMatchObject({ step: 'nonconformance', isBlocked: true });
});

test('a failed sweep hides neither its own inspection nor the next piece', async () => {
  const mark = { strands: [{ x: '0 in', y: '2 in' }] };
  const { pourId, pieceIds } = await planPour(plant, { mark });
  const timeOf = await workPour(plant, pourId, { until: 'post-pour' });
  const envelope = { pourId, measuredAt: timeOf('post-pour') };
  await plant.technician.record('sweep-reading', { pieceId: pieceIds[0], sweep: '1 in' }, envelope);
  const file = await plant.technician.file(pourId);

  expect(nonconformancesOf(file)).toHaveLength(1);
  expect(nextActionOf(file, timeOf('post-pour'))).toMatchObject({
    title: 'Inspect after the pour',
  });

  await passPostPour(plant, pourId, timeOf('post-pour'));
  await breakPair(plant.technician, pourId, 'design', timeOf('design break'));
  const later = nextActionOf(await plant.technician.file(pourId), timeOf('design break'));
  expect(later).toMatchObject({ title: 'Ready to ship', pieceId: pieceIds[1] });
});

describe('with all but the 28-day break done', () => {
  let worked;
  beforeAll(async () => {
    worked = await pourBefore('design break');
  }, 180_000);

  test('the 28-day break is next once nothing else is, and names no piece', () => {
    expect(worked.next).toMatchObject({
      title: 'Break cylinders for design strength',
      pieceId: undefined,
    });
  });

  test("a history shows a long length in feet, and a strand's size in the reader's units", () => {
    const { file } = worked;
    const shown = (kind, data, name, units) => {
      const detail = describeData(kind, data, file.definitions).find((each) => each.name === name);
      return formatPhrase(detail!.value, { units, timeZone: 'UTC' });
    };
    const length = file
      .current(dimensionKind)
      .find(({ body }) => body.data.rule === 'product.length');
    expect(shown(dimensionKind, length!.body.data, 'measured', 'us')).toBe(`60'-0"`);
    expect(shown(markKind, lineOf(file)[0].mark.data, 'strandSize', 'si')).toBe(
      '12.7 mm, Grade 1860',
    );
  });
});
