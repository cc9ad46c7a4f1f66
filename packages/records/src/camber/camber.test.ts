import { addHours, formatPhrase } from '@castbook/engine';
import {
  camberReadingsOf,
  conclusionOf,
  dueWorkOf,
  evaluateGate,
  nonconformancesOf,
  sweepReadingsOf,
} from '..';
import { memoryStaff } from '../../test/memory-staff';
import { readCamberAndSweep } from '../../test/steps/camber';
import { breakPair, makeCylinders } from '../../test/steps/cylinders';
import {
  addProject,
  GIRDER,
  hoursAgo,
  planPour,
  planSharedPour,
  unique,
} from '../../test/steps/planning';
import { addSheets, readingOf } from '../../test/steps/stressing';

const plant = memoryStaff();
const DAY = 24;
const DRAWN = { releaseCamber: '1 in' };
const WSDOT_1997 = { agencies: ['wsdot-1997'] };

/** Places and releases a planned pour, `hours` ago, and gives shorthand for its camber. */
async function release(pour: any, hours: number) {
  const { technician } = plant;
  const { pourId, pieceIds } = pour;
  const releasedAt = hoursAgo(hours);
  const after = (elapsed: number) => addHours(releasedAt, elapsed);
  await technician.add('placing', { alreadyDone: true }, { pourId, measuredAt: after(-16) });
  await technician.add('release', { alreadyDone: true }, { pourId, measuredAt: releasedAt });
  const file = () => technician.file(pourId);
  const attempt = (kind: string, data: object, elapsed: number, piece = 0) =>
    technician.attempt(
      kind,
      { pieceId: pieceIds[piece], ...data },
      { pourId, measuredAt: after(elapsed) },
    );
  const read =
    (kind: string) =>
    async (data: object, elapsed = 1, piece = 0) => {
      const reply = await attempt(kind, data, elapsed, piece);
      expect(reply).toMatchObject({ status: 201 });
      return reply.body.record.body.judgement;
    };
  return {
    ...pour,
    after,
    file,
    attempt,
    camber: read('camber-reading'),
    sweep: read('sweep-reading'),
    differential: read('differential-camber'),
    failures: async () =>
      nonconformancesOf(await file()).filter(({ topic }) => /camber|sweep/.test(topic)),
    due: async () => dueWorkOf(await file()).filter(({ step }) => step === 'camber'),
    async unmet(piece = 0, at = hoursAgo(0)) {
      const gate = evaluateGate(await file(), { gate: 'ship', at, pieceId: pieceIds[piece] });
      const own = gate.unmet.filter(({ key }) => /^(camber|sweep|shipping-age)/.test(key));
      const display = { units: 'us', timeZone: 'UTC' } as const;
      return Object.fromEntries(
        own.map(({ title, detail }) => [title, formatPhrase(detail!, display)]),
      );
    },
  };
}

const released = async (hours: number, options = {}) =>
  release(await planPour(plant, options), hours);

describe('a mark', () => {
  test.each([
    ['span', { span: '61 ft' }],
    ['harp', { harp: '31 ft' }],
    ['harp', { strands: [{ x: '1 in', y: '2 in', endY: '30 in' }] }],
    ['dunnageOverhang', { dunnageOverhang: '30 ft' }],
    ['strands.0.debonded', { strands: [{ x: '1 in', y: '2 in', debonded: '40 ft' }] }],
    ['strands.0.y', { strands: [{ x: '9 in', y: '25 in' }] }],
    ['pointLoads.0.at', { pointLoads: [{ load: '1 kip', at: '61 ft' }] }],
    ['transferLoss', { transferLoss: '100 %' }],
    ['leastShippingCamber', { leastShippingCamber: '2 in', greatestShippingCamber: '1 in' }],
  ])('is refused for an impossible %s', async (field, data) => {
    const { projectId } = await addProject(plant, { pieces: 0 });
    const reply = await plant.engineer.attempt('mark', {
      projectId,
      name: unique('G'),
      ...GIRDER,
      ...data,
    });
    expect(reply.body.error).toMatchObject({ field });
  });
});

