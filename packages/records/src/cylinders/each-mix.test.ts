import {
  cylindersOf,
  evaluateGate,
  releaseStrengthAt,
  strengthResultsOf,
  usualCylinderSet,
} from '..';
import { memoryStaff } from '../../test/memory-staff';
import { loadFor } from '../../test/steps/cylinders';
import { hoursAgo, planPour, unique } from '../../test/steps/planning';

const plant = memoryStaff();
const { engineer, technician } = plant;

/** Load 1 is the face mix, and load 2 the back-up mix. */
async function twoMixes() {
  const ranges = { slump: { max: '8 in' } };
  const face = { name: unique('Buff'), unitWeight: '145 pcf', smallCylinderFactor: 0.9, ranges };
  const faceMixId = await engineer.add('mix', face);
  const { pourId, mixId } = await planPour(plant, { pour: { faceMixId } });
  const cast = { pourId, measuredAt: hoursAgo(17) };
  await technician.add('placing', { alreadyDone: true }, cast);
  await technician.add('fresh-test', { loadNumber: 1, faceMix: true, slump: '6 in' }, cast);
  await technician.add('fresh-test', { loadNumber: 2, slump: '6 in' }, cast);

  const file = () => technician.file(pourId);
  const makeSet = async () => technician.add('cylinder-set', usualCylinderSet(await file()), cast);
  const breakRelease = async (setId) => {
    for (const cylinder of [1, 2]) {
      await technician.add('cylinder-break', { setId, cylinder, load: loadFor(6000) }, { pourId });
    }
  };
  const needs = async () => {
    const at = new Date(Date.now() + 60_000).toISOString();
    const { unmet } = evaluateGate(await file(), { gate: 'release', at });
    return unmet.filter(({ step }) => step === 'cylinders').map(({ title }) => title);
  };
  return { faceMixId, mixId, file, makeSet, breakRelease, needs };
}

test('each mix needs cylinders of its own, and its own passing test', async () => {
  const { file, makeSet, breakRelease, needs } = await twoMixes();
  await breakRelease(await makeSet());
  expect(await needs()).toEqual(['Cylinders made', 'Release strength']);

  const second = await makeSet();
  expect(new Set(cylindersOf(await file()).map(({ loadNumber }) => loadNumber))).toEqual(
    new Set([1, 2]),
  );
  expect(await needs()).toEqual(['Release strength']);
  expect(releaseStrengthAt(await file())).toBeUndefined();

  await breakRelease(second);
  expect(await needs()).toEqual([]);
});

test("a test takes its own mix's 4 × 8 factor, and counts toward that mix", async () => {
  const { faceMixId, mixId, file, makeSet, breakRelease } = await twoMixes();
  for (const setId of [await makeSet(), await makeSet()]) await breakRelease(setId);
  expect(strengthResultsOf(await file())).toMatchObject([
    { mixId: faceMixId, strength: 5400 },
    { mixId, strength: 6000 },
  ]);
});
