import { randomBytes, randomUUID } from 'node:crypto';
import { type RunningServer, startServer } from '.';
import { strandReadingKind } from '@castbook/records';
import { planPour } from '@castbook/records/test/planning';
import { addSheets, readingOf } from '@castbook/records/test/stressing';
import { workPour } from '@castbook/records/test/whole-day';
import { checkedLedger, eventually, followChanges } from '../test/changes';
import { Client } from '../test/client';
import { foundOtherPlant, signIn } from '../test/other-plant';
import type { Staff } from '../test/staff';
import { useTestPlant } from '../test/test-plant';

const here = useTestPlant();
let second: RunningServer;
let there: Staff;

/** The same sign-in, at the second instance. */
function atSecond({ cookie }: Client): Client {
  return Object.assign(new Client(second.url), { cookie });
}

beforeAll(async () => {
  second = await startServer(here.options);
  there = {
    administrator: atSecond(here.administrator),
    engineer: atSecond(here.engineer),
    technician: atSecond(here.technician),
  };
});

test('writes that race through both land once each, on one chain', async () => {
  const { pourId } = await planPour(here);
  const [group] = await addSheets(there, pourId);
  const pairs = group.strands.map(({ number }) => {
    const data = readingOf(group, number, { elongation: number % 4 === 0 ? -8 : 0 });
    const envelope = { pourId, id: randomUUID() };
    const sides = number % 2 ? [here, there] : [there, here];
    return Promise.all(
      sides.map((side) => side.technician.record('strand-reading', data, envelope)),
    );
  });
  for (const [one, other] of await Promise.all(pairs)) expect(other).toEqual(one);

  const file = await here.technician.file(pourId);
  expect(file.current(strandReadingKind)).toHaveLength(12);
  expect(file.records.filter(({ kind }) => kind === 'nonconformance')).toHaveLength(1);
  expect((await there.technician.file(pourId)).records).toEqual(file.records);
});

test('a gate at one knows what was recorded at the other', async () => {
  const { pourId } = await planPour(here, { pieces: 1 });
  const place = () => there.technician.attempt('placing', {}, { pourId });
  expect((await place()).body.error.code).toBe('gate-shut');

  await workPour(here, pourId, { until: 'placing' });
  const reading = (await there.technician.file(pourId)).latest(strandReadingKind)!;
  const corrects = { recordId: reading.id, reason: 'The wrong strand.', withdrawn: true };
  const { strand, force, elongation } = reading.body.data;
  const data = { strand, force: force!.typed, elongation: elongation!.typed };
  await here.technician.add('strand-reading', data, { pourId, corrects });
  expect((await place()).body.error.code).toBe('gate-shut');

  await here.technician.add('strand-reading', data, { pourId });
  expect((await place()).status).toBe(201);
});

test('a definition that is revised at one is in force at the other at once', async () => {
  const { pourId, bedId } = await planPour(here);
  await there.technician.file(pourId);
  const bed = { name: 'Rebuilt bed', type: 'abutment', length: '300 ft' };
  await here.engineer.add('bed', bed, { corrects: { recordId: bedId, reason: 'Shortened.' } });
  expect((await there.technician.file(pourId)).definitions.withId(bedId)!.name).toBe(bed.name);
});

test('a sign-out at one ends the session at the other', async () => {
  const client = await signIn(here.server.url, 'technician');
  const copy = atSecond(client);
  expect((await copy.send('GET', '/today')).status).toBe(200);
  await client.ok('DELETE', '/session');
  expect((await copy.send('GET', '/today')).status).toBe(401);
});

test('a file that is uploaded to one can be named and fetched at the other', async () => {
  const { pourId } = await planPour(here);
  const photo = Buffer.concat([Buffer.from('ffd8ffe0', 'hex'), randomBytes(1_500_000)]);
  const { hash } = await here.technician.ok('POST', '/attachments', photo);
  await there.technician.add('photo', { file: hash }, { pourId });
  for (const { engineer } of [here, there]) {
    const { bytes } = await engineer.send('GET', `/pours/${pourId}/attachments/${hash}`);
    expect(bytes.equals(photo)).toBe(true);
  }
});

test('live updates cross between them, and plants stay apart', async () => {
  const otherPlant = await foundOtherPlant(here.administrator);
  const stranger = atSecond(otherPlant.technician);
  const [ours, theirs] = await Promise.all([
    followChanges(there.engineer),
    followChanges(stranger),
  ]);
  const { pourId } = await planPour(here);
  const [group] = await addSheets(there, pourId);
  const own = await planPour(otherPlant);

  await eventually(() => ours.text.includes(pourId) && theirs.text.includes(own.pourId));
  expect(ours.text).not.toContain(own.pourId);
  expect(theirs.text).not.toContain(pourId);
  [ours, theirs].forEach(({ stop }) => stop());

  const write = await stranger.attempt('strand-reading', readingOf(group, 1), { pourId });
  const read = await stranger.send('GET', `/pours/${pourId}`);
  expect([write.status, read.status]).toEqual([404, 404]);
});

test('a job is run by one of them, and by the other once that has stopped', async () => {
  const { records, faults } = await checkedLedger(here.administrator, there.administrator);
  expect([records > 0, faults]).toEqual([true, []]);

  await there.administrator.ok('POST', '/ledger-checks', {});
  await second.close();
  await eventually(async () => (await here.administrator.get('/ledger-checks'))[0].finishedAt);
  expect(await here.administrator.get('/ledger-checks')).toMatchObject([{ records }, { records }]);
});
