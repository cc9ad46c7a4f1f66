import fc from 'fast-check';
import { DAY, work, type Plan, type StepName, type Work } from '../../test/day';
import { Job } from '../../test/job';
import { breakPair, checklist, cureLog, GOOD_LOAD, goodCure, strandReading } from '../../test/work';

type Trouble = [step: StepName, before: (job: Job, size: number) => unknown];

/** Each comes before its step's usual work. `size` runs from 0 to 1. */
const TROUBLES: Record<string, Trouble> = {
  'the piece is moved to another pour': [
    'sheet',
    (job) => {
      job.withdraw(job.last('line-place'));
      job.planPour();
    },
  ],
  'a passing reading is corrected': [
    'strands',
    (job, size) => {
      const first = job.enter('strand-reading', strandReading(job, 1, 4 * size));
      job.correct(first, strandReading(job, 1));
    },
  ],
  'a fault in the form is fixed': [
    'pre-pour',
    (job) => job.enter('pre-pour-checklist', checklist(job, 'pre-pour', [1])),
  ],
  'a load is adjusted': [
    'fresh test',
    (job, size) =>
      job.enter('fresh-test', {
        ...GOOD_LOAD,
        air: `${(2.9 * size).toFixed(1)}%`,
        outcome: 'adjusted',
      }),
  ],
  'a load is turned away': [
    'cylinders',
    (job) => job.enter('fresh-test', { loadNumber: 2, slump: '10 in', outcome: 'turned-away' }),
  ],
  'a release test is low': [
    'release break',
    (job, size) => breakPair(job, 'release', 3000 + 1400 * size, { measuredAt: job.hour(17) }),
  ],
  'a spare is dropped': [
    'cure',
    (job) => {
      const setId = job.last('cylinder-set').id;
      job.enter('cylinder-discard', { setId, cylinder: 12, reason: 'Dropped.' });
    },
  ],
  'a sensor comes out': [
    'cure',
    (job, size) => {
      const outAt = 6 + Math.round(8 * size);
      job.enter('sensors-pulled-out', { channel: 'Middle' }, { measuredAt: job.hour(4 + outAt) });
      const Middle = (hours) => (hours <= outAt ? goodCure(hours) : 40);
      job.enter('cure-log', cureLog(job, { Live: goodCure, Dead: goodCure, Middle }));
    },
  ],
  'a small spall is cosmetic': [
    'post-pour',
    (job) =>
      job.enter('defect', {
        ...{ pieceId: job.pieceId, type: 'spall', face: 'left', fromEnd: '20 ft' },
        ...{ length: '3 in', width: '2 in', depth: '1/4 in', cosmeticBecause: 'On the face' },
      }),
  ],
  'an early test is low': ['a week on', (job, size) => breakPair(job, 'spare', 5100 + 800 * size)],
  'the mix is revised for later pours': [
    'two weeks on',
    (job) => job.revise(job.mixId, { ranges: { slump: { min: '2 in', max: '4 in' } } }),
  ],
  'the mark is revised to a strength that it has': [
    'shipping',
    (job, size) =>
      job.revise(job.markId, { designStrength: `${5500 + Math.round(1000 * size)} psi` }),
  ],
};

/** The same work, written down at the time and entered some hours later. */
function fromPaper(step: StepName, usual: Work, hoursLate: number): Work {
  return (job) => {
    const late = Object.create(job);
    const measuredAt = job.hour(DAY[step][0]);
    late.enter = (kind, data, envelope) => job.enter(kind, data, { measuredAt, ...envelope });
    job.plant.wait(hoursLate);
    usual(late);
  };
}

test('an honest pour with any mix of routine troubles ends clean, with no nonconformance', () => {
  const property = fc.property(
    fc.subarray(Object.keys(TROUBLES)),
    fc.double({ min: 0.1, max: 1, noNaN: true }),
    fc.subarray<StepName>(['dimensions', 'design break']),
    (names, size, lateSteps) => {
      const instead: Plan = {};
      for (const step of lateSteps) instead[step] = fromPaper(step, DAY[step][1], 30);
      for (const [step, before] of names.map((name) => TROUBLES[name])) {
        const rest = instead[step] ?? DAY[step][1];
        instead[step] = (job) => [before(job, size), rest(job)];
      }
      const { conclusion, nonconformances } = work(new Job(), { instead });
      expect([conclusion.obstacles, conclusion.exceptions, nonconformances]).toEqual([[], [], []]);
    },
  );
  fc.assert(property, { numRuns: 60, seed: 1 });
});
