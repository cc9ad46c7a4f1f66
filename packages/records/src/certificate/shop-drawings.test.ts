import { work, workedUntil } from '../../test/day';
import { Job } from '../../test/job';
import { drawingsOfMark, isMarkOfCut, markOfCut, otherStandardsOf } from '..';

const drawing = (revision: string, digit = revision.toLowerCase()) => ({
  file: digit.repeat(64),
  number: 'S-12',
  revision,
});
const [A, B] = [drawing('A'), drawing('B')];
const WITH_A = { mark: { shopDrawing: A } };
const drawingsOf = (job: Job) => drawingsOfMark(job.file, job.markId);
const notesOf = (job: Job) => job.conclusion.notes.map(({ detail }) => detail).join('\n');

test('until it is cast, a piece follows the latest drawing', () => {
  const job = new Job(WITH_A);
  job.revise(job.markId, { shopDrawing: B });
  expect(drawingsOf(job)).toEqual({ isCast: false, later: B });
  work(job);
  expect(drawingsOf(job)).toEqual({ isCast: true, castTo: B });
});

test('a drawing that is revised after casting is disclosed, and asks for no ruling', () => {
  const job = workedUntil('shipping', WITH_A);
  job.revise(job.markId, { shopDrawing: B });
  expect(drawingsOf(job)).toEqual({ isCast: true, castTo: A, later: B });
  expect(job.conclusion.outcome).toBe('clean');
  expect(otherStandardsOf(job.file, job.pieceId).revision).toBeUndefined();
  expect(notesOf(job)).toMatch(/Shop drawing: was S-12, revision A .*now S-12, revision B/);
});

test('another file under the same revision is disclosed too', () => {
  const job = workedUntil('shipping', WITH_A);
  job.revise(job.markId, { shopDrawing: drawing('A', 'c') });
  expect(notesOf(job)).toMatch(/revision A \(file a+\), now S-12, revision A \(file c+\)/);
});

test('a first drawing after casting is not what the piece was cast to, whatever is ruled', () => {
  const job = workedUntil('shipping');
  job.revise(job.markId, { shopDrawing: A, designStrength: '5000 psi' });
  const ruling = { pieceId: job.pieceId, applies: 'revision', reason: 'Letter 7.' };
  job.enter('ruling', ruling, { by: 'engineer' });
  expect(drawingsOf(job)).toEqual({ isCast: true, later: A });
});

test('nor is one that came between the placing and its late entry', () => {
  const job = new Job(WITH_A);
  const placedAt = job.hour(1);
  job.plant.waitUntil(job.hour(2));
  job.revise(job.markId, { shopDrawing: B });
  job.enter('placing', { alreadyDone: true }, { measuredAt: placedAt });
  expect(drawingsOf(job)).toEqual({ isCast: true, castTo: A, later: B });
});

test('a piece keeps its drawing when the mark loses it', () => {
  const job = workedUntil('shipping', WITH_A);
  job.revise(job.markId, { shopDrawing: undefined });
  expect(drawingsOf(job)).toEqual({ isCast: true, castTo: A });
});

test('a plank of a cutting list does not take the drawing, and may have its own', () => {
  const job = new Job(WITH_A);
  const design: any = job.plant.definition(job.markId).data;
  const cut: any = { name: 'G2', length: design.length };
  expect(markOfCut(design, cut)).not.toHaveProperty('shopDrawing');
  expect(isMarkOfCut({ ...design, shopDrawing: B }, design, cut)).toBe(true);
});
