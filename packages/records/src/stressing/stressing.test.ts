import { asTyped } from '@castbook/contracts';
import { evaluateGate, nonconformancesOf, proposeSheets, strandGroupsOf } from '..';
import { memoryStaff } from '../../test/memory-staff';
import { breakPair, makeCylinders } from '../../test/steps/cylinders';
import { GIRDER, hoursAgo, planPour, planSharedPour, unique } from '../../test/steps/planning';
import { addSheets, detension, readingOf, stressStrands } from '../../test/steps/stressing';

const plant = memoryStaff();

const daysAgo = (days) => hoursAgo(24 * days).slice(0, 10);
const FOUR_STRANDS = { mark: { strands: GIRDER.strands.slice(0, 4) } };
const CURVE = [
  { pressure: '0 psi', force: '0 kip' },
  { pressure: '8000 psi', force: '40 kip' },
];

async function needs(pourId, pieceId?) {
  const question = { gate: pieceId ? 'ship' : 'pour', at: hoursAgo(-0.01), pieceId } as const;
  const { conditions } = evaluateGate(await plant.engineer.file(pourId), question);
  const ours = conditions.filter(({ key }) => /^(stressing-|tendon-|detensioning)/.test(key));
  return Object.fromEntries(ours.map((each) => [each.key.split('@')[0], each]));
}

async function unmet(pourId, pieceId?) {
  const all = await needs(pourId, pieceId);
  return Object.keys(all).filter((key) => !all[key].isMet);
}

async function opened(pourId) {
  const all = nonconformancesOf(await plant.engineer.file(pourId));
  return all.filter(({ topic }) => /strand|stressing|jack|wires|detensioning/.test(topic));
}

const read = (pourId, data, envelope = {}) =>
  plant.technician.record('strand-reading', data, { pourId, ...envelope });

function correct(pourId, record, changes, more = {}) {
  const corrects = { recordId: record.id, reason: 'Mistyped', ...more };
  const data = { ...asTyped(record.body.data), ...changes };
  return plant.technician.record(record.kind, data, { pourId, corrects, confirmed: true });
}

async function accept(pourId) {
  for (const { id, pieces } of await opened(pourId)) {
    for (const { piece } of pieces) {
      const data = {
        nonconformanceId: id,
        pieceId: piece.id,
        decision: 'use-as-is',
        reason: 'Checked',
      };
      await plant.engineer.add('disposition', data, { pourId });
    }
  }
}

const addJack = (jack = {}) =>
  plant.engineer.add('jack', {
    name: unique('Jack'),
    calibratedOn: daysAgo(30),
    curve: CURVE,
    ...jack,
  });

