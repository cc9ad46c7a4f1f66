import { formatPhrase } from '@castbook/engine';
import {
  breakingForcesOf,
  expectedCamberOf,
  gapsOfMark,
  lineOf,
  measuredValuesOf,
  measurementsBehind,
  nonconformancesOf,
  pieceLimits,
  restOfLine,
  suggestedCausesOf,
} from '..';
import { memoryStaff } from '../../test/memory-staff';
import { goodCure, logCure } from '../../test/steps/curing';
import { breakPair, makeCylinders } from '../../test/steps/cylinders';
import { castPour, nonconformanceOn } from '../../test/steps/nonconformances';
import { GIRDER, hoursAgo, planPour } from '../../test/steps/planning';
import { addSheets, readingOf } from '../../test/steps/stressing';

const plant = memoryStaff();

async function causesOn(pourId: string, topic: string) {
  const file = await plant.engineer.file(pourId);
  const causes = suggestedCausesOf(
    file,
    nonconformancesOf(file).findLast((each) => each.topic === topic)!,
  );
  const display = { units: 'us', timeZone: 'UTC' } as const;
  return Object.fromEntries(
    causes.map(({ title, figures }) => [title, formatPhrase(figures, display)]),
  );
}

describe('suggested causes', () => {
  test('low camber after a weekend at a high strength, with the camber recalculated', async () => {
    const [placedAt, releasedAt] = ['2025-06-06T20:00:00Z', '2025-06-09T11:00:00Z'];
    const { pourId, pieceIds } = await castPour(plant, { pieces: 1, placedAt, releasedAt });
    await makeCylinders(plant.technician, pourId, placedAt);
    await breakPair(plant.technician, pourId, 'release', '2025-06-09T10:00:00Z', 7200);
    const reading = { pieceId: pieceIds[0], camber: '-1/8 in' };
    await plant.technician.add('camber-reading', reading, {
      pourId,
      measuredAt: '2025-06-09T12:00:00Z',
    });

    const file = await plant.engineer.file(pourId);
    const { calculated, asCast } = expectedCamberOf(file, lineOf(file)[0], 'release');
    const figures = (await causesOn(pourId, 'camber-reading'))[
      'Released after a weekend in the form, at a high strength'
    ];
    expect(figures).toMatch(/63(\.0)? h in the form.*7,200 psi, 60(\.0)?% above/);
    expect(figures).toContain(`${asCast!.toFixed(3)}" in place of ${calculated!.toFixed(3)}"`);
  });

  test('sweep that the whole line shares points to the forms, and sweep on one piece does not', async () => {
    for (const [neighbours, cause] of [
      ['5/8 in', 'Forms out of line'],
      ['1/8 in', "This piece's form or supports"],
    ]) {
      const { pourId, pieceIds } = await castPour(plant);
      await plant.technician.add(
        'sweep-reading',
        { pieceId: pieceIds[0], sweep: '1 in' },
        { pourId },
      );
      await plant.technician.add(
        'sweep-reading',
        { pieceId: pieceIds[1], sweep: neighbours },
        { pourId },
      );
      expect(Object.keys(await causesOn(pourId, 'sweep-reading'))).toEqual([cause]);
      const file = await plant.engineer.file(pourId);
      expect(restOfLine(file, nonconformancesOf(file).at(-1)!)).toMatchObject([
        { verdict: 'pass', subject: lineOf(file)[1].name },
      ]);
    }
  });

  test.each([
    [[0, 0, 8], 'Slip at a chuck or splice'],
    [[0, 0, -8], 'Friction along the strand'],
    [[-4, -4, -6], 'A gauge that reads high'],
  ])('elongations off by %j: %s', async (deviations, cause) => {
    const { pourId } = await planPour(plant, { pieces: 1 });
    const [group] = await addSheets(plant, pourId);
    for (const [index, elongation] of deviations.entries()) {
      await plant.technician.add('strand-reading', readingOf(group, index + 1, { elongation }), {
        pourId,
      });
    }
    expect(await causesOn(pourId, 'strand-reading')).toHaveProperty([cause]);
  });

  test('a hot cure is named for itself, and again for the low strength that follows', async () => {
    const [placedAt, releasedAt] = [hoursAgo(28 * 24), hoursAgo(27 * 24)];
    const { pourId, pieceIds } = await castPour(plant, { pieces: 1, placedAt, releasedAt });
    const curve = (hours) => goodCure(hours) + Math.max(0, Math.min(40, (hours - 10) * 10));
    await logCure(plant.technician, pourId, { from: placedAt, to: releasedAt, curve });
    expect(Object.values(await causesOn(pourId, 'cure-verdict'))).toEqual([
      expect.stringMatching(/180.*above 158.*after placing/),
    ]);

    await makeCylinders(plant.technician, pourId, placedAt);
    await breakPair(plant.engineer, pourId, 'design', undefined, 5200);
    expect(await causesOn(pourId, 'strength-test')).toHaveProperty(['A cure outside its limits']);

    // The test is written by Castbook, but the engineer broke its cylinders.
    const { id } = await nonconformanceOn(plant.engineer, pourId, 'strength-test');
    const decision = {
      nonconformanceId: id,
      pieceId: pieceIds[0],
      decision: 'use-as-is',
      reason: 'Enough.',
    };
    expect((await plant.engineer.attempt('disposition', decision, { pourId })).status).toBe(403);
  });
});

