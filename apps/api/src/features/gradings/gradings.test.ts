import { readBundle, verifyBundle } from '@castbook/audit';
import { addSand, COARSE_SAND, GOOD_SAND, sieved } from '@castbook/records/test/gradings';
import { hoursAgo, planPour } from '@castbook/records/test/planning';
import { workPour } from '@castbook/records/test/whole-day';
import { pagesOf } from '../../../test/pdf';
import { useTestPlant } from '../../../test/test-plant';

const plant = useTestPlant();

async function sandInUse() {
  const { stockpileId, name, mix } = await addSand(plant);
  const sieve = (grams, hours, by = plant.technician, envelope = {}) =>
    by.add('sieve-analysis', sieved(stockpileId, grams), {
      measuredAt: hoursAgo(hours),
      ...envelope,
    });
  const place = async (hours, options = {}) => {
    const { pourId } = await planPour(plant, { pieces: 1, mix, ...options });
    await plant.technician.add(
      'placing',
      { alreadyDone: true },
      { pourId, measuredAt: hoursAgo(hours) },
    );
    return pourId;
  };
  const listed = async () =>
    (await plant.engineer.get(`/material-nonconformances?stockpileId=${stockpileId}`)).items;
  const named = async () => (await listed()).map(({ pours }) => pours.map(({ id }) => id).sort());
  return { stockpileId, name, mix, sieve, place, listed, named };
}

const decide = (nonconformanceId, decision) =>
  plant.engineer.attempt('material-decision', { nonconformanceId, decision, reason: 'Strong' });

test('a failing grading names the pours from the last good test to the next, whenever they are entered', async () => {
  const { sieve, place, named, listed } = await sandInUse();
  await place(100);
  await sieve(GOOD_SAND, 90);
  const between = await place(80);
  await place(75, { mix: {} });
  expect(await listed()).toEqual([]);

  await sieve(COARSE_SAND, 70);
  expect(await named()).toEqual([[between]]);
  const after = await place(60);
  await sieve(COARSE_SAND, 55);
  const retest = await sieve(GOOD_SAND, 50);
  const cleared = await place(40);
  const late = await place(85);
  expect(await named()).toEqual([[between, after, late].sort()]);

  const { data } = (await plant.engineer.get(`/sieve-analyses/${retest}`)).definition;
  const corrects = { recordId: retest, reason: 'Another stockpile' };
  await plant.technician.add(
    'sieve-analysis',
    { ...sieved(data.stockpileId, GOOD_SAND), retired: true },
    { corrects },
  );
  expect(await named()).toEqual([[between, after, late, cleared].sort()]);
  expect(JSON.stringify(await plant.engineer.get('/alerts'))).toContain((await listed())[0].name);
});

test('a named piece is not certified until an engineer decides, and then never clean', async () => {
  const { sieve, mix, listed, name } = await sandInUse();
  await sieve(GOOD_SAND, 40 * 24);
  const { pourId, pieceIds, projectId } = await planPour(plant, { mix });
  await workPour(plant, pourId);
  await plant.technician.add('shipment', { pieceId: pieceIds[1] }, { pourId });
  const conclusionOf = (index) => plant.engineer.get(`/pieces/${pieceIds[index]}/conclusion`);
  expect((await conclusionOf(0)).outcome).toBe('clean');

  const failed = await sieve(COARSE_SAND, 29 * 24);
  const corrects = { recordId: failed, reason: 'Misread' };
  await sieve(GOOD_SAND, 35 * 24, plant.technician, { corrects });
  expect((await conclusionOf(0)).outcome).toBe('not-certified');
  expect(await conclusionOf(1)).toMatchObject({ hasLapsed: true });
  expect(
    (await plant.technician.attempt('shipment', { pieceId: pieceIds[0] }, { pourId })).status,
  ).toBe(409);

  const [{ id, name: number }] = await listed();
  expect((await decide(id, 'accept')).status).toBe(201);
  expect((await decide(id, 'refer')).status).toBe(409);
  for (const index of [0, 1]) {
    expect(await conclusionOf(index)).toMatchObject({
      outcome: 'with-exceptions',
      exceptions: [{ title: expect.stringContaining(number) }],
    });
  }
  const bundle = readBundle(
    (await plant.engineer.send('GET', `/projects/${projectId}/bundle`)).bytes,
  );
  expect(verifyBundle(bundle).verdict).toBe('pass');
  const [, packet] = [...bundle.files].find(([path]) => path.includes('/piece-'))!;
  expect((await pagesOf(packet)).join(' ')).toMatch(
    new RegExp(`${name}.{0,120}Pass, with a fineness`),
  );
});

test('an owner who must concur, or an engineer who ran the test, sends it to the pours', async () => {
  const titlesOn = async (pourId) =>
    (await plant.engineer.file(pourId)).records
      .filter(({ kind }) => kind === 'nonconformance')
      .map(({ body }) => body.data.title);
  const own = await sandInUse();
  const pourId = await own.place(5);
  await own.sieve(COARSE_SAND, 1, plant.engineer);
  const [{ id }] = await own.listed();
  expect((await decide(id, 'accept')).status).toBe(403);
  await decide(id, 'refer');
  expect(await titlesOn(pourId)).toContain('Aggregate grading outside its limits');

  const other = await sandInUse();
  const [plain, owned] = [
    await other.place(5),
    await other.place(4, { project: { needsConcurrence: true } }),
  ];
  await other.sieve(COARSE_SAND, 1);
  await decide((await other.listed())[0].id, 'accept');
  expect(await titlesOn(plain)).not.toContain('Aggregate grading outside its limits');
  expect(await titlesOn(owned)).toContain('Aggregate grading outside its limits');
});
