import { checkPour } from '@castbook/audit';
import {
  commentsOf,
  comparisonsOf,
  evaluateGate,
  nonconformancesOf,
  PourFile,
  signaturesOf,
  signingOf,
  stampsOf,
  witnessingsOf,
} from '@castbook/records';
import { planPour, planSharedPour } from '@castbook/records/test/planning';
import { workPour } from '@castbook/records/test/whole-day';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '../../../test/client';
import { startMailServer } from '../../../test/mail-server';
import { inviteInspector, sign } from '../../../test/owner';
import { PASSWORD } from '../../../test/staff';
import { useTestPlant } from '../../../test/test-plant';

const plant = useTestPlant();

let pourId: string, pieceId: string, siblingId: string, projectId: string, other: any;
let inspector: Client;

beforeAll(async () => {
  const pour = await planSharedPour(plant, { pieces: 2, project: { needsStamp: true } });
  ({ pourId, projectId, other } = pour);
  [pieceId, siblingId] = pour.pieceIds;
  await workPour(plant, pourId);
  inspector = await inviteInspector(plant, [projectId]);
}, 120_000);

const file = () => plant.engineer.file(pourId);
const latest = async (kind: string, piece?: string): Promise<any> =>
  (await file()).records.findLast(
    (each: any) => each.kind === kind && each.body.data.pieceId === piece,
  );
const unmet = async (id = pieceId) =>
  evaluateGate(await file(), { gate: 'ship', at: new Date().toISOString(), pieceId: id }).unmet;

async function correctSweep(id: string) {
  const corrects = { recordId: (await latest('sweep-reading', id)).id, reason: 'Misread.' };
  await plant.technician.add(
    'sweep-reading',
    { pieceId: id, sweep: '1/8 in' },
    { pourId, corrects },
  );
}

