import { marksWithin } from './on-rule';

test.each([
  [
    { lower: 1.266, upper: 3.266 },
    { lower: 1.3125, upper: 3.25 },
  ],
  [
    { lower: -0.3, upper: 0.1 + 0.2 + 0.2 },
    { lower: -0.25, upper: 0.5 },
  ],
  [{ upper: 1.1625 }, { upper: 1.125 }],
  [
    { lower: 1.01, upper: 1.05 },
    { lower: 1.01, upper: 1.05 },
  ],
])('no mark that is shown as allowed lies outside %j', (bounds, shown) => {
  expect(marksWithin(bounds)).toEqual(shown);
});
