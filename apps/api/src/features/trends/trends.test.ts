import { cylinderBreakKind, evaluateGate } from '@castbook/records';
import { breakPair, loadFor } from '@castbook/records/test/cylinders';
import { hoursAgo, planPour, unique } from '@castbook/records/test/planning';
import { randomUUID } from 'node:crypto';
import {
  addJack,
  cureFor,
  fivePastPours,
  pourAgain,
  pullGang,
  readCamber,
  releaseAt,
} from '../../../test/history';
import { foundOtherPlant } from '../../../test/other-plant';
import { inviteInspector } from '../../../test/owner';
import { useTestPlant } from '../../../test/test-plant';
import { Recorder } from '../../ledger/recorder';
import { MAX_REFRESHED } from './pour-summaries';

const plant = useTestPlant();
const get = (path: string) => plant.engineer.get(path);
const dayIn = (days: number) => hoursAgo(-24 * days).slice(0, 10);

describe('a jack', () => {
  it('is warned of as it drifts, before any strand fails, until it is calibrated', async () => {
    const line = await planPour(plant, { pieces: 0 });
    const [steady, drifting] = [await addJack(plant, 'Steady'), await addJack(plant, 'Drifting')];
    const pack = { name: unique('Pack'), heat: 'H-77', size: '1/2' };
    const packId = await plant.engineer.add('strand-pack', pack);
    const scatter = [0.3, -0.4, 0.1, -0.2, 0.4, -0.1, 0.2, -0.3];
    for (const [index, off] of scatter.entries()) {
      const drift = Math.max(0, index - 4) * 0.3 + (index > 4 ? 1.2 : 0);
      expect((await get('/trends/jack-warnings')).warnings).toEqual([]);
      for (const [jackId, deviation] of [
        [steady, off],
        [drifting, off + drift],
      ] as const) {
        const pour = await pourAgain(plant, line, (20 - index) * 24);
        const { record } = await pullGang(plant, pour, { jackId, packId }, deviation);
        expect(record.body.judgement.verdict).toBe('pass');
      }
    }
    const { warnings } = await get('/trends/jack-warnings');
    expect(warnings).toMatchObject([
      { jack: { name: 'Drifting' }, limit: 5, earlier: { pours: 5 } },
    ]);
    expect(warnings[0].level).toBeCloseTo(1.73, 1);

    const poursBy = async (by: string) =>
      (await get(`/trends/elongation?by=${by}`)).series.map((each: any) => [
        each.name,
        each.points.length,
      ]);
    expect(await poursBy('jack')).toEqual([
      ['Drifting', 8],
      ['Steady', 8],
    ]);
    expect(await poursBy('heat')).toEqual([['H-77', 16]]);
    expect(await poursBy('bed')).toEqual([[expect.stringContaining('Bed'), 16]]);

    const corrects = { recordId: drifting, reason: 'Calibrated' };
    await plant.engineer.add('jack', { name: 'Drifting', calibratedOn: dayIn(-1) }, { corrects });
    expect((await get('/trends/jack-warnings')).warnings).toEqual([]);
  });
});

