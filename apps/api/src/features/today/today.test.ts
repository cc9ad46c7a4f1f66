import { piecesInShort } from '@castbook/records';
import { castLongAgo, day, hour } from '@castbook/records/test/cast-pour';
import { addProject, hoursAgo, planPour, planSharedPour } from '@castbook/records/test/planning';
import { hire } from '../../../test/staff';
import { useTestPlant } from '../../../test/test-plant';

const plant = useTestPlant();
const search = (client, text) => client.get(`/search?text=${encodeURIComponent(text)}`);
const names = (found) => found.map(({ name }) => name);

it('puts the pour that is furthest on first on its bed, and frees the bed at release', async () => {
  const { bedId, mixId, pourId } = await planPour(plant, { pour: { plannedFor: '2031-01-02' } });
  const waiting = await plant.technician.add('pour', {
    name: 'Next',
    bedId,
    mixId,
    plannedFor: '2031-01-01',
  });
  const onBed = async () => {
    const { beds } = await plant.technician.get('/today');
    return beds.find(({ id }) => id === bedId).pours.map(({ id }) => id);
  };
  expect(await onBed()).toEqual([waiting, pourId]);

  await plant.technician.add('placing', { alreadyDone: true }, { pourId });
  expect(await onBed()).toEqual([pourId, waiting]);

  await plant.technician.add('release', { alreadyDone: true }, { pourId });
  expect(await onBed()).toEqual([waiting]);
});

it('shows a pour on each of its tables, as its plan now stands', async () => {
  const { mixId } = await planPour(plant);
  const addTable = (name) =>
    plant.engineer.add('bed', { name, ...{ type: 'table', length: '40 ft' } });
  const [bedId, table] = [await addTable('Table 1'), await addTable('Table 2')];
  const plan = { name: 'Two tables', bedId, mixId, plannedFor: '2031-01-01' };
  const onTable = async () => {
    const { beds } = await plant.technician.get('/today');
    return names(beds.find(({ id }) => id === table).pours);
  };
  const pourId = await plant.technician.add('pour', { ...plan, otherBedIds: [table] });
  expect(await onTable()).toContain('Two tables');
  const corrects = { recordId: pourId, reason: 'One is enough' };
  await plant.technician.add('pour', plan, { pourId, corrects });
  expect(await onTable()).not.toContain('Two tables');
});

it('finds pieces, pours, projects and heats, and takes wildcards as text', async () => {
  const project = { code: 'Q-100%', name: 'Quarry Road' };
  await planPour(plant, { project, mark: { name: 'QX' }, pour: { name: 'qx-pour' } });
  await plant.engineer.add('strand-pack', { name: 'Pack 1', heat: 'QX77', size: '1/2' });

  expect(names(await search(plant.technician, 'qx'))).toEqual(['QX.1', 'QX.2', 'qx-pour', 'QX77']);
  expect(names(await search(plant.technician, 'quarry'))).toEqual(['Q-100%']);
  expect(names(await search(plant.technician, '%'))).toEqual(['Q-100%']);
});

it("shows an inspector only their own projects' work", async () => {
  const shared = await planSharedPour(plant, { mark: { name: 'ZA' } }, { mark: { name: 'ZB' } });
  await addProject(plant, { project: { code: 'Z-other' } });
  const inspector = await hire(plant.administrator, 'inspector', {
    projectIds: [shared.projectId],
  });

  expect(names(await search(inspector, 'z'))).toEqual(['ZA.1']);
  expect((await inspector.get('/today')).beds.map(({ id }) => id)).toEqual([shared.bedId]);
});

it('numbers a series of pieces on from the last, once however often it is sent', async () => {
  const { markId } = await addProject(plant, { mark: { name: 'K' }, pieces: 0 });
  const add = (id, count) => plant.technician.ok('POST', '/pieces/series', { id, markId, count });
  const id = crypto.randomUUID();
  await add(id, 2);
  await add(crypto.randomUUID(), 1);
  await add(id, 2);
  expect(names((await plant.technician.get(`/pieces?markId=${markId}`)).items)).toEqual([
    'K-1',
    'K-2',
    'K-3',
  ]);
});

test('a cylinder is listed in the break room, with its window, until it is no longer needed', async () => {
  const pour = await castLongAgo(plant, { pour: { name: 'Break room pour' } });
  const listed = async () => (await plant.technician.get('/due-breaks?search=break+room')).items;
  expect((await listed()).map(({ cylinder }) => cylinder)).toEqual([1, 2, 3, 4]);
  await pour.breaks(1, 'release', 5000, hour(16));
  const window = { opensAt: hour(28 * 24 - 20), dueAt: day(28), closesAt: hour(28 * 24 + 20) };
  expect(await listed()).toMatchObject([3, 4].map((cylinder) => ({ cylinder, ...window })));
});

it('names the piece of each line, and lists a long bed whole', async () => {
  const { pourId, projectId } = await planPour(plant, {
    mark: { name: 'H', length: '10 ft' },
    pieces: 32,
  });
  for (const [kind, hours] of [
    ['placing', 50],
    ['release', 30],
  ] as const) {
    await plant.technician.add(
      kind,
      { alreadyDone: true },
      { pourId, measuredAt: hoursAgo(hours) },
    );
  }
  const inspector = await hire(plant.administrator, 'inspector', {
    login: 'long-bed',
    projectIds: [projectId],
  });
  const { due, hasMoreDue } = await inspector.get('/today');
  const inspections = due.filter(({ title }) => title === 'Post-pour inspection');
  expect([piecesInShort(inspections.map(({ piece }) => piece)), hasMoreDue]).toEqual([
    'H.1 to H.32',
    false,
  ]);
}, 60_000);
