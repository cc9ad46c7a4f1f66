import { evaluateGate, inWordsOf, lineOf, planOf } from '..';
import { memoryStaff } from '../../test/memory-staff';
import { addProject, planPour, unique } from '../../test/steps/planning';

const plant = memoryStaff();
const { engineer, technician } = plant;

const TABLE = { type: 'table', length: '40 ft' };
const PANEL = {
  product: 'wall-panel',
  section: { shape: 'rectangle', width: '8 ft', depth: '8 in' },
  length: '20 ft',
  strands: [],
};

const addBed = (bed: object) => engineer.add('bed', { name: unique('Table'), ...bed });

test("a day's panels lie on several tables, and each piece knows its own", async () => {
  const second = await addBed(TABLE);
  const pour = { otherBedIds: [second] };
  const { pourId, bedId } = await planPour(plant, { bed: TABLE, mark: PANEL, pieces: 1, pour });
  const [pieceId] = (await addProject(plant, { mark: PANEL, pieces: 1 })).pieceIds;
  const put = (table) =>
    technician.attempt('line-place', { pieceId, position: 2, bedId: table }, { pourId });

  expect((await put(await addBed(TABLE))).body.error).toMatchObject({ field: 'bedId' });
  expect((await put(second)).status).toBe(201);
  expect(lineOf(await technician.file(pourId)).map((each) => each.bedId)).toEqual([bedId, second]);
});

test('a bed with chucks is never one of several, and no table is there twice', async () => {
  const { pourId, bedId } = await planPour(plant, { bed: TABLE, mark: PANEL });
  const plan = planOf(await technician.file(pourId));
  const withAlso = async (id) =>
    (await technician.attempt('pour', { ...plan, name: unique('P'), otherBedIds: [id] })).body
      .error;

  expect(await withAlso(await addBed({ type: 'abutment', length: '400 ft' }))).toMatchObject({
    field: 'otherBedIds.0',
    message: expect.stringContaining('has chucks'),
  });
  expect((await withAlso(bedId)).message).toContain('on this pour already');
});

test('panels are stripped, and girders are released', async () => {
  const titles = async (options) => {
    const file = await technician.file((await planPour(plant, options)).pourId);
    const { conditions } = evaluateGate(file, { gate: 'release', at: new Date().toISOString() });
    return [inWordsOf(file, 'Release'), ...conditions.map(({ title }) => title)];
  };
  const ofPanels = await titles({ bed: TABLE, mark: PANEL });
  expect(ofPanels).toEqual(expect.arrayContaining(['Strip', 'Stripping strength']));
  expect(ofPanels.join()).not.toMatch(/release/i);
  expect(await titles({})).toEqual(expect.arrayContaining(['Release', 'Release strength']));
});

test('a piece with strands is queried when it is put on a table', async () => {
  const { pourId } = await planPour(plant, { bed: TABLE, mark: PANEL, pieces: 1 });
  const [pieceId] = (await addProject(plant, { pieces: 1 })).pieceIds;
  const { body } = await technician.attempt('line-place', { pieceId, position: 2 }, { pourId });
  expect(JSON.stringify(body.error.doubts)).toContain('a table has no chucks');
});
