import { mixesOf, mixOfLoad } from '..';
import { work, workedUntil } from '../../test/day';
import { Job } from '../../test/job';
import { breakPair, cureLog, CYLINDERS, GOOD_LOAD, goodCure } from '../../test/work';

const said = (remarks) => remarks.map(({ title, detail }) => `${title}: ${detail}`).join('\n');
const failedRules = (record) =>
  record.body.judgement.checks.filter(({ verdict }) => verdict === 'fail').map(({ rule }) => rule);

/** Works a placed pour up to its release, with these fresh tests. */
function testWith(job: Job, ...tests: object[]) {
  const instead = { 'fresh test': () => tests.forEach((test) => job.enter('fresh-test', test)) };
  return work(job, { from: 'fresh test', until: 'release', instead });
}

describe('a zero-slump mix', () => {
  const mix = { consistency: 'zero-slump', ranges: undefined };

  test.each([[[]], [['wsdot-2026']], [['nebraska-1997']]])(
    'is asked for no slump under %j',
    (agencies) => {
      const job = workedUntil('fresh test', { mix, project: { agencies } });
      job.enter('fresh-test', { temperature: '72 F', air: '3%' });
      const rules = job.last('fresh-test').body.judgement?.checks.map(({ rule }) => rule);
      expect(rules).toEqual(['concrete.air', 'concrete.temperature']);
    },
  );

  test('ships clean on a temperature alone', () => {
    const job = testWith(workedUntil('fresh test', { mix }), { temperature: '72 F' });
    expect(work(job, { from: 'release' }).conclusion.outcome).toBe('clean');
  });

  test('still needs a load tested', () => {
    const job = testWith(workedUntil('fresh test', { mix }));
    expect(() => job.enter('release', {})).toThrow(/Fresh concrete/);
  });

  test.each([
    ['a failed slump', { ...GOOD_LOAD, slump: '10 in' }],
    ['a missing slump', { ...GOOD_LOAD, slump: undefined }],
  ])('is no label to shed %s with after casting', (_what, load) => {
    const job = workedUntil('fresh test');
    job.revise(job.mixId, mix);
    work(testWith(job, load), { from: 'release', until: 'shipping' });
    expect(job.conclusion.outcome).toBe('not-certified');
  });
});

describe('self-consolidating concrete', () => {
  const mix = {
    consistency: 'self-consolidating',
    ranges: { slumpFlow: { min: '20 in', max: '28 in' } },
  };
  const FLOWING = {
    slumpFlow: '24 in',
    t50Seconds: 3.5,
    stabilityIndex: 0,
    jRingFlow: '22 1/2 in',
    penetrationMm: 15,
    temperature: '72 F',
  };
  const placed = (...agencies: string[]) =>
    workedUntil('fresh test', { mix, project: { agencies } });

  test.each([
    ['wsdot-2026', {}, []],
    ['wsdot-2026', { slumpFlow: '19 in', jRingFlow: '19 in' }, ['concrete.slump-flow']],
    ['wsdot-2026', { stabilityIndex: 1.5 }, ['concrete.stability-index']],
    ['wsdot-2026', { jRingFlow: '22 1/4 in' }, ['concrete.j-ring']],
    ['wsdot-2026', { penetrationMm: 16 }, ['concrete.penetration']],
    ['njdot-2019', { penetrationMm: 16 }, []],
    ['njdot-2019', { slumpFlow: '25 in' }, ['concrete.slump-flow']],
    ['njdot-2019', { stabilityIndex: 2 }, ['concrete.stability-index']],
  ])('under %s, with %j, fails %j', (agency, changes, rules) => {
    const job = placed(agency);
    job.enter('fresh-test', { ...FLOWING, ...changes });
    expect(failedRules(job.last('fresh-test'))).toEqual(rules);
    expect(job.nonconformances).toHaveLength(rules.length);
  });

  test('ships clean, and says what had no limit', () => {
    const { conclusion } = work(testWith(placed(), FLOWING), { from: 'release' });
    expect(conclusion.outcome).toBe('clean');
    expect(said(conclusion.notes)).toMatch(/Not judged.*T50 \(seconds\) 3.5 has no limit/);
  });

  test('waits for each test that has a limit, which a second entry may give', () => {
    const job = testWith(placed('wsdot-2026'), { ...FLOWING, stabilityIndex: undefined });
    expect(said(job.conclusion.obstacles)).toMatch(/incomplete: visual stability index/);
    job.enter('fresh-test', { stabilityIndex: 0 }, { measuredAt: job.hour(4.2) });
    expect(said(job.conclusion.obstacles)).not.toMatch(/Fresh concrete/);
  });

  test('cannot give a slump in place of its flow', () => {
    const job = testWith(placed(), { slump: '9 in' });
    expect(said(job.conclusion.obstacles)).toMatch(/incomplete: slump flow/);
  });

  test('needs the slump flow that a J-ring flow is compared with', () => {
    expect(() => placed().enter('fresh-test', { jRingFlow: '22 in' })).toThrow(/compared with it/);
  });

  test('takes a mistyped penetration as a typing slip', () => {
    const job = placed('wsdot-2026');
    const mistyped = job.enter('fresh-test', { ...FLOWING, penetrationMm: 55 });
    job.confirmSlip(job.correct(mistyped, { penetrationMm: 5 }));
    expect(said(job.conclusion.notes)).toMatch(/slip/i);
  });
});

