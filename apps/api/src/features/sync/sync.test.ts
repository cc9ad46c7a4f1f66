import { type PourFile, updatedFile, withStock } from '@castbook/records';
import {
  addProject,
  hoursAgo,
  planPour,
  planSharedPour,
  unique,
} from '@castbook/records/test/planning';
import { addSheets, readingOf } from '@castbook/records/test/stressing';
import { randomUUID } from 'node:crypto';
import { Client } from '../../../test/client';
import { foundOtherPlant, signIn } from '../../../test/other-plant';
import { hire, PASSWORD } from '../../../test/staff';
import { useTestPlant } from '../../../test/test-plant';
import { sha256 } from '../../platform/hash';

const plant = useTestPlant();

function entry(pourId: string, kind: string, data: object, more = {}) {
  return { id: randomUUID(), pourId, kind, data, measuredAt: hoursAgo(1), ...more };
}

async function stressed() {
  const pour = await planPour(plant);
  const [group] = await addSheets(plant, pour.pourId, {}, hoursAgo(5));
  const reading = (strand: number, off = {}, more = {}) =>
    entry(pour.pourId, 'strand-reading', readingOf(group, strand, off), more);
  return { ...pour, reading };
}

async function sync(client: Client, entries: object[], more = {}): Promise<any[]> {
  return (await client.ok('POST', '/sync', { entries, ...more })).answers;
}

/** Someone with a key on a device, as a tablet names them. */
async function keyHolder(role: string) {
  const login = unique(role);
  const client = await hire(plant.administrator, role, { login });
  const {
    id,
    plant: { id: plantId },
  } = await client.get('/session');
  const { key } = await client.ok('POST', '/tablet-keys', { device: login });
  return { client, login, author: { id, plantId, key } };
}

describe('planning on a tablet', () => {
  test('the stock holds the pieces still to cast, and all that the server would load for one', async () => {
    const { pourId, pieceIds: onPour } = await planPour(plant);
    const before = await plant.technician.file(pourId);
    const { pieceIds } = await addProject(plant);
    const stock = await plant.technician.get('/sync/planning');
    expect(stock.pieceIds).toEqual(expect.arrayContaining(pieceIds));
    expect(stock.pieceIds).not.toContain(onPour[0]);

    const { toCastVersion } = await plant.technician.get('/sync/open-work');
    const place = entry(pourId, 'line-place', { pieceId: pieceIds[0], position: 3 });
    await sync(plant.technician, [place]);
    const idsIn = ({ definitions }: PourFile) => definitions.list.map(({ id }) => id).sort();
    expect(idsIn(withStock(before, place as any, stock.definitions))).toEqual(
      idsIn(await plant.technician.file(pourId)),
    );
    expect((await plant.technician.get('/sync/open-work')).toCastVersion).not.toBe(toCastVersion);
  });

  test('a plan whose reply was lost is recorded once, though the tablet has timed its copy', async () => {
    const { bedId, mixId } = await planPour(plant);
    const data = { name: unique('P'), bedId, mixId, plannedFor: '2026-03-07' };
    const id = await plant.technician.add('pour', data);
    const [answer] = await sync(plant.technician, [entry(id, 'pour', data, { id })]);
    expect(answer.error).toBeUndefined();
    expect((await plant.technician.file(id)).records).toHaveLength(1);
  });
});