describe('a sheet', () => {
  it('is proposed from the bed, the mark and the pack, with every correction', async () => {
    const { pourId } = await planPour(plant);
    const pack = {
      name: unique('Pack'),
      heat: 'H1',
      size: '1/2',
      area: '0.152 in2',
      modulus: '28900 ksi',
    };
    const packId = await plant.technician.add('strand-pack', pack);
    const [{ targets, worked }] = await addSheets(plant, pourId, {
      packId,
      jackId: await addJack(),
    });

    const stiffness = (0.152 * 28_900_000) / 4800;
    const jackForce = 31_000 + stiffness * (3 / 8 + 1 / 8);
    expect(targets.jackForce).toBeCloseTo(jackForce, 3);
    expect(targets.grossElongation).toBeCloseTo(
      (jackForce - 3100) / stiffness + 1 / 8 + 0.25 / 12,
      6,
    );
    expect(worked.values.jackPressure.value).toBeCloseTo(jackForce / 5, 3);
  });

  it('gives harped strands their own group and length, in either system of units', async () => {
    const strands = [...GIRDER.strands.slice(0, 2), { x: '0 in', y: '6 in', endY: '36 in' }];
    const { pourId } = await planPour(plant, { mark: { strands, harp: '24 ft' } });
    for (const sheet of proposeSheets(await plant.technician.file(pourId), 'si')) {
      await plant.technician.add('stressing-sheet', sheet, { pourId });
    }
    const [straight, harped] = strandGroupsOf(await plant.technician.file(pourId));
    expect(straight.worked.input.length).toBe(4800);
    expect(harped.sheet.body.data.strands).toBe('3');
    expect(harped.worked.input.length).toBeCloseTo(4800 + 4 * (Math.hypot(288, 30) - 288), 0);
  });

  it("meets Nebraska's initial tension without being changed", async () => {
    const { pourId } = await planPour(plant, { project: { agencies: ['nebraska-1997'] } });
    expect((await addSheets(plant, pourId))[0].worked.verdict).toBe('pass');
  });

  it('refuses strands that another sheet has, and queries pounds for kips', async () => {
    const { pourId } = await planPour(plant);
    const [sheet] = proposeSheets(await plant.technician.file(pourId), 'us');
    const attempt = (changes) =>
      plant.technician.attempt('stressing-sheet', { ...sheet, ...changes }, { pourId });
    expect((await attempt({ finalForce: '31 lb', initialForce: '3 lb' })).status).toBe(422);
    expect((await attempt({ strands: '5-2' })).body.error.field).toBe('strands');
    await attempt({ strands: '1-6' });
    expect((await attempt({ strands: '6-12' })).body.error.message).toContain('has 6 already');
    expect((await needs(pourId))['stressing-sheets'].detail[0]).toContain('no sheet: 7-12');
  });

  it('closes the gate if it departs from any mark on the bed, or the pour changes bed', async () => {
    const { pourId, other } = await planSharedPour(plant, {}, { mark: { finalForce: '28 kip' } });
    const file = await plant.technician.file(pourId);
    await plant.technician.add('stressing-sheet', proposeSheets(file, 'us')[0], {
      pourId,
      confirmed: true,
    });
    expect((await needs(pourId))['stressing-drawings-1']).toMatchObject({
      isMet: false,
      projectId: other.projectId,
    });

    const bedId = await plant.engineer.add('bed', {
      name: unique('Bed'),
      type: 'abutment',
      length: '300 ft',
    });
    await correct(pourId, file.records[0], { bedId });
    expect(await unmet(pourId)).toContain('stressing-bed');
  });
});

