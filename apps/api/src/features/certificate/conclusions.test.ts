import { readBundle } from '@castbook/audit';
import { breakPair } from '@castbook/records/test/cylinders';
import { GIRDER, planPour } from '@castbook/records/test/planning';
import { workPour } from '@castbook/records/test/whole-day';
import { inviteInspector, sign } from '../../../test/owner';
import { pagesOf } from '../../../test/pdf';
import { useTestPlant } from '../../../test/test-plant';
import { Summaries } from '../audit/summaries';

const plant = useTestPlant();

const conclusionOf = (pieceId, client = plant.engineer) =>
  client.get(`/pieces/${pieceId}/conclusion`);

test('a hold follows a piece to another pour, where its inspector still sees and lifts it', async () => {
  const { technician } = plant;
  const { pourId, projectId, pieceIds } = await planPour(plant, { pieces: 1 });
  const [pieceId] = pieceIds;
  const inspector = await inviteInspector(plant, [projectId]);
  const holdId = await inspector.add(
    'owner-hold',
    { pieceId, reason: 'Wrong stirrups' },
    { pourId },
  );
  const place = (await technician.file(pourId)).records.find(({ kind }) => kind === 'line-place')!;
  const corrects = { recordId: place.id, reason: 'Another day', withdrawn: true };
  await technician.add('line-place', { pieceId, position: 1 }, { pourId, corrects });
  expect(await inspector.get(`/pieces/${pieceId}`)).toMatchObject({ formerPourId: pourId });

  const next = await planPour(plant, { pieces: 0 });
  await technician.add('line-place', { pieceId, position: 1 }, { pourId: next.pourId });
  const isHeld = async () =>
    JSON.stringify((await conclusionOf(pieceId, inspector)).obstacles).includes('Wrong stirrups');
  expect(await isHeld()).toBe(true);
  await inspector.add(
    'owner-hold-lifted',
    { pieceId, holdId, reason: 'Replaced' },
    { pourId: next.pourId },
  );
  expect(await isHeld()).toBe(false);
});

test('a preview lists the cast pieces that a revision reaches, and saves nothing', async () => {
  const { pourId, projectId, markId, pieceIds } = await planPour(plant, { mark: { name: 'V1' } });
  await workPour(plant, pourId);
  await plant.technician.add('shipment', { pieceId: pieceIds[1] }, { pourId });
  const data = { ...GIRDER, projectId, name: 'V1', designStrength: '7000 psi' };
  const revision = { kind: 'mark', corrects: { recordId: markId }, data };
  expect(await plant.engineer.ok('POST', '/revision-previews', revision)).toMatchObject([
    { id: pieceIds[0], shortfalls: [{ title: 'Design strength, as revised' }] },
  ]);
  expect((await conclusionOf(pieceIds[0])).outcome).toBe('clean');
});

test('a low test after shipping lapses the stamp, and tells the engineer and the inspector', async () => {
  const { technician } = plant;
  const { pourId, projectId, pieceIds } = await planPour(plant, {
    pieces: 1,
    mark: { name: 'L1' },
  });
  const [pieceId] = pieceIds;
  const inspector = await inviteInspector(plant, [projectId]);
  const timeOf = await workPour(plant, pourId);
  await sign(inspector, pourId, { pieceId });
  await technician.add('shipment', { pieceId }, { pourId });
  await breakPair(technician, pourId, 'design', timeOf('design break'), 3000);

  expect(await conclusionOf(pieceId)).toMatchObject({ outcome: 'not-certified', hasLapsed: true });
  const { records } = await inspector.file(pourId);
  expect(records.filter(({ kind }) => kind === 'stamp-lapsed')).toHaveLength(1);
  await plant.server.app.get(Summaries).watch();
  for (const client of [plant.engineer, inspector]) {
    expect((await client.get('/lapsed-pieces')).items).toMatchObject([{ id: pieceId }]);
    expect(JSON.stringify(await client.get('/alerts'))).toMatch(/L1\.1[^"]*certified/);
  }
});

test('a cure log that names an unknown file is refused', async () => {
  const { pourId } = await planPour(plant, { pieces: 1 });
  const { hash } = await plant.technician.ok(
    'POST',
    '/attachments',
    Buffer.from('{"unit":"F","steps":[1],"values":[70]}'),
  );
  const channels = [{ channel: 'Live end', placement: 'concrete', readings: hash }];
  const log = { source: 'logger', channels, originalHash: 'a'.repeat(64) };
  const { status, body } = await plant.technician.attempt('cure-log', log, { pourId });
  expect([status, body.error.field]).toEqual([400, 'originalHash']);
});

test('a bundle is one snapshot, though work goes on while it is written', async () => {
  const { pourId, projectId, pieceIds } = await planPour(plant, { pieces: 1 });
  await workPour(plant, pourId);
  let isWritten = false;
  const exporting = plant.engineer
    .send('GET', `/projects/${projectId}/bundle`)
    .finally(() => (isWritten = true));
  for (let count = 0; !isWritten && count < 40; count++) {
    await plant.technician.add(
      'hold',
      { pieceId: pieceIds[0], reason: `Hold ${count}.` },
      { pourId },
    );
  }
  const bundle = readBundle((await exporting).bytes);
  const [, packet] = [...bundle.files].find(([path]) => path.includes('/piece-'))!;
  const holdsIn = (text: string) => [...new Set(text.match(/Hold \d+\./g))].sort();
  expect(holdsIn((await pagesOf(packet)).join(' '))).toEqual(holdsIn(JSON.stringify(bundle.lines)));
}, 120_000);