describe('a face mix and a back-up mix', () => {
  const FACE = { name: 'White face', unitWeight: '145 pcf', presetTime: '4 h' };
  const FACE_LOAD = { loadNumber: 2, faceMix: true, slump: '3 in', temperature: '70 F' };

  function addFaceMix(job: Job, changes = {}) {
    const face = { ...FACE, ranges: { slump: { min: '1 in', max: '4 in' } }, ...changes };
    job.correct(job.last('pour'), { faceMixId: job.plant.enter('engineer', 'mix', face).id });
    return job;
  }

  const placed = (face = {}, options = {}) =>
    work(addFaceMix(new Job(options), face), { until: 'fresh test' });

  function testFaceCylinders(job: Job) {
    const set = { ...CYLINDERS, letter: 'B', loadNumber: 2 };
    job.enter('cylinder-set', set, { measuredAt: job.hour(4.3) });
    breakPair(job, 'release', 5000);
    return job;
  }

  test('ship clean once each is tested', () => {
    const job = testFaceCylinders(testWith(placed(), GOOD_LOAD, FACE_LOAD));
    const breakBothSets = () => [1, 2].map(() => breakPair(job, 'design', 6700));
    work(job, { from: 'release', instead: { 'design break': breakBothSets } });
    expect(job.conclusion.outcome).toBe('clean');
    expect(mixesOf(job.file).map(({ name }) => name)).toEqual(['Mix 1', 'White face']);
    expect([1, 2].map((load) => mixOfLoad(job.file, load).name)).toEqual(['Mix 1', 'White face']);
  });

  test.each([
    [GOOD_LOAD, 'White face'],
    [FACE_LOAD, 'Mix 1'],
  ])('are not released on the test %j alone', (load, untested) => {
    const job = testWith(placed(), load);
    expect(said(job.conclusion.obstacles)).toContain(`No load of ${untested} that was placed`);
  });

  test('each judge their own loads, and relabeling a load sheds no failure', () => {
    const job = testWith(placed(), GOOD_LOAD, { ...GOOD_LOAD, loadNumber: 2, faceMix: true });
    expect(failedRules(job.last('fresh-test'))).toEqual(['concrete.slump']);
    job.correct(job.last('fresh-test'), { faceMix: false });
    job.enter('fresh-test', { ...FACE_LOAD, loadNumber: 3 });
    expect(job.nonconformances).toMatchObject([{ need: 'disposition' }]);
  });

  test('each need their own unit weight', () => {
    const ranges = { slump: { max: '4 in' }, unitWeight: { min: '140 pcf' } };
    const job = testWith(placed({ ranges }), GOOD_LOAD, FACE_LOAD);
    expect(said(job.conclusion.obstacles)).toMatch(/Load 2 is incomplete: unit weight/);
  });

  test('cannot both be one load', () => {
    const job = testWith(placed(), GOOD_LOAD, FACE_LOAD);
    job.enter('batch', { loadNumber: 2, ticket: '17' });
    expect(said(job.conclusion.obstacles)).toMatch(/Load 2 is recorded as both mixes/);
  });

  test('hold the cure to the one that is not protected against ettringite', () => {
    const hot = (hours) => Math.min(72 + Math.max(0, hours - 4) * 18, 165);
    const verdicts = [true, false].map((ettringiteProtected) => {
      const job = placed({ ettringiteProtected }, { mix: { ettringiteProtected: true } });
      job.plant.waitUntil(job.hour(21));
      job.enter('cure-log', cureLog(job, { Live: hot }));
      return failedRules(job.last('cure-verdict'));
    });
    expect(verdicts).toEqual([[], ['curing.peak']]);
  });

  test('keep the cure cool until the slower one has set', () => {
    const job = placed({ presetTime: '7 h' });
    job.plant.waitUntil(job.hour(21));
    job.enter('cure-log', cureLog(job, { Live: goodCure }));
    expect(failedRules(job.last('cure-verdict'))).toEqual(['curing.preset']);
  });

  test('must both be tested although the face mix is taken off the plan after casting', () => {
    const job = placed();
    job.correct(job.last('pour'), { faceMixId: undefined });
    testWith(job, GOOD_LOAD);
    expect(() => job.enter('release', {})).toThrow(/Fresh concrete/);
  });

  test('must both be tested although the face mix is put on the plan after casting', () => {
    const job = testWith(addFaceMix(workedUntil('fresh test')), GOOD_LOAD);
    expect(() => job.enter('release', {})).toThrow(/as revised/);
    job.enter('fresh-test', { ...FACE_LOAD, air: '5%' }, { measuredAt: job.hour(4.2) });
    testFaceCylinders(job);
    expect(() => job.enter('release', {})).not.toThrow();
  });

  test('are refused on a pour that has one mix', () => {
    expect(() => workedUntil('fresh test').enter('fresh-test', FACE_LOAD)).toThrow(/no face mix/);
  });
});
