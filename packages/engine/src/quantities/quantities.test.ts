import fc from 'fast-check';
import {
  atMost,
  baseOf,
  convert,
  formatPhrase,
  formatTape,
  formatValue,
  instantAt,
  inUnit,
  isMetricUnit,
  parseQuantity,
  quantity,
  readTable,
  roundTo,
  say,
  type Unit,
  unitFor,
  UNITS,
  UnreadableQuantity,
  wallClockOf,
  withUnit,
} from '.';

const seeded = { seed: 1 };
const units = Object.keys(UNITS) as Unit[];

describe('units', () => {
  test.each<[number, Unit, number, Unit]>([
    [1, 'kip', 4.448222, 'kN'],
    [1, 'MPa', 145.037738, 'psi'],
    [80, 'C', 176, 'F'],
    [15, 'dC', 27, 'dF'],
    [150, 'pcf', 2402.769506, 'kg/m3'],
    [1, 'yd3', 0.764555, 'm3'],
    [1, 'kip-ft', 1.355818, 'kN-m'],
    [1, 'klf', 14.593903, 'kN/m'],
    [1000, 'kg/m', 9.80665, 'kN/m'],
    [1000, 'kg/m3', 9.80665, 'kN/m3'],
    [1, 'm2', 10_000, 'cm2'],
    [1, 'in2', 6.4516, 'cm2'],
    [1, 'in4', 41.623143, 'cm4'],
    [1e12, 'mm4', 1, 'm4'],
  ])('%d %s is %d %s', (value, unit, expected, to) => {
    expect(convert({ value, unit }, to).value).toBeCloseTo(expected, 5);
  });

  test('every conversion comes back to where it began', () => {
    const amounts = fc.double({ min: -1e6, max: 1e6, noNaN: true });
    const returns = fc.property(fc.constantFrom(...units), amounts, (unit, amount) => {
      expect(baseOf(inUnit(amount, unit))).toBeCloseTo(amount, 6);
    });
    fc.assert(returns, seeded);
  });

  test('each system shows a unit of the same dimension', () => {
    for (const unit of units) {
      expect(UNITS[unitFor(unit, 'si')].dimension).toBe(UNITS[unit].dimension);
      expect(isMetricUnit(unitFor(unit, 'us'))).toBe(false);
    }
  });
});

describe('parseQuantity', () => {
  test.each<[string, Unit, number]>([
    ['31-1/4 in', 'in', 31.25],
    ['3⅞"', 'in', 3.875],
    [`120'-6 1/2"`, 'in', 1446.5],
    [`-1' 6"`, 'in', -18],
    ['25,4 mm', 'in', 1],
    ['31,500 lbs', 'lb', 31_500],
    ['31 k', 'lb', 31_000],
    ['0.153 in²', 'in2', 0.153],
    ['−10 °C', 'F', 14],
    ['28.6e6 psi', 'ksi', 28_600_000],
    ['4.162314256E+05 mm⁴', 'in4', 1],
    ['12 kip in', 'kip-ft', 12_000],
    ['31¹⁄₁₆ in', 'in', 31.0625],
  ])('reads %s', (typed, like, expected) => {
    expect(parseQuantity(typed, like).value).toBeCloseTo(expected, 9);
  });

  test.each([
    '',
    '31',
    '31 lb',
    '311/4 in',
    '1/0 in',
    `5' 14"`,
    '1e3 in',
    '1.2.3 in',
    '3² in',
    `10' -`,
  ])('refuses "%s" as a length', (typed) =>
    expect(() => parseQuantity(typed, 'in')).toThrow(UnreadableQuantity),
  );

  test.each(['1e999 psi', '1e2.5 psi', '10³ psi', '1/2e3 psi'])(
    'refuses "%s" as a stress',
    (typed) => expect(() => parseQuantity(typed, 'psi')).toThrow(UnreadableQuantity),
  );

  test('reads back every length that a tape shows', () => {
    const sixteenths = fc.integer({ min: -100_000, max: 100_000 });
    const readsBack = fc.property(sixteenths, fc.boolean(), (marks, feet) => {
      expect(parseQuantity(formatTape(marks / 16, { feet }), 'in').value).toBe(marks / 16);
    });
    fc.assert(readsBack, seeded);
  });

  test('gives a finite number or a refusal for any text', () => {
    const texts = fc.string({ unit: fc.constantFrom(...`0123 .,/-'"inft½`) });
    const isSafe = fc.property(texts, (typed) => {
      try {
        return Number.isFinite(parseQuantity(typed, 'in', 'in').value);
      } catch (error) {
        return error instanceof UnreadableQuantity;
      }
    });
    fc.assert(isSafe, { ...seeded, numRuns: 1000 });
  });

  test("a form's unit is added only to a bare number", () => {
    expect([withUnit('31 1/4', 'in'), withUnit('800 mm', 'in')]).toEqual(['31 1/4 in', '800 mm']);
  });
});

