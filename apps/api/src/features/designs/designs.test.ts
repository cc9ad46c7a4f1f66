import { readBundle, verifyBundle } from '@castbook/audit';
import { writeIfc } from '@castbook/readers/test/write-ifc';
import { planPour } from '@castbook/records/test/planning';
import { workPour } from '@castbook/records/test/whole-day';
import { useTestPlant } from '../../../test/test-plant';

const plant = useTestPlant();

const guid = (name: string) => name.padStart(22, '0');

const column = (mark, names: string[], more = {}) => ({
  mark,
  guids: names.map(guid),
  type: 'column',
  lengthMm: 18_288,
  widthMm: 560,
  depthMm: 610,
  concreteClass: 'C45/55',
  ...more,
});

function send(action, marks, request) {
  const form = new FormData();
  form.set('request', JSON.stringify(request));
  form.set('file', new Blob([typeof marks === 'string' ? marks : writeIfc(marks)]), 'model.ifc');
  return plant.engineer.send('POST', `/models/${action}`, form);
}

const ANSWERS = {
  releaseStrength: '4500 psi',
  designStrength: '6000 psi',
};

async function answered(marks, projectId, answers = {}) {
  const { questions } = (await send('dry-run', marks, { projectId })).body;
  const given = questions.map(({ key, field }) => [key, { ...ANSWERS, ...answers }[field.name]]);
  return { projectId, answers: Object.fromEntries(given) };
}

const newProject = (code) => plant.engineer.add('project', { code, name: code });
const brief = ({ changes }) => changes.map(({ change, name }) => `${change} ${name}`);

async function statusRows(projectId) {
  const { bytes } = await plant.engineer.send('GET', `/projects/${projectId}/model-status`);
  return String(bytes).trim().split('\r\n').slice(1);
}

test('a model goes in whole once its questions are answered, and only once', async () => {
  const projectId = await newProject('WHOLE');
  const model = [column('C1', ['a', 'b']), column('C2', ['c'], { lengthMm: 800 })];
  const records = () => plant.database.ledgerEntry.count();
  const before = await records();
  expect((await send('import', model, { projectId })).body.error.field).toBe('answers');

  const weak = await answered(model, projectId, { designStrength: '4000 psi' });
  expect((await send('dry-run', model, weak)).body.faults).toMatchObject([
    { mark: 'C1' },
    { mark: 'C2' },
  ]);
  const request = await answered(model, projectId);
  expect((await send('import', model, request)).body.error.code).toBe('doubted');
  expect((await send('import', 'Mark,Length', request)).body.error.field).toBe('file');
  expect(await records()).toBe(before);

  const { body } = await send('import', model, { ...request, confirmed: true });
  expect(brief(body)).toEqual(['new C1', 'new C1-1', 'new C1-2', 'new C2', 'new C2-1']);
  expect((await statusRows(projectId))[2]).toBe(`${guid('c')},C2-1,C2,To cast,Not certified`);
  const after = await records();
  expect((await send('import', model, { projectId })).body.changes).toEqual([]);
  expect(await records()).toBe(after);
});

test('a revision shows the cast pieces that it touches, and holds them to it', async () => {
  const projectId = await newProject('REVISED');
  const model = [column('C1', ['a', 'b', 'c']), column('C2', ['d'])];
  await send('import', model, await answered(model, projectId));
  const { items } = await plant.engineer.get(`/pieces?projectId=${projectId}`);
  const { pourId } = await planPour(plant, { pieces: 0 });
  for (const [index, { id }] of items.slice(0, 2).entries()) {
    await plant.technician.add('line-place', { pieceId: id, position: index + 1 }, { pourId });
  }
  await workPour(plant, pourId);
  expect((await statusRows(projectId))[0]).toBe(`${guid('a')},C1-1,C1,In storage,Complete`);

  const revised = [column('C1', ['a'], { lengthMm: 18_440 })];
  const preview = (await send('dry-run', revised, { projectId })).body;
  expect(brief(preview)).toEqual(['changed C1', 'gone C2', 'gone C1-2', 'gone C1-3', 'gone C2-1']);
  expect(preview.changes[0]).toMatchObject({
    differences: [{ title: 'Length' }],
    touches: [{ name: 'C1-1', shortfalls: [expect.anything()] }, { name: 'C1-2' }],
  });
  expect((await send('import', revised, { projectId })).body.error.field).toBe('revise.reason');

  const revise = { reason: 'Revision B', retireGone: true };
  expect((await send('import', revised, { projectId, revise })).status).toBe(201);
  expect((await statusRows(projectId)).map((row) => row.slice(23))).toEqual([
    'C1-1,C1,In storage,Not certified',
    'C1-2,C1,In storage,Not certified',
    'C1-3,C1,Not needed,Not certified',
    'C2-1,C2,Not needed,Not certified',
  ]);

  await send('import', model, { projectId, revise: { reason: 'Revision A again' } });
  expect((await statusRows(projectId))[3]).toContain('To cast');
  const { bytes } = await plant.engineer.send('GET', `/projects/${projectId}/bundle`);
  expect(verifyBundle(readBundle(bytes)).verdict).toBe('pass');
});

test('a girder comes in with its harped strands, which are bundled at midspan', async () => {
  const projectId = await newProject('GIRDERS');
  const straight = [-51, 51].map((xMm) => ({ xMm, yMm: 51 }));
  const harped = [900, 950].map((endYMm) => ({ xMm: 0, yMm: 102, endYMm }));
  const girder = { type: 'beam', description: 'Bulb tee', depthMm: 1140, strandForceKn: 195 };
  const model = [column('G1', ['g'], { ...girder, strands: [...straight, ...harped] })];
  const request = await answered(model, projectId, { strandSize: '0.6' });
  expect((await send('import', model, request)).body).toMatchObject({ faults: [] });

  const [{ data }] = (await plant.engineer.get(`/marks?projectId=${projectId}`)).items;
  expect(data).toMatchObject({ product: 'i-beam', finalForce: { typed: '43.84 kip' } });
  expect([data.harp.value, data.strands.filter(({ endY }) => endY).length]).toEqual([288, 2]);
});