describe('a batch', () => {
  test('is answered entry by entry, in order, across pours', async () => {
    const [one, two] = [await stressed(), await stressed()];
    const taken = await plant.technician.add('strand-reading', two.reading(9).data, {
      pourId: two.pourId,
    });
    const answers = await sync(plant.technician, [
      one.reading(1),
      two.reading(1, { elongation: 9 }),
      one.reading(99),
      { id: 'malformed' },
      one.reading(2, {}, { id: taken }),
      entry(randomUUID(), 'placing', {}),
      one.reading(3),
    ]);
    const outcomes = answers.map(({ verdict, error }) => verdict ?? error.code);
    expect(outcomes).toEqual([
      'pass',
      'fail',
      'refused',
      'refused',
      'conflict',
      'not-found',
      'pass',
    ]);
    const { records } = await plant.technician.file(one.pourId);
    expect(records.filter(({ kind }) => kind === 'strand-reading')).toHaveLength(2);
  });

  test('sent three times at once is recorded once, and other content under its id is not', async () => {
    const { pourId, reading } = await stressed();
    const entries = [reading(1), reading(2, { elongation: 9 })];
    const [first, ...again] = await Promise.all(
      [1, 2, 3].map(() => sync(plant.technician, entries)),
    );
    expect(again).toEqual([first, first]);
    const { records } = await plant.technician.file(pourId);
    expect(records.filter(({ kind }) => kind === 'nonconformance')).toHaveLength(1);
    const changed = [
      { ...entries[0], measuredAt: hoursAgo(2) },
      { ...entries[1], data: entries[0]!.data },
    ];
    expect((await sync(plant.technician, changed)).map(({ error }) => error.code)).toEqual([
      'conflict',
      'conflict',
    ]);
  });

  test("takes no decision, no definition, and none of Castbook's own records", async () => {
    const { pourId } = await planPour(plant);
    const kinds = ['gate-override', 'bed', 'gate-result', 'nonconformance'];
    const answers = await sync(
      plant.engineer,
      kinds.map((kind) => entry(pourId, kind, {})),
    );
    expect(answers.map(({ error }) => error.field)).toEqual(kinds.map(() => 'kind'));
  });

  test('keeps an unlikely value that nobody was asked about, and says so', async () => {
    const { pourId, reading } = await stressed();
    const sent = reading(1, { elongation: 50 });
    const [answer] = await sync(plant.technician, [sent]);
    expect(answer).toMatchObject({ verdict: 'fail', unaskedDoubts: [{ field: 'elongation' }] });
    const record = (await plant.technician.file(pourId)).record(sent.id);
    expect(record?.body.confirmedDoubts).toMatchObject([{ unasked: true }]);
  });

  test('judges work already done as of its time, and knows a milestone whose reply was lost', async () => {
    const { pourId } = await planPour(plant);
    const placing = entry(pourId, 'placing', { alreadyDone: true });
    expect(await sync(plant.technician, [placing])).toMatchObject([{ verdict: 'fail' }]);
    const again = { ...placing, measuredAt: hoursAgo(0), data: {} };
    expect(await sync(plant.technician, [again])).toMatchObject([{ verdict: 'fail' }]);
  });

  test("records a clock's correction, and takes a copy corrected otherwise for a repeat", async () => {
    const { pourId, reading } = await stressed();
    const sent = reading(1, {}, { clockCorrectionSeconds: -86_400 });
    const copy = { ...sent, measuredAt: hoursAgo(2), clockCorrectionSeconds: undefined };
    expect(await sync(plant.technician, [sent, copy])).toMatchObject([
      { verdict: 'pass' },
      { verdict: 'pass' },
    ]);
    const record = (await plant.technician.file(pourId)).record(sent.id);
    expect(record).toMatchObject({
      measuredAt: sent.measuredAt,
      body: { clockCorrectionSeconds: -86_400 },
    });
  });

  test('waits while the server lacks what it took before', async () => {
    const { reading } = await stressed();
    const [sent, lost] = [reading(1), randomUUID()];
    const reply = await plant.technician.ok('POST', '/sync', {
      entries: [sent],
      lastRecordedId: lost,
    });
    expect(reply).toMatchObject({ lacksEarlier: true, answers: [] });
    await sync(plant.technician, [sent]);
    expect(await plant.technician.ok('POST', '/sync/missing', { ids: [sent.id, lost] })).toEqual([
      lost,
    ]);
  });
});

describe("a tablet's key", () => {
  test('proves its holder after they sign out, and nobody else', async () => {
    const { pourId, reading } = await stressed();
    const [holder, other] = [await keyHolder('technician'), await keyHolder('engineer')];
    await holder.client.ok('DELETE', '/session');
    const sent = reading(1);
    await sync(plant.engineer, [sent], { author: holder.author });
    expect((await plant.engineer.file(pourId)).record(sent.id)?.author.id).toBe(holder.author.id);

    const status = async (client: Client, author: object) =>
      (await client.send('POST', '/sync', { entries: [reading(2)], author })).status;
    expect(await status(plant.engineer, { ...holder.author, key: undefined })).toBe(403);
    expect(await status(plant.engineer, { ...holder.author, key: other.author.key })).toBe(403);
    expect(await status(new Client(plant.server.url), holder.author)).toBe(401);
    expect(
      await status((await foundOtherPlant(plant.administrator)).technician, holder.author),
    ).toBe(403);
  });

  test('ends when it is revoked, or the password changes', async () => {
    const [revoked, changed] = [await keyHolder('technician'), await keyHolder('technician')];
    const [{ id }] = await revoked.client.get('/tablet-keys');
    expect((await changed.client.send('DELETE', `/tablet-keys/${id}`)).status).toBe(404);
    await plant.administrator.ok('DELETE', `/tablet-keys/${id}`);
    await changed.client.ok('PUT', '/account/password', {
      currentPassword: PASSWORD,
      password: 'another password',
    });
    for (const { author } of [revoked, changed]) {
      expect((await plant.engineer.send('POST', '/sync', { entries: [], author })).status).toBe(
        403,
      );
    }
  });
});