test('a reading that only repeats a failed cure does not stop a decision', async () => {
  const { pourId, pieceIds } = await planPour(plant, { pieces: 1 });
  const from = hoursAgo(20);
  await plant.technician.add('placing', { alreadyDone: true }, { pourId, measuredAt: from });
  const curve = (hours) => (hours > 10 && hours < 11 ? 165 : goodCure(hours));
  await logCure(plant.technician, pourId, { from, to: hoursAgo(4), curve });
  const seen = await nonconformanceOn(plant.engineer, pourId, 'cure-verdict');
  await logCure(plant.technician, pourId, {
    from: hoursAgo(3.9),
    to: hoursAgo(3),
    curve: () => 140,
  });
  expect((await nonconformanceOn(plant.engineer, pourId, 'cure-verdict')).failures).toHaveLength(2);

  const links = {
    nonconformanceId: seen.id,
    pieceId: pieceIds[0],
    failureIds: [seen.failures[0].id],
  };
  const decision = { ...links, decision: 'use-as-is', reason: 'It was brief.' };
  expect((await plant.engineer.attempt('disposition', decision, { pourId })).status).toBe(201);
});

describe('a release at a low strength', () => {
  async function released(breaker, strengths: number[]) {
    const { pourId, pieceIds } = await planPour(plant, { pieces: 1 });
    const add = (kind, hours) =>
      plant.technician.add(kind, { alreadyDone: true }, { pourId, measuredAt: hoursAgo(hours) });
    await add('placing', 30);
    await makeCylinders(plant.technician, pourId, hoursAgo(30));
    for (const [index, psi] of strengths.entries()) {
      await breakPair(breaker, pourId, 'release', hoursAgo(14 - index), psi);
    }
    await add('release', 10);
    const { id, failures } = await nonconformanceOn(plant.engineer, pourId, 'gate-result');
    const behind = measurementsBehind(await plant.engineer.file(pourId), failures[0]);
    const decision = {
      nonconformanceId: id,
      pieceId: pieceIds[0],
      decision: 'use-as-is',
      reason: 'It holds.',
    };
    const { status } = await plant.engineer.attempt('disposition', decision, { pourId });
    return { pourId, behind, status };
  }

  test('has every low test as its evidence, and its breaker cannot approve it alone', async () => {
    const { pourId, behind, status } = await released(plant.engineer, [3800, 4100]);
    const ofTest = ['strength-test', 'cylinder-break', 'cylinder-break'];
    expect(behind.map(({ kind }) => kind)).toEqual([...ofTest, ...ofTest]);
    expect(behind[3].body.judgement!.values.mean).toMatchObject({ value: 4100 });
    expect(status).toBe(403);
    expect(await causesOn(pourId, 'gate-result')).not.toHaveProperty(['Weaker than at release']);
  });

  test('is not held against a pour that reached its strength later', async () => {
    expect(await released(plant.engineer, [3800, 4600])).toMatchObject({ behind: [], status: 201 });
  });
});

