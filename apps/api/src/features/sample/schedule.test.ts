import { addHours } from '@castbook/engine';
import fc from 'fast-check';
import { inFeetAndInches, onTape } from './scatter';
import { schedule } from './schedule';

const START = '2026-01-01T00:00:00.000Z';
const SET_UP_HOURS = 5;

test('at any hour of a year, no bed is booked twice and each story keeps its pieces', () => {
  const piecesOf = (now: string) =>
    schedule(now)
      .sort((a, b) => a.seed - b.seed)
      .map(({ pieces }) => pieces);
  const usual = piecesOf(START);

  const check = (hour: number) => {
    const now = addHours(START, hour);
    const freeAt = new Map<string, string>();
    for (const { bed, placedAt, releasedAt } of schedule(now)) {
      expect(addHours(placedAt, -SET_UP_HOURS) > (freeAt.get(bed) ?? '')).toBe(true);
      freeAt.set(bed, releasedAt);
    }
    expect(piecesOf(now)).toEqual(usual);
  };
  fc.assert(fc.property(fc.integer({ min: 0, max: 365 * 24 }), check), { seed: 1, numRuns: 60 });
});

test('lengths are written as a tape reads', () => {
  expect([0.01, 0.5, 2.37, -1.99].map((inches) => onTape(inches))).toEqual([
    '0 in',
    '1/2 in',
    '2 3/8 in',
    '-2 in',
  ]);
  expect([1439.86, 1439.99].map(inFeetAndInches)).toEqual(['119 ft 11 7/8 in', '120 ft 0 in']);
});
