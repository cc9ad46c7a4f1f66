import { inspectionGridOf, nextActionOf } from '..';
import { memoryStaff } from '../../test/memory-staff';
import { planPour } from '../../test/steps/planning';
import { workPour } from '../../test/steps/whole-day';

const plant = memoryStaff();

async function released(pieces: number) {
  const mark = { strands: [{ x: '0 in', y: '2 in' }] };
  const { pourId, pieceIds } = await planPour(plant, { mark, pieces });
  const at = (await workPour(plant, pourId, { until: 'camber' }))('camber');
  const file = () => plant.technician.file(pourId);
  const cells = async (key: string) =>
    inspectionGridOf(await file()).rows.map((row) =>
      row.cells.find(({ column }) => column.key.startsWith(key))!,
    );
  const read = ({ entry }, typed: string, more = {}) =>
    plant.technician.record(
      entry.kind,
      { ...entry.data, [entry.field]: typed, ...more },
      { pourId, measuredAt: at },
    );
  return { pieceIds, at, file, cells, read };
}

test('the grid asks for the length of every piece, and for sweep on a quarter of them', async () => {
  const { cells, read } = await released(5);
  const due = async (key) => (await cells(key)).map(({ isDue }) => isDue);
  expect(await due('product.length')).toEqual([true, true, true, true, true]);
  expect(await due('sweep')).toEqual([true, true, false, false, false]);

  await read((await cells('sweep'))[4], '1/8 in');
  expect(await due('sweep')).toEqual([true, false, false, false, false]);
  await read((await cells('sweep'))[0], '1/8 in', { inSun: true });
  expect(await due('sweep')).toEqual([true, false, false, false, false]);
});

test('a cell shows a reading that is out, though another place on the piece is good', async () => {
  const { cells, read } = await released(3);
  const [depth] = await cells('product.depth');
  await read(depth, '46 in', { location: 'Live end' });
  await read(depth, '45 in', { location: 'Dead end' });
  expect((await cells('product.depth'))[0]).toMatchObject({ measured: 46, verdict: 'fail' });
});

test('Next leads to the grid for a bed of pieces, and to the piece for a pair', async () => {
  const [bed, pair] = [await released(3), await released(2)];
  expect(nextActionOf(await bed.file(), bed.at)).toEqual({
    title: 'Inspect the pieces',
    step: 'inspection',
    isBlocked: false,
  });
  expect(nextActionOf(await pair.file(), pair.at)).toMatchObject({ pieceId: pair.pieceIds[0] });
});
