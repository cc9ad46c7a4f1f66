import { DAY_MS } from '@castbook/engine';
import { planPour } from '@castbook/records/test/planning';
import { randomBytes, randomUUID } from 'node:crypto';
import { importSheet } from '../../../test/spreadsheets';
import { hire } from '../../../test/staff';
import { useTestPlant } from '../../../test/test-plant';
import { Attachments } from '../../ledger/attachments';
import { operatorOf } from '../../ledger/operator';
import { Recorder } from '../../ledger/recorder';
import { Config } from '../../platform/config';
import { sha256 } from '../../platform/hash';
import { sweepUploads } from './sweep-uploads';
import { Uploads } from './uploads';

const plant = useTestPlant();
let pourId, projectId, plantId;

beforeAll(async () => {
  ({ pourId, projectId } = await planPour(plant, { pieces: 1 }));
  plantId = (await plant.database.plant.findFirstOrThrow()).id;
});

const jpeg = (size = 100) => Buffer.concat([Buffer.from('ffd8ffe0', 'hex'), randomBytes(size - 4)]);
const attach = (bytes = jpeg()) => plant.technician.attach(bytes);
const name = (file, envelope = {}) =>
  plant.technician.add('photo', { file }, { pourId, ...envelope });
const sweep = () => plant.server.app.get(Uploads).sweep();
const isStored = async (hash) =>
  (await plant.database.attachmentChunk.count({ where: { hash } })) > 0;
const age = (days) =>
  plant.database.upload.updateMany({ data: { uploadedAt: new Date(Date.now() - days * DAY_MS) } });

async function untilSomeoneWaits() {
  const waiting = () => plant.database.$queryRaw<unknown[]>`
    SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
  while ((await waiting()).length === 0);
}

test('an upload that no record names goes after 90 days, and nothing else does', async () => {
  const [again, only] = [jpeg(), jpeg()];
  const [unnamed, replaced, current, noted] = [
    await attach(jpeg(2_500_000)),
    await attach(),
    await attach(),
    await attach(),
  ];
  await attach(again);
  await plant.technician.ok('POST', '/attachments?onlyCopy=true', only);
  await attach(only);
  const id = randomUUID();
  await name(replaced, { id });
  await name(current, { corrects: { recordId: id, reason: `Wrong photo. See ${noted}` } });

  const sheet = Buffer.from(
    'Mark,Copy from\nG99,' +
      (await plant.engineer.get(`/marks?projectId=${projectId}`)).items[0].name,
  );
  await attach(sheet);
  await importSheet(plant.engineer, 'marks', sheet, { projectId });
  expect(await plant.administrator.get('/storage')).toMatchObject({ files: 7, unnamedFiles: 4 });

  await age(89);
  await sweep();
  expect(await isStored(unnamed)).toBe(true);

  await age(91);
  await attach(again);
  await sweep();
  const left = await plant.database.attachment.findMany();
  const kept = [replaced, current, noted, ...[again, only, sheet].map(sha256)];
  expect(left.map(({ hash }) => hash).sort()).toEqual(kept.sort());
  expect(await isStored(unnamed)).toBe(false);
});

test('the database itself refuses to sweep a file that a record names, or part of any', async () => {
  const [named, unnamed] = [await attach(), await attach()];
  await name(named);
  const sweeping = (sql, isolationLevel?) =>
    plant.database.$transaction(
      async (db) => {
        await db.$executeRaw`SET LOCAL castbook.sweeping = 'on'`;
        await db.$executeRawUnsafe(sql);
      },
      { isolationLevel },
    );
  const chunks = (hash) => `DELETE FROM "AttachmentChunk" WHERE hash = '${hash}'`;
  const whole = (hash) =>
    `WITH c AS (${chunks(hash)}) DELETE FROM "Attachment" WHERE hash = '${hash}'`;

  await expect(sweeping(whole(named))).rejects.toThrow('a record names this file');
  await expect(sweeping(chunks(named))).rejects.toThrow('only with its file');
  await expect(sweeping(whole(unnamed), 'RepeatableRead')).rejects.toThrow('READ COMMITTED');
  await sweeping(whole(unnamed));
  expect([await isStored(named), await isStored(unnamed)]).toEqual([true, false]);
});

describe('a sweep and a write at the same moment', () => {
  test('the sweep passes over a file that an unfinished write names', async () => {
    const file = await attach();
    await age(91);
    const actor = {
      ...operatorOf(await plant.database.plant.findFirstOrThrow()),
      role: 'engineer' as const,
    };
    await plant.server.app.get(Recorder).transaction(actor, async (ledger) => {
      await ledger.add({ id: randomUUID(), kind: 'photo', pourId, data: { file } });
      await sweep();
    });
    await sweep();
    expect(await isStored(file)).toBe(true);
  });

  async function behindSweep(bytes, act) {
    await attach(bytes);
    await age(91);
    let acting;
    await plant.database.$transaction(async (db) => {
      await sweepUploads(db, new Date());
      acting = act();
      await untilSomeoneWaits();
    });
    return acting;
  }

  test('a write that comes second is refused, and is taken once the file is sent again', async () => {
    const bytes = jpeg();
    const file = sha256(bytes);
    const reply = await behindSweep(bytes, () =>
      plant.technician.attempt('photo', { file }, { pourId }),
    );
    expect(reply.body.error.message).toBe('This file has not been uploaded.');
    await name(await attach(bytes));
    expect(await isStored(file)).toBe(true);
  });

  test.each([
    ['an upload', (bytes) => attach(bytes)],
    ['an import', (bytes) => plant.server.app.get(Attachments).store(plantId, bytes, 'image/jpeg')],
  ])('%s that comes second stores the file again', async (_, store) => {
    const bytes = jpeg();
    await behindSweep(bytes, () => store(bytes));
    expect(await isStored(sha256(bytes))).toBe(true);
  });
});

describe('quotas', () => {
  const setQuotas = (quotas) => Object.assign(plant.server.app.get(Config), quotas);
  afterEach(() => setQuotas({ uploadQuotaMb: undefined, storageQuotaMb: undefined }));

  test("a person's counts only the last day's uploads that no record names", async () => {
    setQuotas({ uploadQuotaMb: 1 });
    const person = await hire(plant.administrator, 'technician', {
      name: 'Uploader',
      login: 'uploader',
    });
    const upload = (bytes = jpeg(600_000)) => person.send('POST', '/attachments', bytes);
    const files = [jpeg(600_000), jpeg(600_000), jpeg(600_000)];
    const replies = await Promise.all(files.map((bytes) => upload(bytes)));
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 413, 413]);
    expect((await upload()).body.error).toMatchObject({
      code: 'too-large',
      field: 'file',
      message: expect.stringContaining('1 MB a day'),
    });

    const taken = files[replies.findIndex(({ status }) => status === 201)]!;
    expect((await upload(taken)).status).toBe(201);
    await attach(jpeg(600_000));
    await name(sha256(taken));
    expect([(await upload()).status, (await upload()).status]).toEqual([201, 413]);
    await age(1.1);
    expect((await upload()).status).toBe(201);
  });

  test("a plant's refuses new files, and no record", async () => {
    const file = await attach(jpeg(1_000_000));
    setQuotas({ storageQuotaMb: 1 });
    const { body } = await plant.technician.send('POST', '/attachments', jpeg());
    expect(body.error.message).toContain('This plant may store 1 MB');
    await name(file);
    expect(await plant.administrator.get('/storage')).toMatchObject({ quotaBytes: 1e6 });
  });
});
