import fc from 'fast-check';
import { cureChart, cureRecord, maturityOverTime, type CureInput, type CureReading } from '.';
import { judged, refusedField, valueOf, verdictOn, warningsOf } from '../../test/judging';
import { LimitBook, type SpecificationId } from '../limits';
import { HOUR_MS, instantOf, MINUTE_MS, quantity } from '../quantities';
import { builtInLimits } from '../specifications';
import { judge } from '../verdicts';
import { follow, steepestHour } from './series';

const PLACED = Date.UTC(2026, 3, 1, 15);
const ms = (hours: number) => PLACED + hours * HOUR_MS;
const at = (hours: number) => instantOf(ms(hours));
const points = (corners: number[][]) => corners.map(([hours, f]): CureReading => [ms(hours!), f!]);

/** A reading every quarter of an hour, along straight lines through `[hours, °F]` corners. */
function logged(corners: number[][]): CureReading[] {
  const [from, to] = [corners[0]![0]!, corners.at(-1)![0]!];
  const temperatureAt = follow(points(corners));
  const times = Array.from({ length: (to - from) * 4 + 1 }, (_, index) => ms(from + index / 4));
  return times.map((time) => [time, temperatureAt(time)]);
}

const GOOD = [
  [0, 70],
  [4, 82],
  [7, 142],
  [12, 142],
];
const sensor = (corners: number[][], more = {}) => ({
  name: 'Live end',
  readings: logged(corners),
  ...more,
});
const input = (corners: number[][], changes = {}) => ({
  placedAt: at(0),
  initialSetAt: at(4),
  releasedAt: at(12),
  channels: [sensor(corners)],
  ...changes,
});
const cure = (corners: number[][], changes = {}, specs?: SpecificationId[]) =>
  judged(cureRecord, input(corners, changes), specs);
const withReadings = (readings: CureReading[], changes = {}) =>
  cure(GOOD, { channels: [{ name: 'Live end', readings }], ...changes });