describe('camber at release', () => {
  test('is judged around the calculated camber, which the pour’s own figures do not move', async () => {
    const planned = await planPour(plant);
    const { pourId } = planned;
    const [group] = await addSheets(plant, pourId, {}, hoursAgo(30));
    await plant.technician.add(
      'strand-reading',
      readingOf(group, 1, { force: -4, elongation: -4 }),
      { pourId, measuredAt: hoursAgo(30) },
    );
    const pour = await release(planned, 5);
    await makeCylinders(plant.technician, pourId, hoursAgo(21));
    await breakPair(plant.technician, pourId, 'release', hoursAgo(6), 6000);

    const { values, checks, input } = await pour.camber({ camber: '1/2 in' });
    // Eci 4,067 ksi, P 358.4 kip and e 17.27 in give 0.786 in up and 0.333 in down.
    expect(values.calculatedCamber.value).toBeCloseTo(0.453, 2);
    expect(checks[0].upper.value).toBeCloseTo(values.calculatedCamber.value + 1 / 2, 9);
    expect(input.asCast.strength).toBe(6000);
    expect(input.asCast.strandForce).toBeCloseTo(31_000 - 0.04 * group.targets.jackForce, -1);
    expect(values.asCastCamber.value).toBeCloseTo(0.368, 2);
  });

  test('takes the drawings over the calculation, from levels too, and joins failures by cause', async () => {
    const pour = await released(5, { mark: DRAWN, pieces: 3 });
    const levels = { left: '50 in', middle: '50 1/2 in', right: '54 in' };
    expect(await pour.camber({ levels })).toMatchObject({
      verdict: 'pass',
      values: { measuredCamber: { value: 1.5 } },
    });
    await pour.camber({ camber: '1 9/16 in' }, 1, 1);
    await pour.camber({ camber: '7/16 in' }, 1, 2);
    expect((await pour.sweep({ sweep: '3/4 in', side: 'left' })).verdict).toBe('pass');
    await pour.sweep({ sweep: '13/16 in', side: 'left' }, 2);

    expect((await pour.failures()).map(({ title, pieces }: any) => [title, pieces.length])).toEqual(
      [
        ['Camber out of tolerance at release', 2],
        ['Sweep out of tolerance', 1],
      ],
    );
    expect(
      sweepReadingsOf(await pour.file(), pour.pieceIds[0]).map(({ measured }) => measured),
    ).toEqual([-0.75, -0.8125]);
  });

  test('is never a pass with nothing to compare it with', async () => {
    const pour = await released(5, { mark: { strands: [] } });
    expect((await pour.camber({ camber: '1 in' })).verdict).toBe('incomplete');
    expect((await pour.unmet())['Camber at release']).toMatch(/no design camber/);
  });

  test.each([
    ['camber', {}, 1],
    ['levels', { camber: '1 in', levels: { left: '1 in', middle: '0 in', right: '1 in' } }, 1],
    ['stage', { camber: '3 in', stage: 'storage' }, 1],
    ['overhang', { camber: '1 in', overhang: '30 ft' }, 1],
    ['measuredAt', { camber: '1 in' }, -20],
    ['levels.middle', { levels: { left: '50 in', middle: '4 in', right: '50 in' } }, 1],
  ])('names %s when it cannot take a reading', async (field, data, elapsed) => {
    const pour = await released(5, { pieces: 1 });
    expect((await pour.attempt('camber-reading', data, elapsed)).body.error).toMatchObject({
      field,
    });
  });
});

describe('the sample', () => {
  test('is a quarter, rounded up, of readings in shade', async () => {
    const pour = await released(5, { mark: DRAWN, pieces: 5 });
    expect(await pour.due()).toMatchObject([
      { title: 'Camber at release, on 2 pieces', dueAt: pour.after(72) },
      { title: 'Sweep at release, on 2 pieces', dueAt: pour.after(72) },
    ]);
    for (const piece of [0, 1]) await pour.sweep({ sweep: '0 in' }, 1, piece);
    await pour.camber({ camber: '1 in' });
    await pour.camber({ camber: '1 in', inSun: true }, 1, 1);
    expect(await pour.unmet(0)).toEqual({});
    expect((await pour.unmet(1))['Camber at release']).toMatch(/in sun/);
    expect((await pour.unmet(4))['Camber at release']).toMatch(
      /on 2 of these 5 pieces, with 1 done/,
    );
    await pour.camber({ camber: '1 in' }, 2, 1);
    expect([await pour.unmet(4), await pour.due()]).toEqual([{}, []]);
  });

  test('is every piece of a new layout, and no pile', async () => {
    const pour = await released(5, { pieces: 3, pour: { newLayout: true } });
    expect(await pour.due()).toMatchObject([
      { title: 'Camber at release, on 3 pieces' },
      { title: 'Sweep at release, on 3 pieces' },
    ]);
    const piles = await released(5, { mark: { product: 'pile' } });
    expect([await piles.unmet(), await piles.due()]).toEqual([{}, []]);
  });

  test('is taken for each project of a shared pour', async () => {
    const pour = await release(await planSharedPour(plant, { mark: DRAWN }), 5);
    await pour.camber({ camber: '1 in' });
    const due = (await pour.due()).filter(({ key }) => key.startsWith('camber'));
    expect(due).toMatchObject([{ projectId: pour.other.projectId }]);
  });

  test('takes a late first reading, which the certificate gives as an exception', async () => {
    const pour = await released(10 * DAY, { mark: DRAWN });
    await pour.sweep({ sweep: '0 in' });
    expect((await pour.unmet())['Camber at release']).toMatch(/was due by/);
    expect(await pour.camber({ camber: '1 in' }, 73)).toMatchObject({
      input: { stage: 'storage' },
    });
    expect([await pour.unmet(0), await pour.unmet(1), await pour.failures()]).toEqual([{}, {}, []]);
    const { exceptions } = conclusionOf(
      await plant.engineer.file(pour.pourId),
      pour.pieceIds[1],
      hoursAgo(0),
    );
    expect(exceptions).toMatchObject([{ title: 'Camber was first read late' }]);
  });
});

