import {
  asSaid,
  asShown,
  formatPhrase,
  formatValue,
  inUnit,
  parseQuantity,
  type Unit,
  type UnitSystem,
} from '.';

type Amounts = [measured?: number, lower?: number, upper?: number];

function banded(unit: Unit, amounts: Amounts) {
  const [measured, lower, upper] = amounts.map((each) =>
    each === undefined ? each : inUnit(each, unit),
  );
  return { measured, lower, upper };
}

function shown(unit: Unit, amounts: Amounts, system: UnitSystem = 'us') {
  const { measured, lower, upper } = asShown(banded(unit, amounts), system);
  return [measured, lower, upper].map((value) => value && formatValue(value, system));
}

const _ = undefined;

test.each<[string, Unit, Amounts, unknown[]]>([
  ["a girder's length", 'ft', [840, 839.3, 840.7], [`70'-0"`, `69'-11 5/16"`, `70'-0 11/16"`]],
  ['camber', 'in', [2.25, 1.266, 3.266], ['2 1/4"', '1 5/16"', '3 1/4"']],
  ['camber near nothing', 'in', [0.5, -0.046, 0.953], ['1/2"', '0"', '15/16"']],
  ['a limit on a 32nd', 'in', [_, _, 5 / 32], [_, _, '5/32"']],
  ["a crack's width", 'in', [0.01, _, 0.012], ['0.01"', _, '0.012"']],
  ['a band with no mark in it', 'in', [_, 1.01, 1.05], [_, '1.01"', '1.05"']],
  ['a pass beyond the last mark', 'in', [1.15, _, 1.1625], ['1.15"', _, '1.16"']],
  ['a strength just short', 'psi', [4499.7, 4500], ['4,499 psi', '4,500 psi', _]],
  ['a deviation just over', '%', [5.02, -5, 5], ['5.1%', '−5%', '5%']],
])('%s is shown with its limits rounded inward', (_name, unit, amounts, expected) => {
  expect(shown(unit, amounts)).toEqual(expected);
});

test('a metric tape reads whole millimeters', () => {
  expect(shown('in', [_, -0.25, 0.5], 'si')).toEqual([_, '−6 mm', '12 mm']);
});

test.each<[Unit, UnitSystem]>([
  ['ft', 'us'],
  ['in', 'us'],
  ['ft', 'si'],
  ['in', 'si'],
])(
  'in %s for %s, every limit that is shown passes, and every failure is shown beyond it',
  (unit, system) => {
    for (let step = 1; step < 400; step++) {
      const [lower, upper] = [24 + step * 0.0137, 31 + step * 0.0211];
      const [over = 0, min = 0, max = 0] = shown(unit, [upper + 0.001, lower, upper], system).map(
        (text) => parseQuantity(text!, unit).value,
      );
      expect(min).toBeGreaterThan(lower - 1e-6);
      expect(max).toBeLessThan(upper + 1e-6);
      expect(over).toBeGreaterThan(max);
    }
  },
);

test("a phrase's limit is rounded for whoever reads it", () => {
  const { lower = [] } = asSaid(banded('ft', [_, 839.3]));
  expect(formatPhrase(lower, { units: 'us', timeZone: 'UTC' })).toBe(`69'-11 5/16"`);
  expect(formatPhrase(lower, { units: 'si', timeZone: 'UTC' })).toBe('21.319 m');
});
