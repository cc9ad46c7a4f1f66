import { work, workedUntil } from '../../test/day';
import { Job } from '../../test/job';
import { holdsOn } from '../nonconformances';

const titles = (remarks) => remarks.map(({ title }) => title);

function moveToNewPour(job: Job, by) {
  job.withdraw(job.last('line-place'), by);
  job.planPour();
  return work(job, { until: 'shipping' });
}

test('a good day ends with a clean certificate, and no nonconformance', () => {
  const job = work(new Job());
  expect(job.conclusion).toMatchObject({ outcome: 'clean', obstacles: [], exceptions: [] });
  expect(job.nonconformances).toEqual([]);
});

test('a piece that is moved before it is cast is clean, and its former pour is a note', () => {
  const { outcome, notes } = moveToNewPour(workedUntil('placing'), 'technician').conclusion;
  expect(outcome).toBe('clean');
  expect(titles(notes)).toContain('Former pour');
});

test("an inspector's hold follows the piece to another pour", () => {
  const job = workedUntil('placing');
  job.enter('owner-hold', { pieceId: job.pieceId, reason: 'Wrong stirrups' }, { by: 'inspector' });
  moveToNewPour(job, 'technician');
  expect(titles(job.conclusion.obstacles)).toContain("The inspector's hold must be lifted");
});

test('a hold from one pour is lifted on the next', () => {
  const job = workedUntil('placing');
  const { pieceId } = job;
  const hold = job.enter('hold', { pieceId, reason: 'Drawing in question' });
  job.withdraw(job.last('line-place'));
  job.planPour();
  expect(holdsOn(job.file, pieceId)).toHaveLength(1);
  job.enter('hold-lifted', { pieceId, holdId: hold.id, reason: 'Answered' }, { by: 'engineer' });
  expect(work(job).conclusion.outcome).toBe('clean');
});

test('only an engineer can say that a piece with concrete was never cast', () => {
  const job = workedUntil('release');
  job.withdraw(job.last('placing'));
  expect(() => job.withdraw(job.last('line-place'))).toThrow(/engineer/);
  expect(() => job.correct(job.last('pour'), { cancelled: true })).toThrow(/engineer/);
  expect(() => job.revise(job.pieceId, { name: 'G1.9' }, 'technician')).toThrow(/engineer/);
});

test('a rejected piece is rejected on every later pour', () => {
  const job = workedUntil('fresh test');
  job.enter('fresh-test', { slump: '10 in' });
  job.decide('reject');
  job.withdraw(job.last('placing'), 'engineer');
  expect(moveToNewPour(job, 'engineer').conclusion.outcome).toBe('not-certified');
});

test("no other piece takes a cast piece's former number", () => {
  const job = workedUntil('release');
  job.revise(job.pieceId, { name: 'Scrap 1' });
  const twin = { markId: job.markId, name: 'g1.1' };
  expect(() => job.plant.enter('technician', 'piece', twin)).toThrow(/once had this number/);
  expect(job.conclusion.notes).toContainEqual({ title: 'Former number', detail: 'G1.1' });
});