test.each([
  [[], {}, []],
  [[], { strands: [] }, ['release-camber']],
  [[], { strands: [], releaseCamber: '0 in' }, []],
  [['wsdot-2026'], {}, ['shipping-camber']],
  [['wsdot-2026'], { leastShippingCamber: '0 in' }, ['shipping-camber']],
  [['wsdot-2026'], { leastShippingCamber: '0 in', greatestShippingCamber: '2 in' }, []],
  [['wsdot-2026'], { product: 'pile', strands: [] }, []],
])('under %j, a mark with %j lacks %j', async (agencies, mark, gaps) => {
  const { pourId } = await planPour(plant, { pieces: 1, project: { agencies }, mark });
  const file = await plant.engineer.file(pourId);
  const [piece] = lineOf(file);
  expect(gapsOfMark(piece.mark.data, pieceLimits(file, piece.id))).toEqual(gaps);
});

test.each([
  ['31 kip', []],
  ['43.9 kip', [{ size: '1/2', force: 43_900, breaksAt: 41_310 }]],
])('says whether %s would break a mark’s half-inch strand', async (finalForce, found) => {
  const { pourId } = await planPour(plant, { mark: { strandSize: '1/2', finalForce } });
  const [piece] = lineOf(await plant.engineer.file(pourId));
  expect(breakingForcesOf(piece.mark.data)).toEqual(found);
});

describe('as-built checks', () => {
  async function checked(kind: string, values: object, mark = {}) {
    const { pourId, pieceIds } = await castPour(plant, { mark });
    await plant.technician.add(
      'sweep-reading',
      { pieceId: pieceIds[0], sweep: '1 in' },
      { pourId },
    );
    const { id } = await nonconformanceOn(plant.engineer, pourId, 'sweep-reading');
    const links = { nonconformanceId: id, pieceId: pieceIds[0] };
    const receipt = await plant.engineer.record(kind, { ...links, ...values }, { pourId });
    return { pourId, links, ...receipt, ...receipt.record.body.judgement };
  }
  const topNearEnd = ({ working }) =>
    working.find(({ label }) => label === 'Near the end: Stress at the top, ft').value.value;
  const TRANSFER = { strength: '4500 psi', strandForce: '31 kip' };

  test('transfer finds the tension near the end, and a failed check opens nothing', async () => {
    const check = await checked('transfer-check', TRANSFER, { transferLoss: '10 %' });
    // AASHTO Type III, by hand: 334.8/560 − (334.8 × 17.27 − 503) × 24.73/125,390 ksi.
    expect(topNearEnd(check)).toBeCloseTo(-0.443, 2);
    expect([check.verdict, check.consequences]).toEqual(['fail', []]);
  });

  test('strands that are debonded there do not act near the end', async () => {
    const strands = GIRDER.strands.map((strand, index) =>
      index % 2 ? strand : { ...strand, debonded: '8 ft' },
    );
    const check = await checked('transfer-check', TRANSFER, { transferLoss: '10 %', strands });
    expect(topNearEnd(check)).toBeCloseTo(-0.172, 2);
    expect(check.checks.map(({ subject }) => subject)).toContain('Past debonding 1, top');
  });

  test('lifting goes with the decision, and settles nothing', async () => {
    const lifting = { strength: '6000 psi', sweep: '1 in', camber: '3/4 in', overhang: '2 ft' };
    const { pourId, links, record, verdict } = await checked('lifting-check', lifting);
    const file = await plant.engineer.file(pourId);
    expect([verdict, nonconformancesOf(file).at(-1)!.need]).toEqual(['pass', 'disposition']);
    expect(measuredValuesOf(file, lineOf(file)[0])).toEqual({ sweep: 1 });

    const decide = (checkId) =>
      plant.engineer.attempt(
        'disposition',
        { ...links, decision: 'use-as-is', reason: 'Stable.', checkIds: [checkId] },
        { pourId },
      );
    expect((await decide(pourId)).body.error.field).toBe('checkIds');
    expect((await decide(record.id)).status).toBe(201);
  });
});
