import { work, workedUntil } from '../../test/day';
import {
  breakPair,
  checklist,
  cureLog,
  CYLINDERS,
  GOOD_LOAD,
  goodCure,
  loadFor,
} from '../../test/work';

const needsAfter = (job, from) =>
  work(job, { from, until: 'shipping' }).conclusion.obstacles.map(({ title }) => title);

describe('once cylinders have been broken', () => {
  test('a set cannot be hidden under a load that was turned away', () => {
    const job = workedUntil('design break');
    job.enter('batch', { loadNumber: 9, turnedAway: true });
    job.correct(job.last('cylinder-set'), { loadNumber: 9 });
    breakPair(job, 'design', 3000);
    expect(job.nonconformances).toMatchObject([{ title: 'Design strength not reached' }]);
  });

  test('a set that is made smaller or younger needs an engineer', () => {
    for (const change of [{ size: '100x200' }, { mouldedAt: '2026-03-02T20:00:00Z' }]) {
      const job = workedUntil('a week on');
      job.correct(job.last('cylinder-set'), change);
      expect(needsAfter(job, 'design break')).toContain('Set A as it was made');
    }
  });

  test('adding a detail to the weaker cylinder of a passing test changes nothing', () => {
    const job = workedUntil('design break');
    const setId = job.last('cylinder-set').id;
    const weaker = job.enter('cylinder-break', { setId, cylinder: 3, load: loadFor(5900) });
    job.enter('cylinder-break', { setId, cylinder: 4, load: loadFor(6400) });
    job.correct(weaker, { fracture: '2' });
    expect([job.conclusion.outcome, job.nonconformances]).toEqual(['clean', []]);
  });
});

test('the placing cannot be moved past the start of a bad cure', () => {
  const job = workedUntil('release break');
  job.correct(job.last('placing'), {}, { measuredAt: job.hour(13) });
  expect(needsAfter(job, 'release break')).toContain('Times that agree');
});

test('cylinders cannot be older than their pour', () => {
  const job = workedUntil('cylinders');
  job.enter('cylinder-set', CYLINDERS, { measuredAt: job.hour(-700) });
  expect(needsAfter(job, 'release break')).toContain('Times that agree');
});

test('the basis is fixed by the first test, though the placing is entered later', () => {
  const job = workedUntil('placing');
  job.enter('fresh-test', GOOD_LOAD);
  job.revise(job.markId, { releaseStrength: '3000 psi' }, 'administrator');
  work(job, { from: 'placing', until: 'release break' });
  breakPair(job, 'release', 3500);
  expect(work(job, { from: 'cure' }).conclusion.outcome).toBe('not-certified');
});

test('a sensor that is said to have come out still counts where it read hot', () => {
  const job = workedUntil('cure');
  job.enter('sensors-pulled-out', { channel: 'Middle' }, { measuredAt: job.hour(4.5) });
  const Middle = (hours) => (hours < 1 ? 72 : 150);
  job.enter('cure-log', cureLog(job, { Live: goodCure, Dead: goodCure, Middle }));
  expect(job.nonconformances).toHaveLength(1);
});

test("a piece's first camber is held to the limit at release, whatever it is labeled", () => {
  const job = workedUntil('post-pour');
  const reading = { pieceId: job.pieceId, camber: '1 1/4 in', stage: 'storage' };
  job.enter('camber-reading', reading, { measuredAt: job.hour(22) });
  expect(needsAfter(job, 'post-pour')).toEqual([expect.stringMatching(/Camber/)]);
});

test('strands that are moved on the drawing after casting need a ruling', () => {
  const job = workedUntil('shipping');
  job.revise(job.markId, { strands: [-3, -1, 1, 3].map((x) => ({ x: `${x} in`, y: '4 in' })) });
  expect(needsAfter(job, 'shipping')).toContain('What is cast into it, as revised');
});

test('a technician cannot call off post-tensioning by withdrawing its sheet', () => {
  const job = workedUntil('a week on');
  const tendons = { name: 'PT', method: 'post-tension', strands: '1-2', size: '1/2' };
  const forces = { strandsInTendon: 4, finalForce: '120 kip', expectedElongation: '4 in' };
  job.withdraw(job.enter('stressing-sheet', { pieceId: job.pieceId, ...tendons, ...forces }));
  expect(needsAfter(job, 'design break')).toEqual(['Post-tensioning']);
});

test('withdrawing a shipment does not bring the piece back to be measured again', () => {
  const job = workedUntil('shipping');
  const { pieceId } = job;
  const shipment = job.enter('shipment', { pieceId });
  const long = { pieceId, rule: 'product.length', measured: '61 ft' };
  const mistyped = job.enter('dimension', long, { measuredAt: job.hour(25) });
  const correction = job.correct(mistyped, { measured: '60 ft' });
  job.withdraw(shipment);
  expect(() => job.confirmSlip(correction)).toThrow(/no longer be measured again/);
});

test('a piece that is taken off for a fault in its form is clean on its next pour', () => {
  const job = workedUntil('pre-pour');
  job.enter('pre-pour-checklist', checklist(job, 'pre-pour', [0]));
  job.withdraw(job.last('line-place'));
  const other = job.plant.enter('technician', 'piece', { markId: job.markId, name: 'G1.2' });
  job.enter('line-place', { pieceId: other.id, position: 1 });
  job.enter('pre-pour-checklist', { ...checklist(job, 'pre-pour'), pieceId: other.id });
  job.enter('placing', {});
  expect(work(job.planPour()).conclusion.outcome).toBe('clean');
});

test('a replacement load under the same number opens nothing, and asks for its own', () => {
  const job = workedUntil('fresh test');
  job.enter('fresh-test', { slump: '10 in', outcome: 'turned-away' });
  const replacement = job.enter('fresh-test', GOOD_LOAD);
  job.correct(replacement, { loadNumber: 2 });
  job.enter('cylinder-set', { ...CYLINDERS, loadNumber: 2 });
  expect([needsAfter(job, 'release break'), job.nonconformances]).toEqual([[], []]);
});

test('an unlikely value that was queried and kept is a note', () => {
  const job = workedUntil('design break');
  const setId = job.last('cylinder-set').id;
  job.enter('cylinder-break', { setId, cylinder: 3, load: loadFor(5000), diameter: '3.5 in' });
  expect(job.conclusion.notes.map(({ title }) => title)).toContain('Queried, and kept');
});