describe('the pour gate', () => {
  it('needs every strand of the pattern, and nothing of a piece without strands', async () => {
    const { pourId } = await planPour(plant, FOUR_STRANDS);
    expect(await unmet(pourId)).toEqual(['stressing-sheets']);
    const [group] = await addSheets(plant, pourId);
    await read(pourId, readingOf(group, 2));
    expect((await needs(pourId))['stressing-readings'].detail).toEqual(['Not read: 1, 3-4.']);
    await stressStrands(plant, pourId);
    expect(await unmet(pourId)).toEqual([]);

    const plain = await planPour(plant, { mark: { strands: [] } });
    expect(await needs(plain.pourId)).toEqual({});
  });

  it('takes a re-tensioning in place of a failed pull, whose nonconformance stays', async () => {
    const { pourId } = await planPour(plant, FOUR_STRANDS);
    const [group] = await addSheets(plant, pourId);
    await read(pourId, readingOf(group, 1, { force: 3, elongation: -3 }));
    await stressStrands(plant, pourId);
    expect(await unmet(pourId)).toEqual(['stressing-readings']);

    const { record } = await read(pourId, { ...readingOf(group, 1), pull: 2 });
    expect(await unmet(pourId)).toEqual([]);
    expect(await opened(pourId)).toMatchObject([{ status: 'open' }]);
    await correct(pourId, record, {}, { withdrawn: true });
    expect(await unmet(pourId)).toEqual(['stressing-readings']);
    await accept(pourId);
    expect(await unmet(pourId)).toEqual([]);
  });

  it('needs elongations on the first strand pulled, the last, and a tenth of the rest', async () => {
    const { pourId } = await planPour(plant, FOUR_STRANDS);
    const [group] = await addSheets(plant, pourId);
    const forceOnly = (strand) => ({
      strand,
      force: readingOf(group, strand).force,
      forceOnly: true,
    });
    await read(pourId, readingOf(group, 2));
    const { record } = await read(pourId, forceOnly(1));
    await read(pourId, forceOnly(4));
    await read(pourId, readingOf(group, 3));
    expect(await unmet(pourId)).toEqual(['stressing-sample']);
    await correct(pourId, record, readingOf(group, 1));
    expect(await unmet(pourId)).toEqual([]);
  });

  it('never passes a blank elongation, or a pressure beyond the curve', async () => {
    const { pourId } = await planPour(plant, FOUR_STRANDS);
    const [group] = await addSheets(plant, pourId, { jackId: await addJack() });
    const { elongation, force } = readingOf(group, 1);
    const verdict = async (data) =>
      (await read(pourId, data, { confirmed: true })).record.body.judgement.verdict;
    expect(await verdict({ strand: 1, force })).toBe('incomplete');
    expect(await verdict({ strand: 2, gaugePressure: '8100 psi', elongation })).toBe('fail');
    expect(await verdict({ strand: 3, gaugePressure: '6290 psi', elongation })).toBe('pass');
    const slip = await plant.technician.attempt(
      'strand-reading',
      { strand: 4, force: '31 lb' },
      { pourId },
    );
    expect(slip.status).toBe(422);
  });

  it("reads a gang once, and shares its ram's force among the strands", async () => {
    const { pourId } = await planPour(plant, FOUR_STRANDS);
    const curve = [CURVE[0], { pressure: '8000 psi', force: '160 kip' }];
    const [group] = await addSheets(plant, pourId, {
      method: 'gang',
      jackId: await addJack({ curve }),
    });
    const { elongation } = readingOf(group, 1);
    await read(pourId, { strand: 1, gaugePressure: '6270 psi', elongation });
    expect(await unmet(pourId)).toEqual([]);
  });

  it('adds broken wires up over the bed, until a strand is replaced', async () => {
    const { pourId } = await planPour(plant);
    await stressStrands(plant, pourId);
    const count = (strand, wires) =>
      plant.technician.add('broken-wires', { strand, wires }, { pourId });
    await count(1, 1);
    expect(await unmet(pourId)).toEqual([]);
    await count(2, 1);
    expect(await unmet(pourId)).toEqual(['stressing-wires']);
    expect(await opened(pourId)).toMatchObject([{ topic: 'broken-wires' }]);
    await count(2, 0);
    expect(await unmet(pourId)).toEqual(['stressing-replaced']);
    const [group] = strandGroupsOf(await plant.technician.file(pourId));
    await read(pourId, { ...readingOf(group, 2), pull: 2 });
    expect(await unmet(pourId)).toEqual([]);
  });

  it('judges the jack once for the day, and keeps that verdict when it is calibrated again', async () => {
    const { pourId } = await planPour(plant, FOUR_STRANDS);
    const jack = { name: unique('Jack'), calibratedOn: daysAgo(400), dueOn: daysAgo(35) };
    const jackId = await plant.engineer.add('jack', jack);
    await stressStrands(plant, pourId, hoursAgo(72), { jackId });
    const corrects = { recordId: jackId, reason: 'Calibrated' };
    await plant.engineer.add('jack', { name: jack.name, calibratedOn: daysAgo(1) }, { corrects });

    const file = await plant.engineer.file(pourId);
    expect(file.records.filter(({ kind }) => kind === 'jack-check')).toHaveLength(1);
    expect(strandGroupsOf(file)[0].strands[0].reading.body.flags).toHaveLength(1);
    expect(await unmet(pourId)).toEqual(['stressing-jack']);
    expect(await opened(pourId)).toMatchObject([{ topic: 'jack-check' }]);
  });
});