describe('limits', () => {
  test.each<[SpecificationId[], boolean, number]>([
    [['pci'], false, 158],
    [['pci'], true, 170],
    [['pci-1997'], false, 190],
    [['pci', 'aashto-1997'], true, 160],
    [['pci-1997', 'wsdot-1997'], true, 175],
    [['pci-1997', 'nebraska-1997'], false, 176],
  ])('the peak under %j (protected: %s) is %d °F', (specs, ettringiteProtected, peak) => {
    const verdict = (f: number) =>
      verdictOn(
        cure(
          [
            [0, 70],
            [12, f],
          ],
          { ettringiteProtected },
          specs,
        ),
        'curing.peak',
      );
    expect([verdict(peak), verdict(peak + 0.1)]).toEqual(['pass', 'fail']);
  });

  test.each<[SpecificationId[], number]>([
    [['pci'], 36],
    [['pci-1997'], 80],
    [['pci-1997', 'aashto-1997'], 40],
    [['pci-1997', 'wsdot-2026'], 25],
    [['pci-1997', 'nebraska-1997'], 54],
  ])('the rise under %j is %d °F an hour', (specs, rise) => {
    const verdict = (f: number) =>
      verdictOn(
        cure(
          [
            [0, 70],
            [5, 70],
            [6, 70 + f],
            [12, 70 + f],
          ],
          {},
          specs,
        ),
        'curing.rise',
      );
    expect([verdict(rise), verdict(rise + 0.1)]).toEqual(['pass', 'fail']);
  });

  test.each([
    [
      '102 °F after 2 h and before set',
      [
        [0, 80],
        [4, 102],
        [12, 140],
      ],
      4,
      'pass',
    ],
    [
      '102 °F within 2 h, after set',
      [
        [0, 80],
        [2, 102],
        [12, 140],
      ],
      1,
      'fail',
    ],
    [
      '105 °F after 2 h and before set',
      [
        [0, 80],
        [4, 105],
        [12, 140],
      ],
      4,
      'fail',
    ],
  ])('each preset limit has its own window: %s', (_, corners, set, verdict) => {
    expect(
      verdictOn(cure(corners, { initialSetAt: at(set) }, ['wsdot-2026']), 'curing.preset'),
    ).toBe(verdict);
  });

  test("initial set is the pour's, else the mix's, and may fall between readings", () => {
    const preset = (changes: object) =>
      verdictOn(cure(GOOD, { initialSetAt: undefined, ...changes }), 'curing.preset');
    expect(preset({})).toBe('incomplete');
    expect(preset({ presetTime: 5.1 })).toBe('pass');
    expect(preset({ presetTime: 5.15 })).toBe('fail');
    expect(preset({ presetTime: 6, initialSetAt: at(4) })).toBe('pass');
  });

  test.each([
    [
      '55 °F at placing',
      [
        [0, 55],
        [2, 60],
        [12, 120],
      ],
      {},
      'pass',
    ],
    [
      '48 °F at placing',
      [
        [0, 48],
        [2, 60],
        [12, 120],
      ],
      {},
      'fail',
    ],
    [
      '59 °F at 2 h',
      [
        [0, 55],
        [2, 59],
        [12, 120],
      ],
      {},
      'fail',
    ],
    [
      '55 °F with no heat',
      [
        [0, 55],
        [12, 55],
      ],
      { heatCure: false },
      'pass',
    ],
    [
      'cold after release strength',
      [
        [0, 70],
        [9, 70],
        [12, 40],
      ],
      { releaseStrengthAt: at(9) },
      'pass',
    ],
    [
      'cold before release',
      [
        [0, 70],
        [9, 70],
        [12, 40],
      ],
      {},
      'fail',
    ],
  ])('the minimum under PCI and WSDOT: %s', (_, corners, changes, verdict) => {
    expect(verdictOn(cure(corners, changes, ['wsdot-1997']), 'curing.minimum')).toBe(verdict);
  });

  test.each([
    ['30 °F/h above 100 °F', [[13, 112]], 'fail'],
    [
      '40 °F/h below 100 °F',
      [
        [14, 100],
        [15, 60],
      ],
      'pass',
    ],
    [
      '55 °F/h below 100 °F',
      [
        [14, 100],
        [15, 45],
      ],
      'fail',
    ],
  ])('cooling under PCI and WSDOT: %s', (_, after, verdict) => {
    const result = cure([...GOOD, ...after], { pulledOutAt: at(15) }, ['wsdot-2026']);
    expect(verdictOn(result, 'curing.cooling')).toBe(verdict);
  });

  test('a record that ends hot warns, where cooling is limited', () => {
    expect(warningsOf(cure(GOOD))).toMatch(/ends at 142 °F/);
    expect(warningsOf(cure(GOOD, {}, ['pci-1997']))).toBe('');
    expect(warningsOf(cure([...GOOD, [15, 95]], { pulledOutAt: at(15) }))).toBe('');
  });
});

describe('Nebraska', () => {
  const inNebraska = (other: number[][], changes = {}) =>
    cure(GOOD, { channels: [sensor(GOOD), sensor(other, { name: 'Dead end' })], ...changes }, [
      'nebraska-1997',
    ]);

  test('passes two sensors exactly 15 °C apart', () => {
    expect(
      inNebraska([
        [0, 70],
        [4, 82],
        [7, 115],
        [12, 115],
      ]).verdict,
    ).toBe('pass');
  });

  test.each([
    [
      'curing.spread',
      [
        [0, 70],
        [4, 82],
        [7, 114],
        [12, 142],
      ],
      {},
      'fail',
    ],
    [
      'curing.preset',
      [
        [0, 70],
        [4, 87],
        [12, 142],
      ],
      {},
      'fail',
    ],
    [
      'curing.preset',
      [
        [0, 49],
        [4, 82],
        [12, 142],
      ],
      {},
      'fail',
    ],
    [
      'curing.release-temperature',
      [
        [0, 70],
        [8, 142],
        [12, 103],
      ],
      {},
      'fail',
    ],
    [
      'curing.release-temperature',
      [
        [0, 70],
        [8, 142],
      ],
      {},
      'incomplete',
    ],
    [
      'curing.release-temperature',
      [
        [0, 70],
        [12, 70],
      ],
      { heatCure: false },
      undefined,
    ],
    ['curing.sensor-count', GOOD, { bedLength: quantity(70, 'm') }, 'pass'],
    ['curing.sensor-count', GOOD, { bedLength: quantity(71, 'm') }, 'incomplete'],
  ])('%s with %j and %j', (rule, other, changes, verdict) => {
    expect(verdictOn(inNebraska(other, changes), rule)).toBe(verdict);
  });

  test('one sensor is not enough', () => {
    expect(cure(GOOD, {}, ['nebraska-1997']).verdict).toBe('incomplete');
  });
});

