import { asTyped } from '@castbook/contracts';
import { evaluateGate, pieceStatusOf, planOf, recastIdOf } from '@castbook/records';
import {
  addRepairProcedure,
  castPour,
  CLOSURE,
  decideAll,
  nonconformanceOn,
} from '@castbook/records/test/nonconformances';
import { planPour, planSharedPour, unique } from '@castbook/records/test/planning';
import { randomUUID } from 'node:crypto';
import { hire } from '../../../test/staff';
import { useTestPlant } from '../../../test/test-plant';

const plant = useTestPlant();

const inspectorOf = (projectId: string) =>
  hire(plant.administrator, 'inspector', { login: unique('inspector'), projectIds: [projectId] });

/** Follows one piece of one nonconformance. */
async function caseOf(pourId: string, topic: string) {
  const { id: nonconformanceId, pieces } = await nonconformanceOn(plant.engineer, pourId, topic);
  const pieceId = pieces[0].piece.id;
  const attempt = (client, kind, data) =>
    client.attempt(kind, { nonconformanceId, pieceId, ...data }, { pourId });
  return {
    nonconformanceId,
    attempt,
    take: (client, kind, data) =>
      client.add(kind, { nonconformanceId, pieceId, ...data }, { pourId }),
    need: async () => (await nonconformanceOn(plant.engineer, pourId, topic)).need,
    close: (data = CLOSURE as object) =>
      plant.engineer.attempt('closure', { nonconformanceId, ...data }, { pourId }),
  };
}

async function raised(options = {}) {
  const pour = await planPour(plant, { pieces: 1, ...options });
  await plant.technician.add(
    'by-hand',
    { title: 'Spall', severity: 'major' },
    { pourId: pour.pourId },
  );
  return { ...pour, ...(await caseOf(pour.pourId, 'by-hand')) };
}

async function swept(client = plant.technician) {
  const pour = await castPour(plant, { pieces: 1 });
  const read = (sweep, envelope = {}, who = client) =>
    who.add(
      'sweep-reading',
      { pieceId: pour.pieceIds[0], sweep },
      { pourId: pour.pourId, ...envelope },
    );
  const failureId = await read('1 1/4 in');
  return { ...pour, read, failureId, ...(await caseOf(pour.pourId, 'sweep-reading')) };
}

const USE = { decision: 'use-as-is', reason: 'It is stable.' };
const PASS = { result: 'pass', findings: 'Sound.' };

test('one decision frees the piece, and closing asks for a corrective action that falls due', async () => {
  const { pourId, pieceIds, take, need, close, nonconformanceId } = await raised();
  expect((await close()).body.error.message).toMatch(/needs a decision/);
  await take(plant.engineer, 'disposition', USE);
  expect(pieceStatusOf(await plant.engineer.file(pourId), pieceIds[0])).toBe('planned');

  expect((await close({ ...CLOSURE, actionOwner: undefined })).body.error.field).toBe(
    'actionOwner',
  );
  const closureId = (await close()).body.record.id;
  expect(await need()).toBe('nothing');
  const due = () => plant.database.dueWork.count({ where: { nonconformanceId } });
  expect(await due()).toBe(1);
  await plant.technician.add('action-done', { nonconformanceId, closureId }, { pourId });
  expect(await due()).toBe(0);

  await take(plant.engineer, 'disposition', USE);
  expect(await need()).toBe('closure');
});

test('a repair needs concurrence, a procedure and a second person, and a new decision voids them', async () => {
  const { projectId, take, attempt, need } = await raised({ project: { needsConcurrence: true } });
  const { engineer, technician, administrator } = plant;
  const inspector = await inspectorOf(projectId);
  const repair = { decision: 'repair', reason: 'Shallow.' };
  const objectedId = await take(engineer, 'disposition', repair);
  await take(inspector, 'objection', { dispositionId: objectedId, reason: 'Sound it first.' });
  expect(await need()).toBe('disposition');

  const dispositionId = await take(engineer, 'disposition', repair);
  expect((await attempt(inspector, 'concurrence', { dispositionId: objectedId })).status).toBe(409);
  expect((await attempt(engineer, 'concurrence', { dispositionId })).status).toBe(403);
  await take(inspector, 'concurrence', { dispositionId });

  const work = { dispositionId, work: 'Patched.' };
  expect((await attempt(technician, 'repair', work)).body.error.field).toBe('procedureId');
  const procedureId = await addRepairProcedure(plant);
  const poorId = await take(technician, 'repair', { ...work, procedureId });
  await take(administrator, 'reinspection', {
    repairId: poorId,
    result: 'fail',
    findings: 'Hollow.',
  });
  expect(await need()).toBe('repair');
  const repairId = await take(technician, 'repair', { ...work, procedureId });
  expect((await attempt(technician, 'reinspection', { repairId, ...PASS })).status).toBe(403);
  await take(administrator, 'reinspection', { repairId, ...PASS });
  expect(await need()).toBe('closure');

  const againId = await take(engineer, 'disposition', repair);
  expect(await need()).toBe('concurrence');
  const letter = { givenBy: 'Resident engineer', givenOn: '2026-01-05', reference: 'L-12' };
  await take(engineer, 'written-concurrence', { dispositionId: againId, ...letter });
  expect(await need()).toBe('repair');
});