describe('a mix with five past pours', () => {
  let line: any;
  let past: Awaited<ReturnType<typeof fivePastPours>>;
  const trend = async () => (await get(`/trends/strength?mixId=${line.mixId}`)).trend;

  beforeAll(async () => {
    const mark = { product: 'box-beam', greatestShippingCamber: '1 1/2 in' };
    line = await planPour(plant, { pieces: 0, mark, mix: { specifiedStrength: '7000 psi' } });
    past = await fivePastPours(plant, line);
  });

  it('has its statistics and verdicts, with each point naming its pour', async () => {
    const { points, scatter, acceptance } = await trend();
    expect(points.map((point: any) => point.pour.id)).toEqual(past.map(({ pourId }) => pourId));
    expect(scatter.mean).toBe(7110);
    expect(points.map((point: any) => point.average?.verdict)).toEqual([
      undefined,
      undefined,
      'fail',
      'pass',
      'pass',
    ]);
    expect(points[0]).toMatchObject({ verdict: 'pass', spread: 0, usualSpread: 9 });
    expect(acceptance.verdict).toBe('fail');
  });

  it('forecasts the time to break and then the 28-day strength, and opens no gate', async () => {
    const pour = await pourAgain(plant, line, 17);
    await cureFor(plant, pour, 3);
    const { forecast, required } = await get(`/forecasts/release/${pour.pourId}`);
    expect([required, forecast.sampleSize]).toEqual([4500, 5]);
    // The earlier pours had 4,600 psi at 12 hours.
    expect([forecast.estimate > pour.at(11), forecast.estimate < pour.at(12)]).toEqual([
      true,
      true,
    ]);
    expect([forecast.lower < forecast.estimate, forecast.estimate < forecast.upper]).toEqual([
      true,
      true,
    ]);
    const file = await plant.engineer.file(pour.pourId);
    const { unmet } = evaluateGate(file, { gate: 'release', at: hoursAgo(0) });
    expect(unmet.map(({ step }) => step)).toContain('cylinders');

    await breakPair(plant.technician, pour.pourId, 'release', pour.at(16), 5000);
    expect(await get(`/forecasts/release/${pour.pourId}`)).toEqual({ pendingPours: 0 });
    const [load] = (await get(`/forecasts/strength/${pour.pourId}`)).loads;
    expect(load).toMatchObject({ outlook: 'within', usesImports: false });
    expect(load.forecast.estimate).toBeCloseTo(7000);
  });

  it('flags a piece and its neighbor by the ship date, and follows a change of date', async () => {
    const shipOn = dayIn(28);
    const pour = await pourAgain(plant, line, 48, [
      { shipOn, name: 'N-1' },
      { shipOn, name: 'N-2' },
    ]);
    await releaseAt(plant, pour, 16, 5100);
    await readCamber(plant, pour.pourId, { at: pour.at(16), age: 0 }, [1, 4]);
    const { pieces, neighbours } = await get('/forecasts/camber');
    expect(pieces).toMatchObject([
      { piece: { name: 'N-2' }, outlook: 'out' },
      { piece: { name: 'N-1' }, forecast: { sampleSize: 5 } },
    ]);
    expect(pieces[1].forecast.estimate / pieces[1].predicted).toBeGreaterThan(1.15);
    expect(neighbours).toMatchObject([{ allowed: 0.75, outlook: 'out' }]);

    const [pieceId] = pour.pieceIds;
    const later = { markId: line.markId, name: 'N-1', shipOn: dayIn(90) };
    await plant.engineer.add('piece', later, { corrects: { recordId: pieceId, reason: 'Delay' } });
    const [moved] = (await get(`/forecasts/camber?pieceId=${pieceId}`)).pieces;
    expect(moved.forecast.estimate).toBeGreaterThan(pieces[1].forecast.estimate);

    const { series } = await get('/trends/camber');
    expect(series).toMatchObject([{ mix: { id: line.mixId }, scatter: { count: 12 } }]);
  });

  it('counts a correction in place of its original, and a withdrawn break not at all', async () => {
    const { pourId } = past[0];
    const [one, other] = (await plant.engineer.file(pourId)).current(cylinderBreakKind).slice(-2);
    const change = ({ id, measuredAt, body }: any, load: string, withdrawn?: boolean) => {
      const { setId, cylinder, purpose } = body.data;
      const corrects = { recordId: id, reason: 'Misread', withdrawn };
      const envelope = { pourId, measuredAt, corrects, confirmed: true };
      return plant.technician.add('cylinder-break', { setId, cylinder, purpose, load }, envelope);
    };
    await change(one, loadFor(7400));
    expect((await trend()).points[0]).toMatchObject({
      strength: 7000,
      spread: expect.closeTo(11.4, 1),
    });
    await change(other, loadFor(6600), true);
    expect((await trend()).points).toHaveLength(4);
  });

  it('gives first-pass yield over the pieces released', async () => {
    const { months, nonconformances } = await get('/trends/nonconformances');
    const total = (name: string) =>
      months.reduce((sum: number, month: any) => sum + month[name], 0);
    // Each was placed with its gate shut.
    expect([total('pieces'), total('firstPass')]).toEqual([7, 0]);
    const listed = nonconformances.map(({ id }: any) => id);
    expect(listed).toEqual(expect.arrayContaining(months[0].nonconformanceIds));
  });
});