describe("the inspector's acts", () => {
  test('a comment on a shared step belongs to one project, and the plant answers it', async () => {
    const recordId = (await latest('placing')).id;
    const data = { projectId, recordId, comment: 'Which vibrator?' };
    const commentId = await inspector.add('comment', data, { pourId });
    const answer = { commentId, answer: 'The form vibrators.' };
    const { record } = await plant.technician.record('comment-answer', answer, { pourId });
    await inspector.add('witnessing', { projectId, step: 'stressing' }, { pourId });

    expect(record.projectId).toBe(projectId);
    expect(commentsOf(await inspector.file(pourId), pieceId)[0].answers).toHaveLength(1);
    expect(witnessingsOf(await file(), { pieceId, step: 'stressing' })).toHaveLength(1);
    expect(witnessingsOf(await file(), { pieceId: other.pieceIds[0] })).toEqual([]);
  });

  test('an answer is told to the inspectors of its project alone, and a comment to the plant', async () => {
    const login = 'dot@example.com';
    const [ours, theirs] = [
      await inviteInspector(plant, [projectId], { login }),
      await inviteInspector(plant, [other.projectId], { login: 'county@example.com' }),
    ];
    const mail = await startMailServer();
    const from = 'qc@example.com';
    const server = { host: '127.0.0.1', port: mail.port, security: 'none', from, to: [from] };
    const commentId = await ours.add(
      'comment',
      { projectId, pieceId, comment: 'Which tape?' },
      { pourId },
    );
    await plant.administrator.ok('PUT', '/alerts/mail', server);
    await plant.technician.add(
      'comment-answer',
      { commentId, pieceId, answer: 'The steel one.' },
      { pourId },
    );
    while (mail.messages.length === 0) await sleep(50);
    expect(await plant.database.alertDelivery.findMany()).toMatchObject([{ address: login }]);
    await plant.administrator.ok('DELETE', '/alerts/mail');
    mail.close();

    const [answered] = await ours.get('/alerts');
    expect(answered).toMatchObject({ href: `/piece/?id=${pieceId}`, isNew: true });
    expect(answered.detail.join('')).toBe('Technician: The steel one.');
    expect(await theirs.get('/alerts')).toEqual([]);
    expect((await plant.engineer.get('/alerts'))[0].title).toMatch(/^The inspector commented on G/);

    await theirs.ok('POST', '/alerts/seen', { ids: [answered.id] });
    await ours.ok('POST', '/alerts/seen', { ids: [answered.id] });
    const stored = await plant.database.alert.findUniqueOrThrow({ where: { id: answered.id } });
    expect(stored.seenBy).toHaveLength(1);
    expect((await ours.get('/alerts'))[0].isNew).toBe(false);
  });

  test("they write nothing of the plant's, of another project, or of another inspector", async () => {
    const status = async (client: Client, kind: string, data: object, more = {}) =>
      (await client.attempt(kind, data, { pourId, ...more })).status;
    const comment = { projectId, comment: 'Seen.' };
    const theirs = { projectId: other.projectId, comment: 'Seen.' };
    expect(await status(inspector, 'sweep-reading', { pieceId, sweep: '0 in' })).toBe(403);
    expect(await status(plant.engineer, 'comment', comment)).toBe(403);
    expect(await status(inspector, 'comment', theirs)).toBe(404);
    expect(
      await status(inspector, 'owner-hold', { pieceId: other.pieceIds[0], reason: 'No.' }),
    ).toBe(404);

    const corrects = {
      recordId: await inspector.add('comment', comment, { pourId }),
      reason: 'Slip.',
    };
    const colleague = await inviteInspector(plant, [projectId]);
    expect(await status(colleague, 'comment', comment, { corrects })).toBe(403);
    expect(
      await status(colleague, 'comment', comment, { corrects: { ...corrects, withdrawn: true } }),
    ).toBe(403);
    expect(await status(inspector, 'comment', comment, { corrects })).toBe(201);
  });

  test("a low comparison test stands beside the plant's and changes no verdict", async () => {
    const data = { projectId, recordId: (await latest('cylinder-break')).id };
    const stray = await inspector.attempt(
      'comparison-test',
      { ...data, camber: '1 in' },
      { pourId },
    );
    expect(stray.body.error.field).toBe('camber');
    await inspector.add('comparison-test', { ...data, strength: '3000 psi' }, { pourId });

    expect(comparisonsOf(await inspector.file(pourId), pieceId)[0].values).toEqual([
      {
        title: 'Strength',
        plant: { value: 6720, unit: 'psi' },
        owner: { value: 3000, unit: 'psi' },
      },
    ]);
    expect(nonconformancesOf(await file())).toEqual([]);
  });

  test('a hold closes the gates, and no engineer can override or lift it', async () => {
    const { pourId, projectId, pieceIds } = await planPour(plant, { pieces: 1 });
    const holder = await inviteInspector(plant, [projectId]);
    const hold = { pieceId: pieceIds[0], reason: 'Mill certificate is missing.' };
    const holdId = await holder.add('owner-hold', hold, { pourId });
    const needs = async () =>
      evaluateGate(await plant.engineer.file(pourId), {
        gate: 'pour',
        at: new Date().toISOString(),
      }).unmet;
    const conditionKeys = (await needs()).map(({ key }) => key);
    await plant.engineer.add(
      'gate-override',
      { gate: 'pour', conditionKeys, reason: 'Late.' },
      { pourId },
    );

    expect((await needs()).map(({ title }) => title)).toEqual([
      "The inspector's hold must be lifted",
    ]);
    expect((await holder.get(`/pieces/${hold.pieceId}`)).status).toBe('held');
    const lift = { ...hold, holdId };
    expect((await plant.engineer.attempt('hold-lifted', lift, { pourId })).status).toBe(400);
    expect((await plant.engineer.attempt('owner-hold-lifted', lift, { pourId })).status).toBe(403);
    await holder.add('owner-hold-lifted', lift, { pourId });
    expect(await needs()).toEqual([]);
  });
});

