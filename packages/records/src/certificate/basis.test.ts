import { work, workedUntil } from '../../test/day';
import { breakPair, GOOD_LOAD } from '../../test/work';

const said = (remarks) => remarks.map(({ title, detail }) => `${title}: ${detail}`).join('\n');

function rule(job, applies) {
  const ruling = { pieceId: job.pieceId, applies, reason: 'Designer’s letter 7.' };
  job.enter('ruling', ruling, { by: 'engineer' });
}

describe('a design strength that is lowered after the pour', () => {
  test('does not pass a test that the piece was cast to fail', () => {
    const job = workedUntil('design break');
    job.revise(job.markId, { designStrength: '5000 psi' });
    breakPair(job, 'design', 5200);
    expect(job.conclusion.outcome).toBe('not-certified');
    expect(job.nonconformances).toMatchObject([{ title: 'Design strength not reached' }]);
  });

  test('passes it as an exception once an engineer has ruled so', () => {
    const job = workedUntil('design break');
    job.revise(job.markId, { designStrength: '5000 psi' });
    rule(job, 'revision');
    breakPair(job, 'design', 5200);
    expect(job.conclusion.outcome).toBe('with-exceptions');
    expect(said(job.conclusion.exceptions)).toMatch(/5,200 psi \(at least 6,000 psi\).*letter 7/);
  });
});

describe('a design strength that is raised after the tests', () => {
  test('leaves a piece clean that meets it too, with a note', () => {
    const job = workedUntil('shipping');
    job.revise(job.markId, { designStrength: '6500 psi' });
    expect(job.conclusion.outcome).toBe('clean');
    expect(said(job.conclusion.notes)).toMatch(/was 6,000 psi, now 6,500 psi/);
  });

  test('stops one that does not, until an engineer rules', () => {
    const job = workedUntil('shipping');
    job.revise(job.markId, { designStrength: '7000 psi' });
    expect(said(job.conclusion.obstacles)).toMatch(/Design strength, as revised/);
    expect(() => job.enter('shipment', { pieceId: job.pieceId })).toThrow(/as revised/);
    rule(job, 'basis');
    expect(job.conclusion.outcome).toBe('with-exceptions');

    job.revise(job.markId, { designStrength: '7500 psi' });
    expect(job.conclusion.outcome).toBe('not-certified');
  });

  test('does not reach a piece that has shipped', () => {
    const job = work(workedUntil('shipping'), { from: 'shipping' });
    job.revise(job.markId, { designStrength: '7000 psi' });
    expect(job.conclusion.outcome).toBe('clean');
  });
});

test('a longer mark judges the measured length again, with nothing retyped', () => {
  const job = workedUntil('shipping');
  job.revise(job.markId, { length: '62 ft' });
  expect(said(job.conclusion.obstacles)).toMatch(/as revised.*Length/);
});

test("a mix's new range is for later pours, whether it is tighter or looser", () => {
  const ranges = (max) => ({ ranges: { slump: { min: '2 in', max } } });
  const tightened = workedUntil('shipping');
  tightened.revise(tightened.mixId, ranges('5 in'));
  expect(tightened.conclusion.outcome).toBe('clean');

  const loosened = workedUntil('fresh test');
  loosened.revise(loosened.mixId, ranges('11 in'));
  loosened.enter('fresh-test', { ...GOOD_LOAD, slump: '10 in' });
  expect(loosened.nonconformances).toHaveLength(1);
});

test('a limit that is given where there was none reaches the tests already taken', () => {
  const job = workedUntil('shipping');
  expect(said(job.conclusion.notes)).toMatch(/Not judged.*Unit weight 150 pcf has no limit/);
  const { ranges } = job.plant.definition(job.mixId).data as any;
  const typed = ({ min, max }) => ({ min: min.text, max: max.text });
  const unitWeight = { min: '140 pcf', max: '146 pcf' };
  job.revise(job.mixId, { ranges: { slump: typed(ranges.slump), unitWeight } });

  const [recordId] = job.conclusion.obstacles.flatMap(({ recordIds = [] }) => recordIds);
  expect([recordId, job.nonconformances]).toEqual([job.last('fresh-test').id, []]);
  job.enter('referral', { recordId });
  job.decide();
  expect(job.conclusion.outcome).toBe('with-exceptions');
});

test('calling a heat cure ambient afterward excuses none of its rules', () => {
  const job = workedUntil('cure');
  job.correct(job.last('pour'), { ambientCure: true });
  const reading = { channel: 'Live', placement: 'concrete', temperature: '80 F' };
  for (const hours of [4.5, 20.5]) {
    job.enter('cure-reading', reading, { measuredAt: job.hour(hours) });
  }
  expect(() => job.enter('release', {})).toThrow(/Cure/);
});

test('a pass that needed a project override is an exception', () => {
  const job = workedUntil('placing');
  const override = {
    projectId: job.projectId,
    rule: 'product.sweep',
    lower: { amount: '-2 in' },
    upper: { amount: '2 in' },
    approver: 'Bridge engineer',
    agreement: 'RFI 14',
  };
  job.plant.enter('engineer', 'limit-override', override);
  work(job, { from: 'placing', until: 'shipping' });
  expect(job.conclusion.outcome).toBe('clean');
  job.enter('sweep-reading', { pieceId: job.pieceId, sweep: '1 1/2 in' });
  expect(said(job.conclusion.exceptions)).toMatch(/looser limit.*Sweep/);
});

test('tests that are worked out again under a raised strength each keep a verdict', () => {
  const job = workedUntil('release break');
  breakPair(job, 'release', 5000);
  job.plant.waitUntil(job.hour(24));
  breakPair(job, 'release', 5800);
  job.revise(job.markId, { releaseStrength: '5500 psi' });
  job.correct(job.last('placing'), {}, { measuredAt: job.hour(3.9) });
  job.correct(job.last('cylinder-set'), {}, { measuredAt: job.hour(4.2) });

  const tests = job.file.records.filter(({ kind }) => kind === 'strength-test');
  expect(tests.filter(({ body }) => !body.judgement)).toEqual([]);
  expect(tests.slice(-2).map(({ body }) => body.judgement?.verdict)).toEqual(['fail', 'pass']);
});
