import { formatPhrase } from '@castbook/engine';
import { describeData, dimensionKind, lineOf, markKind, nextActionOf } from '@castbook/records';
import { planPour } from '../../test/planning';
import { useTestPlant } from '../../test/test-plant';
import { workPour, type WorkName } from '../../test/whole-day';

const plant = useTestPlant();

async function pourBefore(until: WorkName) {
  const mark = { strands: [-1, 1].map((x) => ({ x: `${x} in`, y: '2 in' })) };
  const { pourId, pieceIds } = await planPour(plant, { mark });
  const timeOf = await workPour(plant, pourId, { until });
  const file = await plant.technician.file(pourId);
  return { file, pieceIds, next: nextActionOf(file, timeOf(until)) };
}

test('cylinders are moulded before the cure is waited for', async () => {
  expect((await pourBefore('cylinders')).next).toMatchObject({ title: 'Mould the cylinders' });
});

test('the 28-day break hides no work on a piece', async () => {
  const { next, pieceIds } = await pourBefore('camber');
  expect(next).toMatchObject({ title: 'Read camber at release', pieceId: pieceIds[0] });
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