describe('comparing and rounding', () => {
  test('floating-point noise is not a difference, but a real hair is', () => {
    expect(atMost(0.1 + 0.2, 0.3)).toBe(true);
    expect(atMost(0.300001, 0.3)).toBe(false);
    expect(atMost(NaN, 1)).toBe(false);
  });

  test('noise does not move a rounding', () => {
    expect(roundTo(0.1 + 0.2, 0.1, 'up')).toBe(0.3);
    expect(roundTo(39.95, 0.1)).toBe(40);
    expect(roundTo(4995, 10)).toBe(5000);
  });

  test('a table is read between its rows and never beyond', () => {
    const table = [
      [1, 10],
      [3, 20],
    ] as const;
    const read = [0.9, 1, 2, 3, 3.1].map((x) => readTable(table, x));
    expect(read).toEqual([undefined, 10, 15, 20, undefined]);
  });
});

describe('showing', () => {
  test('a length between tape marks stays decimal', () => {
    expect(formatValue(inUnit(31.25, 'in'), 'us')).toBe('31 1/4"');
    expect(formatValue(inUnit(31.251, 'in'), 'us')).toBe('31.251"');
  });

  test.each([
    [720.75, `60'-0 3/4"`],
    [720.76, `60'-0 25/32"`],
    [839.3, `69'-11 9/32"`],
    [731.9999, `61'-0"`],
    [7.51, '7 17/32"'],
  ])('%d in is shown in feet as %s, and read back', (inches, shown) => {
    expect(formatValue(inUnit(inches, 'ft'), 'us')).toBe(shown);
    expect(Math.abs(parseQuantity(shown, 'ft').value - inches)).toBeLessThan(1 / 32);
  });

  test.each([
    [31.274, 'in', '31.27"'],
    [0.012, 'in', '0.012"'],
    [202.614, 'ksi', '202.6 ksi'],
    [559.512, 'in2', '559.5 in²'],
    [31.25, 'kip', '31.25 kip'],
    [-1.274, '%', '−1.3%'],
  ] as const)('%d %s has the digits that it deserves', (value, unit, shown) => {
    expect(formatValue({ value, unit }, 'us')).toBe(shown);
  });

  test("a phrase takes the reader's units and zone", () => {
    const phrase = say`${inUnit(quantity(80, 'C'), 'F')} at ${{ at: '2026-03-08T01:05:00.000Z' }}`;
    const display = { units: 'si', timeZone: 'America/Chicago' } as const;
    expect(formatPhrase(phrase, display)).toBe('80 °C at Mar 7, 2026, 7:05 PM');
  });
});

describe('wall clocks', () => {
  test('what is remembered of one minute and zone is never given for another', () => {
    const zones = ['America/St_Johns', 'Asia/Kathmandu', 'America/Los_Angeles'];
    const second = fc.integer({ min: 0, max: 900 });
    fc.assert(
      fc.property(second, fc.constantFrom(...zones), (seconds, timeZone) => {
        const date = new Date(Date.parse('2026-11-01T08:55:00Z') + seconds * 1000);
        const shown = date.toLocaleString('sv-SE', { timeZone }).slice(0, 16).replace(' ', 'T');
        expect(wallClockOf(date.toISOString(), timeZone)).toBe(shown);
      }),
      { seed: 60, numRuns: 300 },
    );
  });

  const zone = 'America/Los_Angeles';

  test('a repeated hour is taken the first time', () => {
    expect(instantAt('2026-11-01T01:30', zone)).toBe('2026-11-01T08:30:00.000Z');
    expect(wallClockOf('2026-11-01T09:30:00.000Z', zone)).toBe('2026-11-01T01:30');
  });

  test('seconds are kept', () => {
    expect(instantAt('2026-03-08T12:05:20', zone)).toBe('2026-03-08T19:05:20.000Z');
  });
});