describe('signatures', () => {
  test('signing needs the password, a fitting meaning, and the hash of the record as it stands', async () => {
    const data = { pieceId, meaning: 'approved' };
    const field = async (...args: Parameters<typeof sign>) =>
      (await sign(...args)).body.error.field;
    expect(await field(plant.engineer, pourId, data, { password: 'not the password' })).toBe(
      'password',
    );
    expect(await field(plant.engineer, pourId, data, { password: undefined })).toBe('password');
    expect(await field(plant.technician, pourId, data)).toBe('meaning');
    expect(await field(plant.engineer, pourId, { ...data, meaning: 'authored' })).toBe('meaning');

    const { hash } = signingOf(await file(), pieceId);
    await correctSweep(pieceId);
    expect((await sign(plant.engineer, pourId, { ...data, hash })).status).toBe(409);

    const id = randomUUID();
    const first = await sign(plant.engineer, pourId, data, { id });
    expect(first.status).toBe(201);
    expect((await sign(plant.engineer, pourId, data, { id })).body).toEqual(first.body);
    expect(JSON.stringify(await file())).not.toContain(PASSWORD);
  });

  test('an API token cannot sign, even with the password', async () => {
    const { token } = await plant.engineer.ok('POST', '/account/tokens', {
      name: 'Script',
      role: 'engineer',
    });
    const { hash } = await plant.engineer.get(`/pours/${pourId}/signing?pieceId=${pieceId}`);
    const body = {
      id: randomUUID(),
      password: PASSWORD,
      data: { pieceId, meaning: 'reviewed', hash },
    };
    const headers = { authorization: `Bearer ${token}` };
    const reply = await new Client(inspector.url).send(
      'POST',
      `/pours/${pourId}/signatures`,
      body,
      headers,
    );
    expect(reply.status).toBe(403);
  });

  test('a correction supersedes only the signatures that cover it', async () => {
    await sign(plant.technician, pourId, { pieceId, step: 'stressing', meaning: 'authored' });
    const superseded = async () =>
      signaturesOf(await file(), pieceId).map((each) => [each.covers, Boolean(each.supersededBy)]);
    await correctSweep(siblingId);
    expect(await superseded()).toEqual([
      ['Whole record', false],
      ['Stressing', false],
    ]);
    await correctSweep(pieceId);
    expect(await superseded()).toEqual([
      ['Whole record', true],
      ['Stressing', false],
    ]);
  });

  test("the verifier works each hash out again from the project's records alone", async () => {
    const ids = new Set((await file()).records.map(({ id }) => id));
    const seen = (await inspector.file(pourId)).toJSON();
    expect(checkPour(PourFile.from(seen), ids).faults).toEqual([]);

    seen.records.find(({ kind }) => kind === 'detensioning')!.hash = 'f'.repeat(64);
    const { faults } = checkPour(PourFile.from(seen), ids);
    expect(faults.map(({ record }) => record?.kind)).toEqual(['signature']);
  });
});

test('the stamp cannot be overridden, and lapses when the record materially changes', async () => {
  const ship = async () =>
    (await plant.technician.attempt('shipment', { pieceId }, { pourId })).status;
  const override = { gate: 'ship', pieceId, conditionKeys: (await unmet()).map(({ key }) => key) };
  await plant.engineer.add(
    'gate-override',
    { ...override, reason: 'The truck is here.' },
    { pourId },
  );
  expect((await unmet()).map(({ title }) => title)).toEqual(["Inspector's stamp"]);
  expect(await unmet(other.pieceIds[0])).toEqual([]);
  expect((await sign(plant.engineer, pourId, { pieceId })).status).toBe(403);

  expect((await sign(inspector, pourId, { pieceId })).status).toBe(201);
  await correctSweep(siblingId);
  await plant.technician.add(
    'camber-reading',
    { pieceId, camber: '1 in', stage: 'storage' },
    { pourId },
  );
  expect(await unmet()).toEqual([]);

  await correctSweep(pieceId);
  expect(await ship()).toBe(409);
  expect((await sign(inspector, pourId, { pieceId })).status).toBe(201);
  expect(await ship()).toBe(201);
  const lapses = stampsOf(await file(), pieceId).map(({ lapse }) => lapse?.body.data.reason);
  expect(lapses).toEqual(['An entry was corrected.', undefined]);

  await sign(inspector, pourId, { pieceId: siblingId });
  const concern = { title: 'Wrong admixture', severity: 'major', projectId: other.projectId };
  await plant.technician.add('by-hand', concern, { pourId });
  const [{ lapse }] = stampsOf(await inspector.file(pourId), siblingId);
  expect(lapse?.body.data.reason).toBe('A nonconformance was recorded.');
});
