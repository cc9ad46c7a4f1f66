import { addHours } from '@castbook/engine';
import { entriesForPour, failureOf, showsBadGrading, timeInDoubt } from '.';
import { Job } from '../../test/job';
import { COARSE_SAND, GOOD_SAND, sieved } from '../../test/steps/gradings';

/** A pour that was placed a day ago, and its stockpile's tests by their hours from the placing. */
function placedWithSand() {
  const job = new Job();
  const { plant } = job;
  const stockpileId = plant.enter('engineer', 'stockpile', { name: 'Sand', grading: 'fine' }).id;
  const placed = job.enter('placing', { alreadyDone: true }).measuredAt;
  plant.wait(24);
  const sieve = (grams, hours, envelope = {}) =>
    plant.enter('technician', 'sieve-analysis', sieved(stockpileId, grams), {
      measuredAt: addHours(placed, hours),
      ...envelope,
    });
  const kindsWritten = (failure, ...others) => {
    const data = { number: 7, stockpileId, failures: [failureOf(failure)] };
    const nonconformance = plant.definition(
      plant.enter('technician', 'material-nonconformance', data).id,
    );
    const history = {
      stockpileId,
      analyses: [failure, ...others],
      nonconformances: [{ nonconformance }],
    };
    const entries = entriesForPour(job.file, history);
    entries.forEach(({ kind, data }) => job.enter(kind, data));
    expect(entriesForPour(job.file, history)).toEqual([]);
    return entries.map(({ kind }) => kind);
  };
  return { job, sieve, kindsWritten };
}

test('a pour is named if no good test lies between it and the failing one', () => {
  const { job, sieve, kindsWritten } = placedWithSand();
  expect(kindsWritten(sieve(COARSE_SAND, 10), sieve(GOOD_SAND, -5))).toEqual([
    'aggregate-use',
    'material-notice',
  ]);
  expect(job.conclusion.obstacles[0].title).toBe('NC-0007 decided');
});

test.each([
  ['after it', 10, 5],
  ['before it', -10, -5],
])('a good test %s clears a pour of a failure beyond that test', (_when, failedAt, passedAt) => {
  const { sieve, kindsWritten } = placedWithSand();
  expect(kindsWritten(sieve(COARSE_SAND, failedAt), sieve(GOOD_SAND, passedAt))).toEqual([
    'aggregate-use',
  ]);
});

test('a failed test that is corrected to pass clears nothing', () => {
  const { sieve } = placedWithSand();
  const failed = sieve(COARSE_SAND, 1);
  const corrected = sieve(GOOD_SAND, 2, { corrects: { recordId: failed.id, reason: 'Misread' } });
  expect(corrected.body.judgement.verdict).toBe('pass');
  expect(timeInDoubt([failureOf(failed)], [corrected])).toEqual({});
});

test('a test that only fails to add up says nothing of the sand', () => {
  const { sieve } = placedWithSand();
  const spilled = (grams) => sieve(grams.with(-1, 5), 1);
  expect(spilled(GOOD_SAND).body.judgement.verdict).toBe('fail');
  expect([GOOD_SAND, COARSE_SAND].map(spilled).map(showsBadGrading)).toEqual([false, true]);
});