describe('the record', () => {
  test('air, and readings from before placing or after release, are not judged', () => {
    const steam = sensor(
      [
        [0, 70],
        [12, 210],
      ],
      { placement: 'air' },
    );
    const inAndOut = sensor([[-2, 20], [-0.25, 20], ...GOOD, [12.25, 20]]);
    expect(cure(GOOD, { channels: [inAndOut, steam] }).verdict).toBe('pass');
    expect(cure(GOOD, { channels: [steam] }).verdict).toBe('incomplete');
  });

  test('a sensor fault is set aside and reported, but 150 °C is believed', () => {
    const withSpike = (f: number) => withReadings([...logged(GOOD), [ms(8.1), f]]);
    expect(withSpike(-888).verdict).toBe('pass');
    expect(warningsOf(withSpike(303))).toMatch(/1 reading set aside/);
    expect(withSpike(302).verdict).toBe('fail');
  });

  test.each([
    ['of exactly an hour', 8, 9, 'pass'],
    ['in the middle', 8, 9.25, 'incomplete'],
    ['at the start', -1, 1.25, 'incomplete'],
    ['at the end', 10.75, 13, 'incomplete'],
    ['of the whole cure', -1, 13, 'incomplete'],
  ])('a gap %s', (_, from, to, verdict) => {
    expect(
      withReadings(logged(GOOD).filter(([time]) => time <= ms(from) || time >= ms(to))).verdict,
    ).toBe(verdict);
  });

  test('a sensor pulled out early leaves a gap', () => {
    expect(cure(GOOD, { channels: [sensor(GOOD, { pulledOutAt: at(10) })] }).verdict).toBe(
      'incomplete',
    );
  });

  test('a running cure can fail, and cannot pass', () => {
    expect(cure(GOOD, { releasedAt: undefined }).verdict).toBe('incomplete');
    expect(
      cure(
        [
          [0, 70],
          [1, 120],
        ],
        { releasedAt: undefined },
      ).verdict,
    ).toBe('fail');
  });

  test('of two readings at one time, neither is hidden', () => {
    const result = withReadings([[ms(8), 165], ...logged(GOOD)]);
    expect(verdictOn(result, 'curing.peak')).toBe('fail');
    expect(warningsOf(result)).toMatch(/same time/);
  });

  test('order and repeats change nothing', () => {
    const readings = logged(GOOD);
    const twice = [...readings, ...readings];
    const { checks, values, warnings } = withReadings(readings);
    const isSame = fc.property(
      fc.shuffledSubarray(twice, { minLength: twice.length }),
      (shuffled) => {
        expect(withReadings(shuffled)).toMatchObject({ checks, values, warnings });
      },
    );
    fc.assert(isSame, { seed: 1, numRuns: 20 });
  });

  test.each(['releasedAt', 'pulledOutAt', 'initialSetAt', 'releaseStrengthAt'])(
    '%s cannot precede placing',
    (field) => {
      expect(refusedField(() => cure(GOOD, { [field]: at(-1) }))).toBe(field);
    },
  );

  test('a very long record is judged', () => {
    const readings = Array.from({ length: 216_001 }, (_, index): CureReading => [
      PLACED + index * 200,
      70 + index / 3600,
    ]);
    const long = input(GOOD, { channels: [{ name: 'Live end', readings }] }) as CureInput;
    expect(valueOf(judge(cureRecord, long, builtInLimits()), 'maxRise')).toBeCloseTo(5);
  });
});

