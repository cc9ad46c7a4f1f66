import { yardLocationOf } from '.';
import { workedUntil } from '../../test/day';

test('a piece is where it was last put, until it ships, and no move shows on its certificate', () => {
  const job = workedUntil('shipping');
  const { pieceId, conclusion } = job;
  const move = job.enter('yard-move', { pieceId, location: 'Row 3' });
  job.correct(move, { location: 'Row 4' });
  // A tablet that was out of reach for days sends an earlier move.
  job.enter('yard-move', { pieceId, location: 'Rack B' }, { measuredAt: job.hour(30) });

  expect(yardLocationOf(job.file, pieceId)).toBe('Row 4');
  expect(job.conclusion).toEqual({ ...conclusion, asOf: job.plant.now });
  job.enter('shipment', { pieceId });
  expect(yardLocationOf(job.file, pieceId)).toBeUndefined();
});

test('a piece that has not been cast has no place in the yard', () => {
  const job = workedUntil('placing');
  expect(() => job.enter('yard-move', { pieceId: job.pieceId, location: 'Row 3' })).toThrow(
    /not been cast/,
  );
});