describe('later readings', () => {
  const bounds = { leastShippingCamber: '1 in', greatestShippingCamber: '2 in' };

  test('in storage meet only the guard, whatever the drawings give for other stages', async () => {
    const pour = await released(40 * DAY, { mark: { ...DRAWN, ...bounds } });
    expect((await pour.camber({ camber: '1 in' }, 72)).input.stage).toBe('release');
    const { verdict, checks } = await pour.camber({ camber: '0.9 in' }, 30 * DAY);
    expect([verdict, checks.map(({ rule }) => rule)]).toEqual(['pass', ['camber.guard']]);
    expect(await pour.failures()).toEqual([]);
    expect((await pour.unmet())['Camber before shipping']).toMatch(/plans give bounds/);
    expect(camberReadingsOf(await pour.file(), pour.pieceIds[0]).map(({ age }) => age)).toEqual([
      72, 720,
    ]);
  });

  test('under WSDOT 2026 lie within the bounds, and are no older than 30 days', async () => {
    const pour = await released(60 * DAY, {
      mark: bounds,
      project: { agencies: ['wsdot-2026'] },
      pieces: 1,
    });
    expect((await pour.due()).map(({ title }: any) => title)).toEqual([
      'Camber at release, on 1 piece',
      'Sweep at release, on 1 piece',
    ]);
    await readCamberAndSweep(plant, pour.pourId, { at: pour.after(1) });
    await readCamberAndSweep(plant, pour.pourId, { at: pour.after(20 * DAY), stage: 'shipping' });
    expect(await pour.unmet(0, pour.after(50 * DAY))).toEqual({});
    expect(Object.keys(await pour.unmet(0, pour.after(50 * DAY + 1)))).toEqual([
      'Camber before shipping',
      'Sweep before shipping',
    ]);
    expect((await pour.camber({ camber: '2 1/4 in', stage: 'shipping' }, 55 * DAY)).verdict).toBe(
      'fail',
    );
    expect((await pour.camber({ camber: '2 3/4 in', stage: 'erection' }, 56 * DAY)).verdict).toBe(
      'pass',
    );
  });

  test('under WSDOT 1997 have a least age, a wider sweep and a check at 120 days', async () => {
    const pour = await released(130 * DAY, { project: WSDOT_1997, pieces: 1 });
    await readCamberAndSweep(plant, pour.pourId, { at: pour.after(1) });
    expect((await pour.unmet(0, pour.after(8 * DAY + 8)))['Old enough to ship']).toBe(
      'It is 9 days old, and must be 10 days.',
    );
    expect((await pour.sweep({ sweep: '1 1/2 in' }, 60 * DAY)).verdict).toBe('pass');
    expect(await pour.due()).toMatchObject([
      { title: 'Camber and sweep after long storage', dueAt: pour.after(120 * DAY) },
    ]);
    expect(await pour.unmet()).toHaveProperty(['Camber and sweep after long storage']);

    await readCamberAndSweep(plant, pour.pourId, { at: pour.after(125 * DAY), stage: 'shipping' });
    expect((await pour.unmet(0, pour.after(127 * DAY)))['Camber before shipping']).toMatch(
      /3 days to 14 days/,
    );
    expect([await pour.unmet(), await pour.due()]).toEqual([{}, []]);
  });

  test('fall due, and take their stage, from a planned ship date', async () => {
    const planned = await planPour(plant, { project: WSDOT_1997, pieces: 0 });
    const shipOn = hoursAgo(-7 * DAY).slice(0, 10);
    const pieceId = await plant.engineer.add('piece', {
      markId: planned.markId,
      name: unique('S'),
      shipOn,
    });
    await plant.technician.add('line-place', { pieceId, position: 1 }, { pourId: planned.pourId });
    const pour = await release({ ...planned, pieceIds: [pieceId] }, 30 * DAY);
    const titles = async () => (await pour.due()).map(({ title }: any) => title);

    expect((await pour.camber({ camber: '3/4 in' }, 10 * DAY)).input.stage).toBe('storage');
    expect(await titles()).toContain('Camber and sweep before shipping');
    expect((await pour.camber({ camber: '3/4 in' }, 29 * DAY)).input.stage).toBe('shipping');
    expect(await titles()).toContain('Sweep before shipping');
  });
});

test('differential camber takes a neighbor from another pour, but not from another project', async () => {
  const pour = await released(5, { mark: { product: 'box-beam' } });
  const neighbourId = await plant.engineer.add('piece', { markId: pour.markId, name: unique('N') });
  const cambers = { camber: '1 in', neighbourCamber: '1 3/4 in' };
  expect((await pour.differential({ ...cambers, neighbourId })).verdict).toBe('pass');
  await pour.differential({ ...cambers, camber: '7/8 in', neighbourId: pour.pieceIds[1] });
  expect((await pour.failures())[0].pieces).toHaveLength(2);

  const [strangerId] = (await addProject(plant)).pieceIds;
  const refused = await pour.attempt(
    'differential-camber',
    { ...cambers, neighbourId: strangerId },
    1,
  );
  expect(refused.body.error).toMatchObject({ field: 'neighbourId' });
});