it('says that a new mix has not enough history, until its old breaks are imported', async () => {
  const line = await planPour(plant, { pieces: 0 });
  const pour = await pourAgain(plant, line, 30);
  await releaseAt(plant, pour, 20, 5000);
  const load = async () => (await get(`/forecasts/strength/${pour.pourId}`)).loads[0];
  expect((await load()).forecast).toEqual({
    status: 'not-enough-history',
    sampleSize: 0,
    needed: 5,
  });

  const tests = [1, 2, 3, 4, 5, 6].flatMap((day) => [
    { castOn: `2019-05-0${day}`, ageDays: 1, strengths: [4700 + 100 * day] },
    { castOn: `2019-05-0${day}`, ageDays: 28, strengths: [7600 + 100 * day, 7800 + 100 * day] },
  ]);
  const { hash } = await plant.engineer.ok(
    'POST',
    '/attachments',
    Buffer.from(JSON.stringify(tests)),
  );
  const data = { mixId: line.mixId, importId: randomUUID(), results: hash, tests: tests.length };
  const entry = { id: randomUUID(), kind: 'break-history', data };
  await plant.server.app.get(Recorder).record(await get('/session'), entry);
  expect(await load()).toMatchObject({
    usesImports: true,
    forecast: { estimate: expect.closeTo(8000) },
  });
  const { trend } = await get(`/trends/strength?mixId=${line.mixId}`);
  expect(trend.scatter).toMatchObject({ count: 6, mean: 8050 });
  expect(trend.points[0]).toEqual({
    castOn: '2019-05-01',
    strength: 7800,
    spread: expect.closeTo(2.56),
    verdict: 'incomplete',
  });
});

it('loads a bounded number of files for one request, and the rest for the next', async () => {
  await plant.database.pourSummary.deleteMany();
  const pours = await plant.database.pour.count({ where: { stage: { not: 'planned' } } });
  expect(pours).toBeGreaterThan(MAX_REFRESHED);
  expect((await get('/trends/camber')).pendingPours).toBe(pours - MAX_REFRESHED);
  expect((await get('/trends/camber')).pendingPours).toBe(0);
});

it('refuses bad questions, and inspectors', async () => {
  const statusOf = async (path: string, client = plant.engineer) =>
    (await client.send('GET', path)).status;
  expect(await statusOf(`/trends/strength?mixId=${randomUUID()}`)).toBe(404);
  expect(await statusOf(`/forecasts/release/${randomUUID()}`)).toBe(404);
  expect(await statusOf(`/forecasts/camber?pieceId=${randomUUID()}`)).toBe(404);
  expect((await plant.engineer.send('GET', '/trends/camber?days=0')).body.error.field).toBe('days');
  const inspector = await inviteInspector(plant, []);
  expect(await statusOf('/trends/jack-warnings', inspector)).toBe(403);
  expect(await statusOf('/forecasts/camber', inspector)).toBe(403);
});

it('shows another plant none of it', async () => {
  const { engineer } = await foundOtherPlant(plant.administrator);
  expect((await engineer.get('/trends/strength')).mixes).toEqual([]);
  expect((await engineer.get('/trends/elongation')).series).toEqual([]);
  expect((await engineer.get('/trends/nonconformances')).months).toEqual([]);
  expect((await engineer.get('/forecasts/camber')).pieces).toEqual([]);
});
