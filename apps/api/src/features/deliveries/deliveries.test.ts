import { readBundle, verifyBundle } from '@castbook/audit';
import { asTyped } from '@castbook/contracts';
import { shipmentOf, signingOf, stampOf } from '@castbook/records';
import { planPour, planSharedPour } from '@castbook/records/test/planning';
import { workPour } from '@castbook/records/test/whole-day';
import { strFromU8, unzipSync } from 'fflate';
import { randomUUID } from 'node:crypto';
import { inviteInspector, sign } from '../../../test/owner';
import { readPdf } from '../../../test/pdf';
import { useTestPlant } from '../../../test/test-plant';
import { sha256 } from '../../platform/hash';
import { LedgerChecker } from '../ledger-checks/ledger-checker';

const plant = useTestPlant();
let ours, shared, inspector, truckload;

const ship = (load: object) =>
  plant.technician.send('POST', '/deliveries', { id: randomUUID(), ...load });
const names = (pieces) => pieces.map(({ name }) => name);
const recordCount = async () => (await plant.engineer.file(ours.pourId)).records.length;

beforeAll(async () => {
  ours = await planPour(plant, { project: { code: 'A-1' }, mark: { name: 'A' }, pieces: 3 });
  shared = await planSharedPour(
    plant,
    { project: { code: 'B-1' }, mark: { name: 'B' } },
    { project: { code: 'ZEBRA' }, mark: { name: 'ZEBRA-G' } },
  );
  for (const { pourId } of [ours, shared]) await workPour(plant, pourId);
  await plant.technician.add(
    'hold',
    { pieceId: ours.pieceIds[2], reason: 'Chipped end' },
    { pourId: ours.pourId },
  );
  inspector = await inviteInspector(plant, [shared.projectId]);
  truckload = {
    id: randomUUID(),
    ticket: 'T-41',
    carrier: 'Truck 7',
    stops: [
      { projectId: shared.projectId, destination: 'Mill Road' },
      { projectId: shared.other.projectId, destination: 'ZEBRA crossing' },
    ],
    pieceIds: [...ours.pieceIds.slice(0, 2), ...shared.pieceIds, ...shared.other.pieceIds],
  };
}, 240_000);

test('a yard location is listed and found, and moving a piece leaves its stamp standing', async () => {
  const { technician } = plant;
  const {
    pourId,
    pieceIds: [pieceId],
  } = shared;
  expect((await sign(inspector, pourId, { pieceId })).status).toBe(201);
  const { hash } = signingOf(await technician.file(pourId), pieceId);

  const recordId = await technician.add('yard-move', { pieceId, location: 'Row 3' }, { pourId });
  const corrects = { recordId, reason: 'Wrong row.' };
  await technician.add('yard-move', { pieceId, location: 'Row 4' }, { pourId, corrects });
  await technician.add(
    'yard-move',
    { pieceId: shared.other.pieceIds[0], location: 'Row 4' },
    { pourId },
  );

  const file = await technician.file(pourId);
  expect(stampOf(file, pieceId)).toBeDefined();
  expect(signingOf(file, pieceId).hash).toBe(hash);
  expect(await technician.get('/yard/locations')).toEqual(['Row 4']);
  expect(names((await technician.get('/pieces?search=row+4')).items)).toEqual(['B.1', 'ZEBRA-G.1']);
  expect(await inspector.get('/search?text=row+4')).toMatchObject([
    { name: 'B.1', about: 'B-1 · In storage · Row 4' },
  ]);
});

test('the yard says which pieces are ready, and why the others are not', async () => {
  const { items } = await plant.technician.get(`/yard/pieces?projectId=${ours.projectId}`);
  expect(items.map(({ name, isReady }) => [name, isReady])).toEqual([
    ['A.1', true],
    ['A.2', true],
    ['A.3', false],
  ]);
  expect(JSON.stringify(items[2].needs)).toContain('Chipped end');
});

test('one piece that is not ready keeps the whole truck, and is named', async () => {
  const before = await recordCount();
  const { status, body } = await ship({ pieceIds: ours.pieceIds });
  expect([status, body.error.message]).toEqual([
    409,
    expect.stringMatching(/^Nothing was shipped\. A\.3: /),
  ]);
  expect(await recordCount()).toBe(before);
  expect((await plant.technician.get('/deliveries')).items).toEqual([]);
});

test('a load that cannot be true is refused by its field', async () => {
  const [first] = ours.pieceIds;
  const fieldOf = async (load: object) => (await ship(load)).body.error.field;
  expect(await fieldOf({ pieceIds: [] })).toBe('pieceIds');
  expect(await fieldOf({ pieceIds: [first, first] })).toBe('pieceIds.1');
  expect(await fieldOf({ pieceIds: [randomUUID()] })).toBe('pieceIds.0');
  expect(await fieldOf({ pieceIds: [first], shippedAt: '2150-01-01T00:00:00Z' })).toBe('shippedAt');
  expect(await fieldOf({ pieceIds: [first], stops: truckload.stops })).toBe('stops');
  expect(await fieldOf({ pieceIds: truckload.pieceIds, destination: 'Both' })).toBe('destination');
});

