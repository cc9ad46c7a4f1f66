import { at, cure, GOOD, sensor } from '../../test/cures';
import { verdictOn, warningsOf } from '../../test/judging';
import type { SpecificationId } from '../limits';
import { quantity } from '../quantities';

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
