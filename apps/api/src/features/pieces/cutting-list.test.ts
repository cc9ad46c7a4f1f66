import { addProject } from '@castbook/records/test/planning';
import { randomUUID } from 'node:crypto';
import { useTestPlant } from '../../../test/test-plant';

const plant = useTestPlant();

const PLANK = {
  name: 'H1',
  product: 'hollow-core',
  section: { shape: 'hollow-core', width: '48 in', depth: '8 in', cores: 6, coreWidth: '6 in' },
  length: '24 ft',
  releaseCamber: '1/2 in',
  strands: [-15, 0, 15].map((x) => ({ x: `${x} in`, y: '1.5 in' })),
};

async function project() {
  const { projectId, markId } = await addProject(plant, { mark: PLANK, pieces: 1 });
  const cut = (cuts: object[], id = randomUUID()) =>
    plant.engineer.send('POST', '/pieces/cutting-list', { id, markId, cuts });
  const listed = async (route) =>
    (await plant.engineer.get(`/${route}?projectId=${projectId}`)).items;
  const names = async (route) => (await listed(route)).map(({ name }) => name).sort();
  return { cut, listed, names };
}

test('a cutting list gives a mark for each length, with its pieces, and only once', async () => {
  const { cut, listed, names } = await project();
  const id = randomUUID();
  const cuts = [
    { name: 'H1', length: '24 ft', count: 1 },
    { name: 'H2', length: `18'-6"`, count: 2 },
    { name: 'h2', length: '222 in', count: 1 },
  ];
  const first = await cut(cuts, id);
  expect(first.body.ids).toHaveLength(4);
  expect((await cut(cuts, id)).body).toEqual(first.body);
  expect(await names('pieces')).toEqual(['H1-1', 'H1.1', 'H2-1', 'H2-2', 'H2-3']);

  const [long, short] = await listed('marks');
  expect(short.data).toMatchObject({ length: { value: 222 }, strands: long.data.strands });
  // The drawings' camber was for the other length.
  expect(short.data.releaseCamber).toBeUndefined();
});

test('one bad line adds nothing, and is named', async () => {
  const { cut, names } = await project();
  const good = { name: 'H2', length: '18 ft', count: 2 };
  for (const bad of [
    { name: 'H1', length: '25 ft', count: 1 },
    { name: 'H3', length: '18 in', count: 1 },
  ]) {
    expect((await cut([good, bad])).body.error).toMatchObject({
      field: 'cuts.1',
      message: expect.stringContaining(`${bad.name}, ${bad.length}: `),
    });
  }
  expect(await names('marks')).toEqual(['H1']);
});