describe('a corrected sheet', () => {
  it('closes the gate on strands that now fail, and leaves their first verdicts', async () => {
    const { pourId } = await planPour(plant, FOUR_STRANDS);
    await stressStrands(plant, pourId);
    const [{ sheet }] = strandGroupsOf(await plant.engineer.file(pourId));
    const renamed = await correct(pourId, sheet, { name: 'Bottom' });
    expect(renamed.consequences).toEqual([]);

    const shortened = await correct(pourId, renamed.record, { length: '360 ft' });
    const [{ strands }] = strandGroupsOf(await plant.engineer.file(pourId));
    expect(strands.map((each) => [each.reading.body.judgement.verdict, each.verdict])).toEqual(
      Array(4).fill(['pass', 'fail']),
    );
    expect(await unmet(pourId)).toEqual(['stressing-readings']);
    expect((await opened(pourId)).map(({ failures }) => failures.length)).toEqual([4]);

    await correct(pourId, shortened.record, { length: '400 ft' });
    expect(await unmet(pourId)).toEqual([]);
  });

  it('judges an earlier pull again when the one that superseded it is withdrawn', async () => {
    const { pourId } = await planPour(plant, { mark: { strands: GIRDER.strands.slice(0, 1) } });
    await stressStrands(plant, pourId);
    const [group] = strandGroupsOf(await plant.engineer.file(pourId));
    const second = await read(pourId, { ...readingOf(group, 1, { elongation: -10 }), pull: 2 });
    await correct(pourId, group.sheet, { length: '360 ft' });
    expect(await unmet(pourId)).toEqual([]);
    await correct(pourId, second.record, {}, { withdrawn: true });
    expect(await unmet(pourId)).toEqual(['stressing-readings']);
  });

  it('stops a shipment when it is corrected after the pour', async () => {
    const { pourId, pieceIds } = await planPour(plant, FOUR_STRANDS);
    await stressStrands(plant, pourId, hoursAgo(30));
    await plant.technician.add(
      'placing',
      { alreadyDone: true },
      { pourId, measuredAt: hoursAgo(24) },
    );
    const [{ sheet }] = strandGroupsOf(await plant.engineer.file(pourId));
    await correct(pourId, sheet, { length: '360 ft' });
    const [{ id }] = await opened(pourId);
    const question = { gate: 'ship', at: hoursAgo(0), pieceId: pieceIds[0] } as const;
    const gate = evaluateGate(await plant.engineer.file(pourId), question);
    expect(gate.unmet.map((each) => each.nonconformanceId)).toContain(id);
  });
});

describe('the ship gate', () => {
  it("needs the detensioning, and the piece's own tendons", async () => {
    const { pourId, pieceIds } = await planPour(plant, FOUR_STRANDS);
    const [pieceId, otherId] = pieceIds;
    await stressStrands(plant, pourId, hoursAgo(30));
    const tendons = {
      name: 'Tendons',
      method: 'post-tension',
      pieceId,
      strands: '1',
      size: '0.6',
      strandsInTendon: 4,
      finalForce: '176 kip',
      expectedElongation: '5 in',
    };
    await plant.technician.add('stressing-sheet', tendons, { pourId });
    expect(await unmet(pourId)).toEqual([]);

    await plant.technician.add(
      'placing',
      { alreadyDone: true },
      { pourId, measuredAt: hoursAgo(24) },
    );
    await plant.technician.add(
      'release',
      { alreadyDone: true },
      { pourId, measuredAt: hoursAgo(5) },
    );
    expect(await unmet(pourId, pieceId)).toEqual(['detensioning', 'tendon-readings']);
    await detension(plant, pourId);
    expect(await unmet(pourId, otherId)).toEqual([]);
    await read(pourId, { pieceId, strand: 1, force: '176 kip', elongation: '5 5/16 in' });
    expect(await unmet(pourId, pieceId)).toEqual([expect.stringMatching(/^tendon-strength/)]);
    await makeCylinders(plant.technician, pourId, hoursAgo(24));
    await breakPair(plant.technician, pourId, 'release', hoursAgo(6));
    expect(await unmet(pourId, pieceId)).toEqual([]);
  });
});
