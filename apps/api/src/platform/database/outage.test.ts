import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { strandReadingKind } from '@castbook/records';
import { planPour } from '@castbook/records/test/planning';
import { addSheets, readingOf } from '@castbook/records/test/stressing';
import { Client as Connection } from 'pg';
import { type RunningServer, startServer } from '../..';
import { cableTo } from '../../../test/cable';
import { checkedLedger, eventually, followChanges } from '../../../test/changes';
import { Client } from '../../../test/client';
import { createTestDatabase } from '../../../test/database';
import { temporaryKeysDir } from '../../../test/empty-server';
import { PASSWORD, setUpPlant, type Staff } from '../../../test/staff';

let database: Awaited<ReturnType<typeof createTestDatabase>>;
let cable: Awaited<ReturnType<typeof cableTo>>;
let server: RunningServer;
let direct: Connection;
let staff: Staff;
const keysDir = temporaryKeysDir();

beforeAll(async () => {
  database = await createTestDatabase();
  cable = await cableTo(database.url);
  direct = new Connection(database.url);
  await direct.connect();
  const where = { host: '127.0.0.1', port: 0, log: { level: 'silent' } } as const;
  server = await startServer({ databaseUrl: cable.url, keysDir, ...where });
  staff = await setUpPlant(server.setupLink!);
});

afterAll(async () => {
  await server.close();
  await direct.end();
  await cable.cut();
  await database.drop();
});

async function sheet() {
  const { pourId } = await planPour(staff, { pieces: 1 });
  const [group] = await addSheets(staff, pourId);
  const entryFor = (strand: number, off = {}) => {
    const data = readingOf(group, strand, off);
    return { id: randomUUID(), kind: strandReadingKind.name, pourId, data };
  };
  const stored = async () => (await staff.technician.file(pourId)).current(strandReadingKind);
  return { pourId, entryFor, stored };
}

function send({ kind, data, ...envelope }: any) {
  return staff.technician.attempt(kind, data, envelope);
}

/** Runs a statement inside each insert into a table, until the function that it gives is called. */
async function atInsertInto(table: string, statement: string) {
  await direct.query(`
    CREATE FUNCTION trouble() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${statement}; RETURN NULL; END $$;
    CREATE TRIGGER trouble AFTER INSERT ON "${table}" EXECUTE FUNCTION trouble()`);
  return () => direct.query('DROP FUNCTION trouble CASCADE');
}

test('with the database away the API answers 503, and all of it recovers by itself', async () => {
  const { pourId, entryFor, stored } = await sheet();
  const entry = entryFor(1);
  const signIn = () =>
    new Client(server.url).send('POST', '/session', { login: 'engineer', password: PASSWORD });
  const heard = await followChanges(staff.engineer);

  await cable.cut();
  const replies = await Promise.all([
    staff.technician.send('GET', '/api/health'),
    staff.technician.send('GET', '/today'),
    staff.technician.send('POST', '/sync', { entries: [entry] }),
    send(entry),
    signIn(),
  ]);
  // Long enough for the job queue to poll, and for the listener to try again, in vain.
  await sleep(2500);
  await cable.mend();
  for (const { status, body } of replies) {
    expect([status, body.error.code]).toEqual([503, 'unavailable']);
  }

  expect((await signIn()).status).toBeLessThan(300);
  expect((await send(entry)).status).toBe(201);
  expect(await stored()).toHaveLength(1);
  expect(await checkedLedger(staff.administrator)).toMatchObject({ faultCount: 0 });
  heard.text = '';
  await eventually(async () => {
    await staff.technician.add('by-hand', { title: 'Look', severity: 'minor' }, { pourId });
    await sleep(300);
    return heard.text.includes(pourId);
  });
  heard.stop();
});

test.each(['cut off', 'shut down'])('a write that is %s part-way leaves nothing', async (how) => {
  const { entryFor, stored } = await sheet();
  const entry = entryFor(1, { elongation: -8 });
  await direct.query('SELECT pg_advisory_lock(1)');
  const hold = 'SET LOCAL lock_timeout = 0; PERFORM pg_advisory_xact_lock(1)';
  const mend = await atInsertInto('Nonconformance', hold);
  const held = `FROM pg_stat_activity WHERE wait_event = 'advisory' AND datname = current_database()`;

  const reply = send(entry);
  await eventually(async () => (await direct.query(`SELECT ${held}`)).rowCount);
  if (how === 'cut off') await cable.cut();
  else await direct.query(`SELECT pg_terminate_backend(pid) ${held}`);
  const { status } = await reply;
  if (how === 'cut off') await cable.mend();
  await direct.query('SELECT pg_advisory_unlock(1)');
  await mend();

  expect(status).toBe(503);
  expect(await stored()).toEqual([]);
  expect((await send(entry)).body.record.body.judgement.verdict).toBe('fail');
  expect(await stored()).toHaveLength(1);
});

test("PostgreSQL's error for a full disk is told plainly, and damages nothing", async () => {
  const { entryFor, stored } = await sheet();
  const entries = [entryFor(1), entryFor(2), entryFor(3)];
  const mend = await atInsertInto('LedgerEntry', `RAISE disk_full USING MESSAGE = 'No space left'`);
  const replies = await Promise.all([
    ...entries.map(send),
    staff.technician.send('POST', '/sync', { entries }),
  ]);
  const meanwhile = await stored();
  await mend();

  for (const { status, body } of replies) {
    expect([status, body.error.message]).toEqual([507, expect.stringContaining('disk is full')]);
  }
  expect(meanwhile).toEqual([]);
  await Promise.all(entries.map(send));
  expect(await stored()).toHaveLength(3);
  expect(await checkedLedger(staff.administrator)).toMatchObject({ faultCount: 0 });
});

test('a database that has lost its last records is believed over the cache', async () => {
  const { entryFor, stored } = await sheet();
  const [kept, lost, next] = [entryFor(1), entryFor(2), entryFor(3)];
  const { record } = (await send(kept)).body;
  await send(lost);
  // As a replica would have it that took over before the record reached it.
  await direct.query(`BEGIN; SET LOCAL session_replication_role = replica;
    DELETE FROM "LedgerEntry" WHERE id = '${lost.id}'; COMMIT`);

  expect((await send(next)).body.record.previousHash).toBe(record.hash);
  expect((await stored()).map(({ id }) => id)).toEqual([kept.id, next.id]);
});