describe('a PIN', () => {
  async function withPin(role: string) {
    const holder = await keyHolder(role);
    const pin = (digits: string) => ({
      key: holder.author.key,
      proof: sha256(`${holder.author.key} ${digits}`),
    });
    await holder.client.ok('PUT', '/tablet-keys/pin', pin('2580'));
    return { ...holder, pin };
  }

  test.each(['engineer', 'administrator'])(
    "gives an %s a technician's powers only",
    async (role) => {
      const { author, pin } = await withPin(role);
      const tablet = await signIn(plant.server.url, 'technician');
      const before = tablet.cookie;
      expect(await tablet.ok('POST', '/pin-session', pin('2580'))).toMatchObject({
        id: author.id,
        role: 'technician',
        byPin: true,
      });
      const { pourId } = await planPour(plant);
      const replies = [
        await tablet.attempt(
          'gate-override',
          { gate: 'pour', conditionKeys: ['any'], reason: 'None' },
          { pourId },
        ),
        await tablet.send('GET', '/people'),
        await tablet.send('POST', '/tablet-keys', { device: 'Another' }),
        await tablet.send('PUT', '/tablet-keys/pin', pin('9137')),
      ];
      expect(replies.map(({ status }) => status)).toEqual([403, 403, 403, 403]);
      expect((await tablet.send('GET', '/session', undefined, { cookie: before })).status).toBe(
        401,
      );

      const listed = (await plant.administrator.get('/tablet-keys')).find(
        ({ hasPin }: any) => hasPin,
      );
      await plant.administrator.ok('DELETE', `/tablet-keys/${listed.id}`);
      expect((await tablet.send('GET', '/session')).status).toBe(401);
    },
  );

  test('stops working after five wrong guesses, and a guess still signs the last person out', async () => {
    const { pin } = await withPin('technician');
    const tablet = await signIn(plant.server.url, 'engineer');
    await Promise.all(
      ['1', '2', '3', '4', '5'].map((guess) => tablet.send('POST', '/pin-session', pin(guess))),
    );
    expect((await tablet.send('POST', '/pin-session', pin('2580'))).status).toBe(401);
    expect((await tablet.send('GET', '/session')).status).toBe(401);
  });
});

test('a held file is brought up to date by its new records alone', async () => {
  const { pourId, reading } = await stressed();
  const update = (cursor = '') => plant.technician.get(`/pours/${pourId}/update?cursor=${cursor}`);
  const version = async () =>
    (await plant.technician.get('/sync/open-work')).pours.find(({ id }: any) => id === pourId)
      .version;
  const [whole, before] = [await update(), await version()];
  await sync(plant.technician, [reading(1)]);

  const added = await update(whole.cursor);
  expect(added).toMatchObject({ isWhole: false, records: [{ kind: 'strand-reading' }] });
  expect(added.definitions).toBeUndefined();
  const held = updatedFile(pourId, updatedFile(pourId, undefined, whole), added);
  expect(held.toJSON()).toEqual((await plant.technician.file(pourId)).toJSON());
  expect(await version()).not.toBe(before);
  for (const cursor of ['2.another.history', '9999.x.y', 'nonsense']) {
    expect(await update(cursor)).toMatchObject({ isWhole: true, cursor: added.cursor });
  }
});

test('a photo takes the project of the entry that it is on', async () => {
  const { pourId, projectId, pieceIds, other } = await planSharedPour(plant);
  const inspector = await hire(plant.administrator, 'inspector', { projectIds: [other.projectId] });
  const { hash: file } = await plant.technician.ok(
    'POST',
    '/attachments',
    Buffer.from('ffd8ffe0', 'hex'),
  );
  const entryId = await plant.technician.add(
    'hold',
    { pieceId: pieceIds[0], reason: 'Chipped' },
    { pourId },
  );

  const { record } = await plant.technician.record('photo', { file, entryId }, { pourId });
  expect(record.projectId).toBe(projectId);
  expect((await inspector.send('GET', `/pours/${pourId}/attachments/${file}`)).status).toBe(404);
  expect(JSON.stringify(await inspector.get(`/pours/${pourId}/update`))).not.toContain(file);

  const mark = { view: 'left', across: 0.5, up: 0.5 };
  const wrong = [{ entryId, pieceId: other.pieceIds[0] }, { mark }, { entryId: randomUUID() }];
  const answers = await sync(
    plant.technician,
    wrong.map((data) => entry(pourId, 'photo', { file, ...data })),
  );
  expect(answers.map(({ error }) => error.field)).toEqual(['pieceId', 'pieceId', 'entryId']);
});
