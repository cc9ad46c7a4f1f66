import { asTyped } from '@castbook/contracts';
import { evaluateGate, nonconformancesOf, proposeChange, strandGroupsOf } from '..';
import { memoryStaff } from '../../test/memory-staff';
import { hoursAgo, planPour, unique } from '../../test/steps/planning';
import { addSheets, readingOf } from '../../test/steps/stressing';
import { brokenWiresInput } from './broken-wires';

const plant = memoryStaff();
const { engineer, technician } = plant;

const groupsOf = async (pourId) => strandGroupsOf(await technician.file(pourId));
const numbersOf = async (pourId) =>
  (await groupsOf(pourId)).map(({ sheet }) => sheet.body.data.strands);
const addPack = (modulus) =>
  technician.add('strand-pack', { name: unique('Pack'), heat: unique('H'), size: '1/2', modulus });

async function unmet(pourId) {
  const gate = evaluateGate(await engineer.file(pourId), { gate: 'pour', at: hoursAgo(-0.01) });
  return gate.unmet.map(({ key }) => key).filter((key) => key.startsWith('stressing-'));
}

async function pull(pourId, numbers, { taped = numbers, measuredAt = undefined } = {}) {
  for (const number of numbers) {
    const group = (await groupsOf(pourId)).find(({ strands }) =>
      strands.some((each) => each.number === number),
    );
    const reading = readingOf(group, number);
    const data = taped.includes(number)
      ? reading
      : { ...reading, elongation: undefined, forceOnly: true };
    await technician.add('strand-reading', data, { pourId, measuredAt });
  }
}

async function change(pourId, changes = {}) {
  const proposal = proposeChange((await groupsOf(pourId)).at(-1));
  return technician.attempt('stressing-sheet', { ...proposal, ...changes }, { pourId });
}

async function fourPulled() {
  const { pourId } = await planPour(plant);
  const packId = await addPack('28000 ksi');
  await addSheets(plant, pourId, { packId });
  await pull(pourId, [1, 2, 3, 4], { taped: [1, 2] });
  return { pourId, packId };
}

function correct(pourId, { id, body }, changes, more = {}) {
  const corrects = { recordId: id, reason: 'Mistyped', ...more };
  return technician.attempt(
    'stressing-sheet',
    { ...asTyped(body.data), ...changes },
    { pourId, corrects },
  );
}

describe('a pack that runs out in mid-bed', () => {
  it('is one entry, and leaves the earlier strands with their pack and targets', async () => {
    const { pourId, packId } = await fourPulled();
    const nextPackId = await addPack('29000 ksi');
    expect((await change(pourId, { packId: nextPackId })).body.consequences).toEqual([]);
    const [before, after] = await groupsOf(pourId);
    expect(before.sheet.body.data).toMatchObject({ strands: '1-4', packId });
    expect(after.sheet.body.data).toMatchObject({
      name: 'Straight from 5',
      strands: '5-12',
      packId: nextPackId,
    });
    expect(after.targets.grossElongation).toBeLessThan(before.targets.grossElongation);
  });

  it('needs no more elongations than the whole group did', async () => {
    const { pourId } = await fourPulled();
    await change(pourId);
    await pull(pourId, [5, 6, 7, 8, 9, 10, 11, 12], { taped: [12] });
    expect(await unmet(pourId)).toEqual([]);
  });

  it('counts each strand once, through a second change and a correction', async () => {
    const { pourId } = await fourPulled();
    await change(pourId);
    await pull(pourId, [5, 6]);
    await change(pourId);
    expect(
      (await correct(pourId, (await groupsOf(pourId))[1].sheet, { name: 'Second' })).status,
    ).toBe(201);
    expect(await numbersOf(pourId)).toEqual(['1-4', '5-6', '7-12']);
    const { groups } = brokenWiresInput(await technician.file(pourId), []);
    expect(groups.map(({ strands }) => strands).sort()).toEqual([2, 4, 6]);
  });

  it('gives the strands back when it is withdrawn', async () => {
    const { pourId } = await fourPulled();
    const { record } = (await change(pourId)).body;
    await correct(pourId, record, {}, { withdrawn: true });
    expect(await numbersOf(pourId)).toEqual(['1-12']);
  });

  it.each([
    [{ strands: '4-12' }, /Leave out 4/],
    [{ strands: '1-12' }, /Correct that sheet/],
    [{ method: 'gang' }, /all at once/],
    [{ continues: undefined }, /has 5-12 already/],
    [{ continues: crypto.randomUUID() }, /first id of a sheet/],
  ])('refuses a change that cannot be true', async (changes, message) => {
    const { pourId } = await fourPulled();
    expect((await change(pourId, changes)).body.error.message).toMatch(message);
  });

  it('does not let the earlier sheet take the strands back by a correction', async () => {
    const { pourId } = await fourPulled();
    await change(pourId);
    const { body } = await correct(pourId, (await groupsOf(pourId))[0].sheet, { strands: '1-12' });
    expect(body.error.message).toMatch(/has 5-12 already/);
  });
});

test('a jack that is swapped in is checked for its own calibration', async () => {
  const { pourId } = await fourPulled();
  const curve = [
    { pressure: '0 psi', force: '0 kip' },
    { pressure: '8000 psi', force: '40 kip' },
  ];
  const calibratedOn = hoursAgo(24 * 400).slice(0, 10);
  await change(pourId, {
    jackId: await engineer.add('jack', { name: unique('Jack'), calibratedOn, curve }),
  });
  expect(nonconformancesOf(await engineer.file(pourId))).toEqual([]);
  await pull(pourId, [5]);
  expect(await unmet(pourId)).toContain('stressing-jack');
});

test.each([
  [[6, 3, 7], []],
  [[1, 3, 12], ['stressing-sample']],
])('a bed typed from paper at one time is sampled in the order of entry', async (taped, needs) => {
  const { pourId } = await planPour(plant);
  await addSheets(plant, pourId);
  await pull(pourId, [6, 5, 4, 3, 2, 1, 12, 11, 10, 9, 8, 7], { taped, measuredAt: hoursAgo(3) });
  expect(await unmet(pourId)).toEqual(needs);
});
