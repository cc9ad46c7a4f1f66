import { type Plan, type StepName, work } from '../../test/day';
import { Job } from '../../test/job';
import { breakPair, cureLog, goodCure } from '../../test/work';

const said = (remarks) => remarks.map(({ title, detail }) => `${title}: ${detail}`).join('\n');
const COOL_ENOUGH = { concreteTemperature: '115 F', airTemperature: '40 F' };

function logAir(job: Job, curve = goodCure) {
  const { channels } = cureLog(job, { North: goodCure, South: curve });
  const inAir = channels.map((channel) => ({ ...channel, placement: 'air' }));
  job.enter('cure-log', { source: 'logger', channels: inAir });
}

function steam(job: Job, curve = goodCure) {
  job.enter('heat-start', {}, { measuredAt: job.hour(8.1) });
  job.enter('cure-log', cureLog(job, { Live: goodCure }));
  logAir(job, curve);
}

function jerseyJob(until: StepName, instead: Plan = {}, options = {}) {
  const job = new Job({ project: { agencies: ['njdot-2019'] }, ...options });
  return work(job, { until, instead: { cure: steam, ...instead } });
}

function lifted(until: StepName, temperatures = COOL_ENOUGH) {
  const job = jerseyJob('post-pour');
  job.enter('bed-removal', temperatures);
  return work(job, { from: 'post-pour', until });
}

test('a girder that is steamed, cooled and stored as asked is clean', () => {
  const job = lifted('shipping');
  job.enter('shipment', { pieceId: job.pieceId });
  expect([job.conclusion.outcome, job.nonconformances]).toEqual(['clean', []]);
});

test('release waits for the time of the steam and for the air', () => {
  const job = jerseyJob('release', {
    cure: (it) => it.enter('cure-log', cureLog(it, { Live: goodCure })),
  });
  expect(() => job.enter('release', {})).toThrow(/Cure/);
  logAir(job);
  expect(() => job.enter('release', {})).toThrow(/Cure/);
  job.enter('heat-start', {}, { measuredAt: job.hour(8.1) });
  expect(() => job.enter('release', {})).not.toThrow();
});

test('hot air holds the pour although its file is withdrawn, until an engineer decides', () => {
  const hot = (hours) => Math.min(72 + Math.max(0, hours - 4) * 18, 154);
  const job = jerseyJob('release', { cure: (it) => steam(it, hot) });
  job.withdraw(job.last('cure-log'));
  logAir(job);
  expect(job.nonconformances).toMatchObject([
    { title: 'Cure outside its limits: enclosure too hot' },
  ]);
  expect(() => job.enter('release', {})).toThrow();
  job.decide();
  expect(() => job.enter('release', {})).not.toThrow();
});

test('steam that came too soon is bad news before any reading, and a correction does not end it', () => {
  const job = jerseyJob('release break');
  job.plant.waitUntil(job.hour(9));
  const early = job.enter('heat-start', {}, { measuredAt: job.hour(6) });
  job.correct(early, {}, { measuredAt: job.hour(8.1) });
  expect(job.nonconformances).toMatchObject([
    { title: 'Cure outside its limits: heated too soon', need: 'disposition' },
  ]);
});

describe('leaving the bed', () => {
  test('must be recorded before a girder ships', () => {
    const job = jerseyJob('shipping');
    expect(() => job.enter('shipment', { pieceId: job.pieceId })).toThrow(/leaving the bed/);
  });

  test('85 °F warmer than the air needs an engineer, whatever is read later', () => {
    const job = lifted('shipping', { ...COOL_ENOUGH, concreteTemperature: '125 F' });
    job.withdraw(job.last('bed-removal'));
    job.enter('bed-removal', COOL_ENOUGH);
    expect(job.conclusion.outcome).toBe('not-certified');
    job.decide();
    expect(job.conclusion.outcome).toBe('with-exceptions');
  });

  test('is not shown by a reading from before release', () => {
    const job = jerseyJob('shipping');
    job.enter('bed-removal', COOL_ENOUGH, { measuredAt: job.hour(5) });
    expect(said(job.conclusion.obstacles)).toMatch(/leaving the bed/);
  });

  test('is not judged where no specification limits it', () => {
    const job = work(new Job(), { until: 'shipping' });
    job.enter('bed-removal', { ...COOL_ENOUGH, concreteTemperature: '150 F' });
    expect(job.conclusion.outcome).toBe('clean');
    expect(said(job.conclusion.notes)).toMatch(/Not judged: On leaving the bed.*150/);
  });
});

describe('shipping early', () => {
  test('waits 72 hours from detensioning', () => {
    const job = lifted('a week on');
    breakPair(job, 'spare', 6700);
    const cutAt = Date.parse(job.last('detensioning').measuredAt);
    const shipAfter = (hours: number) => () => {
      job.plant.waitUntil(new Date(cutAt + hours * 3_600_000).toISOString());
      job.enter('shipment', { pieceId: job.pieceId });
    };
    expect(shipAfter(71.9)).toThrow(/since detensioning/);
    expect(shipAfter(72)).not.toThrow();
  });

  test('needs cylinders that were cured with the girder', () => {
    const job = lifted('two weeks on');
    breakPair(job, 'design', 6700);
    expect(said(job.conclusion.obstacles)).toMatch(/cured with the piece/);
  });
});
