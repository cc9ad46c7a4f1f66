import { trueFractions } from './fractions';

test.each([
  ['31 1/4"', '31¼"'],
  ['−3/8"', '−⅜"'],
  ['2 11/32"', '2¹¹⁄₃₂"'],
  [`120'-6 1/2"`, `120'-6½"`],
  [`60'-0 19/32"`, `60'-0¹⁹⁄₃₂"`],
  ['18 °F/h', '18 °F/h'],
])('%s is set as %s', (quantity, set) => {
  expect(trueFractions(quantity)).toBe(set);
});
