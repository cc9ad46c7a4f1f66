import fc from 'fast-check';
import { formatStrandNumbers, MAX_STRANDS, parseStrandNumbers } from './strand-numbers';

it('reads back every set of strands that it writes', () => {
  const sets = fc.uniqueArray(fc.integer({ min: 1, max: MAX_STRANDS }), { minLength: 1 });
  const property = fc.property(sets, (numbers) => {
    expect(parseStrandNumbers(formatStrandNumbers(numbers))).toEqual(
      numbers.toSorted((a, b) => a - b),
    );
  });
  fc.assert(property, { seed: 1 });
});

it.each(['', '0', '5-2', '1,,2', '1-501', '1.5', 'all'])('reads no strands in "%s"', (typed) => {
  expect(parseStrandNumbers(typed)).toBeUndefined();
});
