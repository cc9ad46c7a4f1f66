import { strandReadingKind } from '@castbook/records';
import { planPour } from '@castbook/records/test/planning';
import { addSheets, readingOf } from '@castbook/records/test/stressing';
import { randomUUID } from 'node:crypto';
import { checkedLedger } from '../../test/changes';
import { useTestPlant } from '../../test/test-plant';
import { Sessions } from '../access/sessions';
import { Recorder } from './recorder';
import { recordFrom } from './rows';

const plant = useTestPlant();

async function sheet() {
  const { pourId } = await planPour(plant, { pieces: 1 });
  const [group] = await addSheets(plant, pourId);
  const entryFor = (strand: number) => {
    return { id: randomUUID(), kind: 'strand-reading', pourId, data: readingOf(group, strand) };
  };
  return { pourId, entryFor };
}

async function writers() {
  const sessions = plant.server.app.get(Sessions);
  const actorOf = async ({ cookie }: any) => (await sessions.actorOf(cookie.split('=')[1]))!;
  const [technician, engineer] = await Promise.all([plant.technician, plant.engineer].map(actorOf));
  return { recorder: plant.server.app.get(Recorder), technician, engineer };
}

test('measurements that share a commit keep their own authors and answers', async () => {
  const [one, other] = [await sheet(), await sheet()];
  const { recorder, technician, engineer } = await writers();
  const twice = one.entryFor(2);
  const answers = await Promise.allSettled([
    recorder.record(technician, one.entryFor(1)),
    recorder.record(technician, twice),
    recorder.record(technician, one.entryFor(99)),
    recorder.record(engineer, other.entryFor(1)),
    recorder.record(technician, twice),
    recorder.record(technician, { ...one.entryFor(3), pourId: randomUUID() }),
  ]);

  const by = (role: string) => ({
    value: { record: { author: { role }, hash: expect.any(String) } },
  });
  expect(answers).toMatchObject([
    by('technician'),
    by('technician'),
    { reason: { field: 'strand' } },
    by('engineer'),
    answers[1],
    { reason: { code: 'not-found' } },
  ]);
  const commits = await plant.database.$queryRaw`
    SELECT DISTINCT xmin::text FROM "LedgerEntry" WHERE kind = 'strand-reading'`;
  expect(commits).toHaveLength(2);
  expect(await checkedLedger(plant.administrator)).toMatchObject({ faultCount: 0 });
});

test('one that cannot be stored spoils no other', async () => {
  const [one, other] = [await sheet(), await sheet()];
  const { recorder, technician } = await writers();
  const entries = [one.entryFor(1), { ...one.entryFor(2), id: other.pourId }, other.entryFor(1)];
  const answers = await Promise.allSettled(
    entries.map((each) => recorder.record(technician, each)),
  );
  expect(answers.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
});

test('a pour that is locked for long holds up no other', async () => {
  const [busy, free] = [await sheet(), await sheet()];
  const { recorder, technician } = await writers();
  const record = (entry: any) => recorder.record(technician, entry);

  const { waiting } = await recorder.transaction(technician, async (ledger) => {
    await ledger.file(busy.pourId);
    const [first, waiting, beside] = [free.entryFor(1), busy.entryFor(1), free.entryFor(2)].map(
      record,
    );
    await Promise.all([first, beside]);
    return { waiting };
  });
  await waiting;
  expect((await plant.technician.file(busy.pourId)).current(strandReadingKind)).toHaveLength(1);
  expect((await plant.technician.file(free.pourId)).current(strandReadingKind)).toHaveLength(2);
});

test('a certification is saved while a pour is locked, and flags the next work on it', async () => {
  const { pourId, entryFor } = await sheet();
  const { recorder, technician } = await writers();
  const held = {
    userId: technician.id,
    person: 'Technician',
    title: 'Level I',
    covers: 'stressing',
  };

  await recorder.transaction(technician, async (ledger) => {
    await ledger.file(pourId);
    await plant.engineer.add('certification', { ...held, expiresOn: '2020-01-01' });
  });
  const { record } = await recorder.record(technician, entryFor(1));
  expect(JSON.stringify(record.body.flags)).toContain('Level I');
});

test('sessions that are looked up together each find their own person, or nobody', async () => {
  const sessions = plant.server.app.get(Sessions);
  const { technician, engineer } = plant;
  const [one, other] = [technician, engineer].map(({ cookie }) => cookie.split('=')[1]);
  const found = await Promise.all(
    [other, 'made up', one, other].map((each) => sessions.actorOf(each)),
  );
  expect(found.map((actor) => actor?.role)).toEqual([
    'engineer',
    undefined,
    'technician',
    'engineer',
  ]);
});

test('tabs, line ends and quotes in text reach the ledger as they were typed', async () => {
  const { pourId } = await sheet();
  const note = 'a\tb\nc\r\n\\t "d" \\ \u2028 \u{1f9f1}';
  const { record } = await plant.technician.record(
    'broken-wires',
    { strand: 1, wires: 0, note },
    { pourId, device: note },
  );
  const row = await plant.database.ledgerEntry.findUniqueOrThrow({ where: { id: record.id } });
  expect(row).toMatchObject({ pourId, device: note, body: { data: { note } } });
  expect(recordFrom(row)).toEqual(record);
});
