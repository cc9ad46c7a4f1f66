import fc from 'fast-check';
import { cureChart, type CureInput, type CureReading, cureRecord, maturityOverTime } from '.';
import {
  at,
  cure,
  GOOD,
  input,
  logged,
  ms,
  PLACED,
  points,
  sensor,
  withReadings,
} from '../../test/cures';
import { refusedField, valueOf, verdictOn, warningsOf } from '../../test/judging';
import { LimitBook } from '../limits';
import { MINUTE_MS, quantity } from '../quantities';
import { builtInLimits } from '../specifications';
import { judge } from '../verdicts';
import { Series } from './readings';
import { follow, steepestHour } from './series';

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
  test('is over an hour, not between neighbors', () => {
    expect(
      steepestHour(
        Series.of(
          points([
            [0, 70],
            [2, 70],
            [2.1, 75],
            [4, 75],
          ]),
        ),
        'rise',
      )!.change,
    ).toBeCloseTo(5);
    expect(
      steepestHour(
        Series.of(
          points([
            [0, 70],
            [2, 130],
          ]),
        ),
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
      const series = Series.of(
        pairs.map(([step, f]): CureReading => [(minutes += step) * MINUTE_MS, f]),
      );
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
