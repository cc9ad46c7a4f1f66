import { averagesOfThree, fewTestsFactor, mixStatistics } from '.';
import { judged, valueOf, verdictOn } from '../../test/judging';

const statistics = (required: number, results: number[]) =>
  judged(mixStatistics, { required, results });

/** An odd number of tests whose mean is 9,000 psi and whose standard deviation is exactly `s`. */
function testsWith(count: number, s: number): number[] {
  return Array.from({ length: count }, (_, index) =>
    index === 0 ? 9000 : 9000 + s * (-1) ** index,
  );
}

// Cylinders and their published summaries, from BOxCrete (facebookresearch/SustainableConcrete, MIT).
test.each([
  ['M83', [2675, 3045, 3163], 2961, 255],
  ['M95', [6434, 5931, 5004], 5790, 725],
  ['M128', [4473, 4343, 4280], 4365, 98],
])('mix %s has its published mean and standard deviation', (_, results, mean, deviation) => {
  const result = statistics(1000, results);
  expect(valueOf(result, 'mean')).toBeCloseTo(mean, 0);
  expect(valueOf(result, 'standardDeviation')).toBeCloseTo(deviation, 0);
});

test.each([
  [5000, 31, 300, 5000 + 1.34 * 300],
  [5000, 31, 700, 4500 + 2.33 * 700],
  [8000, 31, 900, 7200 + 2.33 * 900],
  [8000, 15, 300, 8000 + 1.34 * 1.16 * 300],
])('f′c %d psi, %d tests and s %d psi need an average of %d', (required, count, s, expected) => {
  expect(valueOf(statistics(required, testsWith(count, s)), 'requiredAverage')).toBeCloseTo(
    expected,
  );
});

test('the factor for few tests is interpolated, and under 15 there is none', () => {
  expect([14, 20, 25, 30, 500].map(fewTestsFactor)).toEqual([undefined, 1.08, 1.03, 1, 1]);
  expect(fewTestsFactor(17)).toBeCloseTo(1.128);
  expect(valueOf(statistics(5000, testsWith(13, 300)), 'requiredAverage')).toBeUndefined();
});

test.each([
  [4000, 3500, 'pass'],
  [4000, 3490, 'fail'],
  [8000, 7200, 'pass'],
  [8000, 7190, 'fail'],
])('against %d psi, one test of %d is a %s', (required, result, verdict) =>
  expect(verdictOn(statistics(required, [result]), 'acceptance.single')).toBe(verdict),
);

test('every run of three counts, and the worst is named', () => {
  const results = [7000, 6100, 5900, 5990, 7000];
  expect(averagesOfThree(results)).toHaveLength(3);
  expect(statistics(6000, results).checks[0]).toMatchObject({
    verdict: 'fail',
    subject: 'Tests 2 to 4',
  });
  expect(statistics(6000, [6100, 5900, 6000]).verdict).toBe('pass');
});

test.each([[[]], [[7000]], [[7000, 7000]]])('%j is too few to accept', (results) => {
  expect(statistics(6000, results).verdict).toBe('incomplete');
});