test('whoever has the next step is told once, however many pieces wait', async () => {
  const { pourId, projectId, nonconformanceId } = await raised({
    pieces: 3,
    project: { needsConcurrence: true },
  });
  const told = async (client) => {
    const alerts = (await client.get('/alerts')).filter(({ href }) =>
      href.includes(nonconformanceId),
    );
    return alerts.map(({ title }) => title.replace(/^NC-\d+ /, '')).sort();
  };
  expect(await told(plant.engineer)).toEqual(['needs a decision']);
  const { take } = await caseOf(pourId, 'by-hand');
  await take(plant.engineer, 'transfer-check', { strength: '4500 psi', strandForce: '31 kip' });
  await decideAll(plant, pourId, 'by-hand', 'rework');
  expect(await told(plant.engineer)).toEqual(['needs a decision', 'needs concurrence']);
  expect(await told(plant.technician)).toEqual([]);

  const inspector = await inspectorOf(projectId);
  expect(await told(inspector)).toEqual(['needs your concurrence']);
  expect((await inspector.get('/today')).due).toContainEqual(
    expect.objectContaining({ nonconformanceId }),
  );
  const [{ piece, disposition }] = (await nonconformanceOn(inspector, pourId, 'by-hand')).pieces;
  const links = { nonconformanceId, pieceId: piece.id, dispositionId: disposition!.id };
  await inspector.add('concurrence', links, { pourId });
  await plant.technician.add('repair', { ...links, work: 'Cleaned.' }, { pourId });
  expect(await told(plant.technician)).toEqual(['needs re-inspection', 'needs repair']);
});

test('rework passes only on a later passing measurement, and lapses if that is withdrawn', async () => {
  const { pourId, pieceIds, take, attempt, need, read } = await swept();
  const dispositionId = await take(plant.engineer, 'disposition', {
    decision: 'rework',
    reason: 'Lean it.',
  });
  const repairId = await take(plant.technician, 'repair', { dispositionId, work: 'Leaned.' });
  const reinspect = (more = {}) =>
    attempt(plant.engineer, 'reinspection', { repairId, ...PASS, ...more });
  expect((await reinspect()).body.error.message).toMatch(/measured again/);

  const recordId = await read('1/4 in');
  expect((await reinspect()).body.error.field).toBe('measurementIds');
  await reinspect({ measurementIds: [recordId] });
  expect(await need()).toBe('closure');

  await read('1/4 in', { corrects: { recordId, reason: 'Another piece.', withdrawn: true } });
  expect(await need()).toBe('reinspection');
  const question = { gate: 'ship', at: new Date().toISOString(), pieceId: pieceIds[0] } as const;
  const { unmet } = evaluateGate(await plant.engineer.file(pourId), question);
  expect(unmet.map(({ detail }) => detail?.join(''))).toContain('Sweep out of tolerance');
});

test('a correction closes nothing, and a decision does not cover a failure that it did not see', async () => {
  const { failureId, read, attempt, need } = await swept();
  await read('1/4 in', { corrects: { recordId: failureId, reason: 'Misread.' } });
  expect(await need()).toBe('disposition');

  const laterId = await read('2 in');
  const decide = (failureIds) => attempt(plant.engineer, 'disposition', { ...USE, failureIds });
  expect((await decide([failureId])).body.error.message).toMatch(/Another failure has joined/);
  expect((await decide([failureId, laterId])).status).toBe(201);
});

test('a lone engineer approves their own measurement only once someone else has confirmed it', async () => {
  const { pourId, nonconformanceId, failureId, attempt } = await swept(plant.engineer);
  expect((await attempt(plant.engineer, 'disposition', USE)).body.error.message).toMatch(
    /technician or the administrator/,
  );
  const check = { nonconformanceId, recordId: failureId, note: 'Strung it again.' };
  expect((await plant.engineer.attempt('second-check', check, { pourId })).status).toBe(403);
  await plant.technician.add('second-check', check, { pourId });
  expect((await attempt(plant.engineer, 'disposition', USE)).status).toBe(201);
});

test('an engineer who only set a failure off may decide it', async () => {
  const { pourId } = await planPour(plant, { pieces: 1 });
  await plant.engineer.add('placing', { alreadyDone: true }, { pourId });
  const { attempt } = await caseOf(pourId, 'gate-result');
  expect((await attempt(plant.engineer, 'disposition', USE)).status).toBe(201);
});