test('a truckload from two pours ships once, however often it is sent', async () => {
  const [first, twin] = await Promise.all([ship(truckload), ship(truckload)]);
  expect([first.status, twin.body]).toEqual([201, first.body]);
  expect(first.body.stops.map(({ pieces }) => names(pieces))).toEqual([
    ['A.1', 'A.2'],
    ['B.1'],
    ['ZEBRA-G.1'],
  ]);

  const before = await recordCount();
  expect((await ship(truckload)).body).toEqual(first.body);
  expect((await ship({ ...truckload, ticket: 'T-42' })).status).toBe(409);
  expect((await ship({ id: truckload.id, pieceIds: [ours.pieceIds[0]] })).status).toBe(409);
  expect((await ship({ pieceIds: [ours.pieceIds[0]] })).body.error.message).toMatch(
    /already recorded/,
  );
  expect(await recordCount()).toBe(before);

  expect((await plant.technician.get('/deliveries?search=t-41')).items).toEqual([first.body]);
  const piece = await plant.technician.get(`/pieces/${shared.pieceIds[0]}`);
  expect([piece.status, piece.yardLocation]).toEqual(['shipped', undefined]);
});

test('one PDF has the delivery, and then a certificate for each piece', async () => {
  const { pages } = await readPdf(plant.technician, `/deliveries/${truckload.id}/certificates`);
  expect(pages[0]).toMatch(/Ticket T-41.*Truck 7.*Mill Road/);
  const certified = pages.flatMap((page) => /certifies that piece (\S+)/.exec(page)?.[1] ?? []);
  expect(certified).toEqual(['A.1', 'A.2', 'B.1', 'ZEBRA-G.1']);
}, 60_000);

test("an inspector sees only their own project's part", async () => {
  const route = `/deliveries/${truckload.id}`;
  const delivery = await inspector.get(route);
  expect(delivery.stops).toMatchObject([{ destination: 'Mill Road', pieces: [{ name: 'B.1' }] }]);
  expect((await inspector.get('/deliveries')).items).toEqual([delivery]);
  expect((await inspector.get('/deliveries?search=zebra')).items).toEqual([]);
  expect((await inspector.get(`/deliveries?projectId=${ours.projectId}`)).items).toEqual([]);
  expect((await readPdf(inspector, `${route}/certificates`)).text).not.toMatch(/ZEBRA|A\.1/);

  const stranger = await inviteInspector(plant, [(await planPour(plant)).projectId]);
  expect((await stranger.send('GET', route)).status).toBe(404);
}, 60_000);

test('a mistyped ticket is corrected on every piece, and a piece can be taken off again', async () => {
  const { technician } = plant;
  const {
    pourId,
    pieceIds: [kept, unloaded],
  } = ours;
  const route = `/deliveries/${truckload.id}`;
  const correction = {
    id: randomUUID(),
    ticket: 'T-14',
    stops: truckload.stops,
    reason: 'Mistyped.',
  };
  await technician.ok('POST', `${route}/corrections`, correction);
  expect(await technician.ok('POST', `${route}/corrections`, correction)).toMatchObject({
    ticket: 'T-14',
    corrections: [{ reason: 'Mistyped.' }],
  });
  const file = await technician.file(pourId);
  expect(shipmentOf(file, kept)!.body.data).toMatchObject({ ticket: 'T-14' });

  const { id: recordId, body } = shipmentOf(file, unloaded)!;
  const corrects = { recordId, reason: 'Overweight.', withdrawn: true };
  await technician.add('shipment', asTyped(body.data as object), { pourId, corrects });
  expect((await ship({ pieceIds: [unloaded] })).status).toBe(201);
  const [{ pieces }] = (await technician.get(route)).stops;
  expect(pieces.map(({ isTakenOff }) => isTakenOff)).toEqual([false, true]);
});

test("the ledger's check and an inspector's bundle both verify, with moves and deliveries in them", async () => {
  const settings = (await plant.engineer.get('/session')).plant;
  expect((await plant.server.app.get(LedgerChecker).check(settings)).faults).toEqual([]);

  const { bytes } = await inspector.send('GET', `/projects/${shared.projectId}/bundle`);
  expect(verifyBundle(readBundle(bytes), { sha256 }).faults).toEqual([]);
  const records = strFromU8(unzipSync(bytes)['records.jsonl']);
  expect(records).toContain('Mill Road');
  expect(records).not.toContain('ZEBRA');
}, 120_000);
