import { memoryStaff } from '../../test/memory-staff';
import { addProject, GIRDER, planPour } from '../../test/steps/planning';

const plant = memoryStaff();

/** Adds a piece of another project to a bed that holds two 60 ft girders. */
async function addBeside(mark, bed = {}) {
  const { pourId, pieceIds } = await planPour(plant, { bed, mark: { name: 'THEIRS' } });
  const other = await addProject(plant, { mark });
  const add = (index, envelope = {}) =>
    plant.technician.attempt(
      'line-place',
      { pieceId: other.pieceIds[index], position: pieceIds.length + index + 1 },
      { pourId, ...envelope },
    );
  return { add, answer: await add(0) };
}

const moved = (change) =>
  GIRDER.strands.map((strand, index) => (index ? strand : { ...strand, ...change }));

test.each([
  ['another length', { length: '31 ft' }],
  ['a debonded strand', { strands: moved({ debonded: '5 ft' }) }],
  ['the same force in other units', { finalForce: '137.9 kN' }],
  ['its pattern left out', { strands: [] }],
  ['just the room that is left', { length: '80 ft' }],
])('a piece with %s is not queried', async (_what, mark) => {
  expect((await addBeside(mark, { length: '200 ft' })).answer.status).toBe(201);
});

test.each([
  [{ strands: GIRDER.strands.slice(1) }, /differ in number/],
  [{ strands: moved({ y: '6 in' }) }, /differ in position/],
  [{ strandSize: '0.6' }, /differ in size or force/],
  [{ finalForce: '28 kip' }, /differ in size or force/],
])('strands that cannot share the bed are queried once for the mark', async (mark, question) => {
  const { add, answer } = await addBeside(mark);
  expect(answer.body.error.doubts[0].question.join('')).toMatch(question);
  const { record } = (await add(0, { confirmed: true })).body;
  expect(record.body.confirmedDoubts).toHaveLength(1);
  expect(JSON.stringify(record)).not.toContain('THEIRS');
  expect((await add(1)).status).toBe(201);
});

test('a piece that would run past the end of the bed is queried', async () => {
  const { answer } = await addBeside({ length: '81 ft' }, { length: '200 ft' });
  expect(answer.body.error).toMatchObject({
    code: 'doubted',
    field: 'position',
  });
});
