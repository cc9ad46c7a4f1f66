import { formatWaterRatio } from './water-ratio';

test.each([
  [0.338, undefined, '0.34'],
  [0.4, { max: 0.4 }, '0.40'],
  [0.397, { max: 0.4 }, '0.40'],
  [0.404, { max: 0.4 }, '0.404'],
  [0.4002, { max: 0.4 }, '0.4002'],
  [0.424, { max: 0.4 }, '0.42'],
  [0.298, { min: 0.3 }, '0.298'],
  [0.3752, { max: 0.376 }, '0.375'],
])('a water-cementitious ratio of %d in the range %j is written %s', (ratio, range, written) => {
  expect(formatWaterRatio(ratio, range)).toBe(written);
});
