import { asTyped } from '@castbook/contracts';
import { evaluateGate, gateResultKind, nonconformancesOf, pieceStatusOf } from '..';
import { memoryStaff } from '../../test/memory-staff';
import { logCure } from '../../test/steps/curing';
import { breakPair } from '../../test/steps/cylinders';
import { answerChecklist } from '../../test/steps/inspections';
import { hoursAgo, planPour } from '../../test/steps/planning';
import { addSheets, readingOf } from '../../test/steps/stressing';
import { workPour } from '../../test/steps/whole-day';

const plant = memoryStaff();

const MILESTONES = { pour: 'placing', release: 'release', ship: 'shipment' };
const STRANDS = [-1, 1].map((x) => ({ x: `${x} in`, y: '2 in' }));

/** A one-piece pour, worked up to a gate. */
async function atGate(gate, options = {}) {
  const { pourId, pieceIds } = await planPour(plant, { pieces: 1, mark: { strands: STRANDS } });
  const until = gate === 'ship' ? undefined : MILESTONES[gate];
  const timeOf = await workPour(plant, pourId, { until, ...options });
  const pieceId = gate === 'ship' ? pieceIds[0] : undefined;
  const measuredAt = until && timeOf(until);
  return {
    pourId,
    pieceId: pieceIds[0],
    pass: (data = {}, at = measuredAt, client = plant.technician) =>
      client.attempt(MILESTONES[gate], { pieceId, ...data }, { pourId, measuredAt: at }),
    async unmet() {
      const at = measuredAt ?? hoursAgo(-0.01);
      return evaluateGate(await plant.technician.file(pourId), { gate, at, pieceId }).unmet;
    },
  };
}

const shortStrand = async (staff, pourId, measuredAt) => {
  const [group] = await addSheets(staff, pourId, {}, measuredAt);
  for (const [strand, elongation] of [
    [1, 0],
    [2, -8],
  ]) {
    await staff.technician.add('strand-reading', readingOf(group, strand, { elongation }), {
      pourId,
      measuredAt,
    });
  }
};
const faultyChecklist =
  (stage) =>
  async ({ technician }, pourId, measuredAt) => {
    const { pieceId } = (await technician.file(pourId)).records[1].body.data;
    await answerChecklist(technician, { pourId, pieceId, stage, faults: [0], measuredAt });
  };
const cure =
  (curve, hours = 16) =>
  ({ technician }, pourId, at) => {
    const from = new Date(Date.parse(at) - 16 * 3_600_000);
    const to = new Date(from.getTime() + hours * 3_600_000);
    return logCure(technician, pourId, { from: from.toISOString(), to: to.toISOString(), curve });
  };
const lowBreak =
  (purpose) =>
  ({ technician }, pourId, at) =>
    breakPair(technician, pourId, purpose, at, 3000);

it.each(['pour', 'release', 'ship'])('opens the %s gate once its work has passed', async (gate) => {
  const { pourId, pass, unmet } = await atGate(gate);
  expect(await unmet()).toEqual([]);
  const { body } = await pass();
  expect(body.consequences.find(({ kind }) => kind === 'gate-result').body.data.outcome).toBe(
    'met',
  );
  expect(nonconformancesOf(await plant.engineer.file(pourId))).toEqual([]);
});

it.each([
  ['pour', 'no stressing', 'stressing', { without: ['stressing'] }],
  ['pour', 'a short strand', 'stressing', { instead: { stressing: shortStrand } }],
  ['pour', 'no checklist', 'pre-pour', { without: ['pre-pour'] }],
  [
    'pour',
    'a checklist fault',
    'pre-pour',
    { instead: { 'pre-pour': faultyChecklist('pre-pour') } },
  ],
  ['release', 'no placing', 'pre-pour', { until: 'placing' }],
  ['release', 'no fresh test', 'concrete', { without: ['fresh test'] }],
  ['release', 'no cylinders', 'cylinders', { without: ['cylinders', 'release break'] }],
  ['release', 'no break', 'cylinders', { without: ['release break'] }],
  ['release', 'a low break', 'cylinders', { instead: { 'release break': lowBreak('release') } }],
  ['release', 'no cure record', 'curing', { without: ['cure'] }],
  ['release', 'a gap in the cure', 'curing', { instead: { cure: cure(undefined, 12) } }],
  ['release', 'a cold cure', 'curing', { instead: { cure: cure(() => 40) } }],
  ['ship', 'no release', 'release', { until: 'release' }],
  ['ship', 'no detensioning record', 'release', { without: ['detensioning'] }],
  ['ship', 'no camber', 'camber', { without: ['camber'] }],
  ['ship', 'no inspection', 'inspection', { without: ['post-pour'] }],
  [
    'ship',
    'a checklist fault',
    'nonconformance',
    { instead: { 'post-pour': faultyChecklist('post-pour') } },
  ],
  ['ship', 'no design break', 'cylinders', { without: ['design break'] }],
  ['ship', 'a low design break', 'cylinders', { instead: { 'design break': lowBreak('design') } }],
])('the %s gate refuses for %s', async (gate, _cause, step, options) => {
  const { pass, unmet } = await atGate(gate, options);
  const need = (await unmet()).find((condition) => condition.step === step);
  const { status, body } = await pass();
  expect([status, body.error.code]).toEqual([409, 'gate-shut']);
  expect(body.error.message).toContain(need.title);
});

