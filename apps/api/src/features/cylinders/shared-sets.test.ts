import { readBundle, verifyBundle } from '@castbook/audit';
import { cylinderBreakKind, nonconformancesOf, planOf } from '@castbook/records';
import { loadFor, makeCylinders } from '@castbook/records/test/cylinders';
import { hoursAgo, planPour, unique } from '@castbook/records/test/planning';
import { randomUUID } from 'node:crypto';
import { Forgery } from '../../../test/forgery';
import { useTestPlant } from '../../../test/test-plant';
import { sha256 } from '../../platform/hash';

const plant = useTestPlant();

/** Two pours of one mix and of different projects, placed together. The first has made a set. */
async function twoBeds(hours: number) {
  const maker = await planPour(plant, { pour: { name: unique('MAKER') } });
  const user = await planPour(plant, { pour: { mixId: maker.mixId } });
  const measuredAt = hoursAgo(hours);
  for (const { pourId } of [maker, user]) {
    await plant.technician.add('placing', { alreadyDone: true }, { pourId, measuredAt });
  }
  const setId = await makeCylinders(plant.technician, maker.pourId, measuredAt);
  return { maker, user, setId };
}

const use = (user, maker, setId, id = randomUUID()) =>
  plant.technician.record(
    'shared-set',
    { fromPourId: maker.pourId, setId },
    { id, pourId: user.pourId },
  );
const breaks = ({ pourId }, setId, cylinder, psi, more = {}) =>
  plant.technician.add(
    'cylinder-break',
    { setId, cylinder, load: loadFor(psi), ...more },
    { pourId, confirmed: true },
  );

it("carries a low test into another project's bundle, and nothing else of its pour", async () => {
  const { maker, user, setId } = await twoBeds(28 * 24);
  const offered = await plant.technician.get(`/pours/${user.pourId}/sets-to-share`);
  expect(offered).toMatchObject([{ fromPourId: maker.pourId, setId, letter: 'A' }]);
  const id = randomUUID();
  await use(user, maker, setId, id);
  await use(user, maker, setId, id);
  const due = await plant.technician.get('/due-breaks');
  expect(due.items.filter(({ pourId }) => pourId === user.pourId)).toEqual([]);

  const machineId = await plant.engineer.add('testing-machine', { name: unique('Press') });
  for (const cylinder of [3, 4]) await breaks(maker, setId, cylinder, 5000, { machineId });
  const files = await Promise.all([maker, user].map(({ pourId }) => plant.technician.file(pourId)));
  const opened = files.flatMap((file) =>
    nonconformancesOf(file).filter(({ topic }) => topic === 'strength-test'),
  );
  expect(new Set(opened.map(({ number }) => number)).size).toBe(2);

  const zip = (await plant.engineer.send('GET', `/projects/${user.projectId}/bundle`)).bytes;
  expect(verifyBundle(readBundle(zip), { sha256 })).toMatchObject({ faults: [] });
  const text = JSON.stringify(new Forgery(zip).records);
  expect(text).toContain('Design strength not reached');
  for (const secret of [planOf(files[0]).name, maker.projectId, maker.markId, ...maker.pieceIds]) {
    expect(text).not.toContain(secret);
  }
});

it("loses no break when two pours that use each other's sets are written at once", async () => {
  const { maker, user, setId } = await twoBeds(17);
  const otherId = await makeCylinders(plant.technician, user.pourId, hoursAgo(17));
  await Promise.all([use(user, maker, setId), use(maker, user, otherId)]);
  await Promise.all(
    [1, 2, 5, 6].flatMap((n) => [breaks(maker, setId, n, 5000), breaks(user, otherId, n, 5000)]),
  );
  for (const { pourId } of [maker, user]) {
    expect((await plant.technician.file(pourId)).current(cylinderBreakKind)).toHaveLength(8);
  }
});

it("takes a tablet's breaks on one pour before its release of the other", async () => {
  const { maker, user, setId } = await twoBeds(17);
  const entry = ({ pourId }, kind, data) => ({ id: randomUUID(), pourId, kind, data });
  const entries = [
    entry(user, 'shared-set', { fromPourId: maker.pourId, setId }),
    ...[1, 2].map((n) =>
      entry(maker, 'cylinder-break', { setId, cylinder: n, load: loadFor(5000) }),
    ),
    entry(user, 'release', { alreadyDone: true }),
  ];
  const { answers } = await plant.technician.ok('POST', '/sync', { entries });
  expect(answers.filter(({ error }) => error)).toEqual([]);
  const file = await plant.technician.file(user.pourId);
  const result = file.records.findLast(({ kind }) => kind === 'gate-result')!.body.data as any;
  expect(result.unmet).not.toContain('Release strength');
});