test('no override ships a piece whose nonconformance is not settled', async () => {
  const { pourId, pieceIds } = await swept();
  const question = { gate: 'ship', pieceId: pieceIds[0] } as const;
  const unmet = async () =>
    evaluateGate(await plant.engineer.file(pourId), { ...question, at: new Date().toISOString() })
      .unmet;
  const conditionKeys = (await unmet()).map(({ key }) => key);
  await plant.engineer.add(
    'gate-override',
    { ...question, conditionKeys, reason: 'Late.' },
    { pourId },
  );
  const titles = (await unmet()).map(({ title }) => title.replace(/^NC-\d+ /, ''));
  expect(new Set(titles)).toEqual(new Set(['resolved']));
});

test('a rejected piece gets one linked recast', async () => {
  const { pieceIds, markId, take } = await raised();
  const reject = { decision: 'reject', reason: 'Too deep.' };
  const pieces = () => plant.database.piece.count({ where: { markId } });
  await take(plant.engineer, 'disposition', { ...reject, noRecast: true });
  expect(await pieces()).toBe(1);
  await take(plant.engineer, 'disposition', reject);
  await take(plant.engineer, 'disposition', reject);
  expect(await pieces()).toBe(2);
  const { definition } = await plant.engineer.get(`/pieces/${recastIdOf(pieceIds[0])}/definition`);
  expect(definition.data).toMatchObject({
    replacesId: pieceIds[0],
    name: expect.stringMatching(/-R1$/),
  });
});

test('one on a canceled pour still needs its decision, and its action stays due', async () => {
  const { pourId, close, need, nonconformanceId } = await raised();
  const plan = { ...asTyped(planOf(await plant.engineer.file(pourId))), cancelled: true };
  await plant.engineer.add('pour', plan, {
    pourId,
    corrects: { recordId: pourId, reason: 'Rain.' },
  });
  expect(await need()).toBe('disposition');
  await decideAll(plant, pourId, 'by-hand');
  expect(await need()).toBe('closure');
  await close();
  expect(await need()).toBe('nothing');
  expect(await plant.database.dueWork.count({ where: { nonconformanceId } })).toBe(1);
});

test("on a shared pour, an inspector sees neither another project's words nor its status", async () => {
  const { pourId, projectId, pieceIds, other } = await planSharedPour(plant);
  const concern = { title: 'Secret bridge has rusty strand', severity: 'minor' };
  const refused = await plant.technician.attempt('by-hand', concern, { pourId });
  expect(refused.body.error.field).toBe('projectId');
  await plant.technician.add('by-hand', { ...concern, projectId: other.projectId }, { pourId });
  await plant.technician.add('by-hand', { ...concern, pieceIds: other.pieceIds }, { pourId });

  const inspector = await inspectorOf(projectId);
  const listed = async (query) => (await inspector.get(`/nonconformances?${query}`)).items;
  const [{ id: nonconformanceId, pieces }, another] = await listed('status=open');
  expect([pieces.map(({ id }) => id), another]).toEqual([pieceIds, undefined]);
  expect(JSON.stringify([await listed(''), await inspector.file(pourId)])).not.toMatch(/Secret/);
  expect(await listed('search=secret')).toEqual([]);

  await plant.engineer.add(
    'disposition',
    { nonconformanceId, pieceId: pieceIds[0], ...USE },
    { pourId },
  );
  await plant.engineer.add('closure', { nonconformanceId, projectId, ...CLOSURE }, { pourId });
  expect([await listed('status=open'), (await listed('status=closed')).length]).toEqual([[], 1]);
  expect((await inspector.get('/today')).openNonconformances).toBe(0);
  expect(
    (await plant.engineer.get('/nonconformances?status=open&search=secret')).items,
  ).toHaveLength(2);
});

test('the queue orders, filters and pages, and numbers have no gaps', async () => {
  const { pourId, projectId, markId, pieceIds } = await planPour(plant, { pieces: 1 });
  const urgentId = await plant.engineer.add('piece', { markId, name: 'U', shipOn: '2026-02-01' });
  await plant.technician.add('line-place', { pieceId: urgentId, position: 2 }, { pourId });
  for (const [severity, pieceId] of [
    ['minor', urgentId],
    ['major', randomUUID()],
    ['critical', pieceIds[0]],
  ]) {
    await plant.technician.attempt(
      'by-hand',
      { title: severity, severity, pieceIds: [pieceId] },
      { pourId },
    );
  }
  await decideAll(plant, pourId, 'by-hand');
  const titles = async (query) =>
    (await plant.technician.get(`/nonconformances?projectId=${projectId}&${query}`)).items.map(
      ({ title }) => title,
    );
  expect(await titles('order=severity')).toEqual(['critical', 'minor']);
  expect(await titles('order=ship')).toEqual(['minor', 'critical']);
  expect(await titles('order=oldest&size=1&page=2')).toEqual(['critical']);
  expect(await titles('need=disposition')).toEqual(['minor']);
  const latest = await nonconformanceOn(plant.engineer, pourId, 'by-hand');
  expect(await titles(`search=${latest.name}`)).toEqual(['critical']);
  expect(await titles(`like=${latest.id}`)).toEqual(['minor']);
  expect(await plant.database.nonconformance.count()).toBe(latest.number);
});