it('refuses to ship a held piece, even under an earlier time, until an engineer lifts the hold', async () => {
  const { pourId, pieceId, pass } = await atGate('ship');
  const holdId = await plant.technician.add(
    'hold',
    { pieceId, reason: 'Suspect heat' },
    { pourId },
  );
  expect((await pass()).status).toBe(409);
  expect((await pass({}, hoursAgo(1))).status).toBe(409);

  const lift = { pieceId, holdId, reason: 'The heat was retested' };
  expect((await plant.technician.attempt('hold-lifted', lift, { pourId })).status).toBe(403);
  await plant.engineer.add('hold-lifted', lift, { pourId });
  expect((await pass()).status).toBe(201);
});

it("refuses to ship once an earlier gate's record is withdrawn", async () => {
  const { pourId, pass } = await atGate('ship');
  const reading = (await plant.technician.file(pourId)).records.find(
    ({ kind }) => kind === 'strand-reading',
  );
  const corrects = { recordId: reading.id, reason: 'Wrong bed', withdrawn: true };
  await plant.technician.add(reading.kind, asTyped(reading.body.data), { pourId, corrects });
  expect((await pass()).body.error.code).toBe('gate-shut');
});

it('lets only an engineer override, and only what they saw', async () => {
  const { pourId, pieceId, pass, unmet } = await atGate('ship', { without: ['design break'] });
  const conditionKeys = (await unmet()).map(({ key }) => key);
  const override = { gate: 'ship', pieceId, conditionKeys, reason: 'Agreed with the owner' };
  for (const client of [plant.technician, plant.administrator]) {
    expect((await client.attempt('gate-override', override, { pourId })).status).toBe(403);
  }
  await plant.engineer.add('gate-override', override, { pourId });

  const holdId = await plant.technician.add('hold', { pieceId, reason: 'A crack' }, { pourId });
  expect((await pass()).status).toBe(409);
  await plant.engineer.add('hold-lifted', { pieceId, holdId, reason: 'Only a mark' }, { pourId });
  expect((await pass()).status).toBe(201);
  const file = await plant.engineer.file(pourId);
  expect(file.latest(gateResultKind).body.data.outcome).toBe('overridden');
  expect(pieceStatusOf(file, pieceId)).toBe('shipped');
});

it('does not let an override cover a low break that came after it', async () => {
  const { pourId } = await atGate('release', { without: ['release break'] });
  const unmetNow = async () => {
    const file = await plant.engineer.file(pourId);
    return evaluateGate(file, { gate: 'release', at: hoursAgo(-0.01) }).unmet;
  };
  const conditionKeys = (await unmetNow()).map(({ key }) => key);
  const override = { gate: 'release', conditionKeys, reason: 'The machine is down' };
  await plant.engineer.add('gate-override', override, { pourId });
  expect(await unmetNow()).toEqual([]);

  await breakPair(plant.technician, pourId, 'release', undefined, 3000);
  expect((await unmetNow()).map(({ step }) => step)).toEqual(['cylinders']);
});

it('stores work done at a closed gate, and holds its pieces, though the work is made up later', async () => {
  const { pourId, pieceId, pass } = await atGate('release', { without: ['release break'] });
  await breakPair(plant.technician, pourId, 'release', hoursAgo(1));
  expect((await pass({ alreadyDone: true })).status).toBe(201);

  const file = await plant.engineer.file(pourId);
  expect(nonconformancesOf(file)).toContainEqual(
    expect.objectContaining({ causeKey: 'gate:release' }),
  );
  expect(pieceStatusOf(file, pieceId)).toBe('held');
});

it('lets one of two people through at once, and never a shipment past a hold placed first', async () => {
  const release = await atGate('release');
  const replies = await Promise.all([release.pass(), release.pass({}, undefined, plant.engineer)]);
  expect(replies.map(({ status }) => status).sort()).toEqual([201, 409]);

  const { pourId, pieceId, pass } = await atGate('ship');
  await Promise.all([plant.engineer.add('hold', { pieceId, reason: 'Wait' }, { pourId }), pass()]);
  const kinds = (await plant.engineer.file(pourId)).records.map(({ kind }) => kind);
  expect(kinds.indexOf('shipment')).toBeLessThan(kinds.indexOf('hold'));
});