describe('a rate', () => {
  test('is over an hour, not between neighbours', () => {
    expect(
      steepestHour(
        points([
          [0, 70],
          [2, 70],
          [2.1, 75],
          [4, 75],
        ]),
        'rise',
      )!.change,
    ).toBeCloseTo(5);
    expect(
      steepestHour(
        points([
          [0, 70],
          [2, 130],
        ]),
        'rise',
      )!.change,
    ).toBeCloseTo(30);
  });

  test('is what trying every minute finds', () => {
    const steps = fc.array(
      fc.tuple(fc.integer({ min: 1, max: 90 }), fc.integer({ min: 40, max: 180 })),
      { minLength: 2 },
    );
    const agrees = fc.property(steps, (pairs) => {
      let minutes = 0;
      const series = pairs.map(([step, f]): CureReading => [(minutes += step) * MINUTE_MS, f]);
      const valueAt = (minute: number) => follow(series)(minute * MINUTE_MS);
      const changes = Array.from(
        { length: minutes + 62 },
        (_, end) => valueAt(end) - valueAt(end - 60),
      );
      expect(steepestHour(series, 'rise')!.change).toBeCloseTo(Math.max(...changes));
      expect(steepestHour(series, 'fall')!.change).toBeCloseTo(-Math.min(...changes));
    });
    fc.assert(agrees, { seed: 1 });
  });
});

describe('maturity', () => {
  test('agrees with ASTM C1074-11 Table X2.1 at 12 hours', () => {
    const halfHourly = [
      10, 8, 7, 6, 5, 5, 6, 7, 8, 10, 13, 15, 18, 21, 23, 24, 25, 26, 26, 27, 27, 27, 28, 28, 29,
    ];
    const readings = points(
      halfHourly.map((celsius, index) => [index / 2, quantity(celsius, 'C')]),
    );
    const result = withReadings(readings, { maturity: { datum: quantity(2.5, 'C'), q: 4700 } });
    expect(Math.abs(valueOf(result, 'temperatureTimeFactor')! - 175)).toBeLessThan(0.6);
    expect(valueOf(result, 'equivalentAge')).toBeCloseTo(11.3, 1);
  });

  test('the coolest sensor governs', () => {
    const result = cure(GOOD, {
      channels: [
        sensor(GOOD),
        sensor([
          [0, 68],
          [12, 68],
        ]),
      ],
    });
    expect(valueOf(result, 'temperatureTimeFactor')).toBeCloseTo(240);
    expect(valueOf(result, 'equivalentAge')).toBeCloseTo(12);
  });

  test('is not lost below the datum', () => {
    const maturity = maturityOverTime(
      points([
        [0, 50],
        [1, 50],
        [2, 14],
        [3, 14],
      ]),
    );
    expect(maturity.map((point) => point.temperatureTimeFactor)).toEqual([0, 18, 18, 18]);
  });
});

test('the chart has each limit over its own time, and where the worst fell', () => {
  const readings = logged([
    [0, 70],
    [4, 80],
    [5, 104],
    [9, 150],
    [12, 140],
  ]).filter(([time]) => time <= ms(10));
  const given = input(GOOD, { channels: [{ name: 'Live end', readings }] }) as CureInput;
  const { lines, sensors } = cureChart(given, new LimitBook(builtInLimits(['wsdot-2026'])));
  expect(lines.map((line) => [line.side, line.temperature, line.from, line.to])).toEqual([
    ['upper', 158, ms(0), ms(12)],
    ['upper', 104, ms(0), ms(4)],
    ['upper', 100, ms(0), ms(2)],
    ['lower', 50, ms(0), ms(12)],
    ['lower', 60, ms(2), ms(12)],
  ]);
  expect(sensors[0]).toMatchObject({
    peak: [ms(9), 150],
    steepestRise: { from: ms(4), to: ms(5), change: 24 },
    gaps: [{ from: ms(10), to: ms(12) }],
  });
});
