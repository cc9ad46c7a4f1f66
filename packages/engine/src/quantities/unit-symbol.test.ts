import { withUnitSymbol } from '.';

test.each([
  ['4 yd3', '4 yd³'],
  ['4.125YD3', '4.125 yd³'],
  ['6 CY', '6 yd³'],
  ['3 m3', '3 m³'],
  ['4', '4'],
  ['2 buckets', '2 buckets'],
])('a volume that was sent as %s is shown as %s', (sent, shown) => {
  expect(withUnitSymbol(sent, 'yd3')).toBe(shown);
});
