import fc from 'fast-check';
import { judged, refusedField, valueOf, verdictOn, warningsOf } from '../../test/judging';
import { LimitBook, type SpecificationId } from '../limits';
import { builtInLimits } from '../specifications';
import {
  brokenWires,
  elongationSample,
  jackCalibration,
  jackCalibrationDueOn,
  strandReading,
  strandsToSample,
  strandTargetsOf,
  stressingSheet,
} from '.';

// k is 1,000 lb/in, so every figure below can be followed without a calculator.
const plan = {
  method: 'single',
  length: 5700,
  area: 0.2,
  modulus: 28.5e6,
  strength: 270_000,
  initialForce: 4000,
  finalForce: 40_000,
  strands: 20,
};
const allowances = { deadEndSeating: 0.125, liveEndSeating: 0.375, bedShortening: 0.5 };
const curve = [
  [5000, 45_000],
  [1000, 8000],
  [3000, 25_000],
];
const book = new LimitBook(builtInLimits());

const sheet = (changes = {}, specs?: SpecificationId[]) =>
  judged(stressingSheet, { ...plan, ...changes }, specs);
const reading = (measured: object, changes = {}, specs?: SpecificationId[]) =>
  judged(strandReading, { targets: strandTargetsOf(sheet(changes)), ...measured }, specs);

describe('the sheet', () => {
  test.each([
    ['single strands', allowances, 40_625, 36.775, 36.4],
    [
      'a gang',
      { ...allowances, method: 'gang', spliceSeating: 0.25, anchorRodStretch: 0.125 },
      40_375,
      37.375,
      37,
    ],
    [
      'cold strand, 25 °F below',
      { strandTemperature: 50, concreteTemperature: 75 },
      41_000,
      37,
      37,
    ],
    [
      'hot strand, 25 °F above',
      { strandTemperature: 100, concreteTemperature: 75 },
      39_000,
      35,
      35,
    ],
    ['strand only 24 °F below', { strandTemperature: 51, concreteTemperature: 75 }, 40_000, 36, 36],
    [
      'a self-stressing form',
      { bed: 'self-stressing', strandTemperature: 20, concreteTemperature: 75 },
      40_000,
      36,
      36,
    ],
    ['a strand pushed down', { pushDownLength: 2 }, 38_000, 34, 34],
  ])('corrects for %s', (_, changes, force, gross, net) => {
    const result = sheet(changes);
    expect(valueOf(result, 'jackForce')).toBeCloseTo(force);
    expect(valueOf(result, 'grossElongation')).toBeCloseTo(gross);
    expect(valueOf(result, 'netElongation')).toBeCloseTo(net);
  });

  test.each([
    [100, 50, 5],
    [50, 50, 2.5],
    [75, 25, 1.8],
    [30, 20, 0.6],
    [100, 10, 1],
    [65, 45, 2.9],
  ])(
    'agrees with PCI Bridge Design Manual Table 3.3.2.7.5-1: %d%% of the bed, %d °F',
    (share, difference, published) => {
      const result = sheet({
        concreteLength: 57 * share,
        strandTemperature: 30,
        concreteTemperature: 30 + difference,
      });
      expect(Math.abs(valueOf(result, 'thermalPercent')! - published)).toBeLessThanOrEqual(0.1);
    },
  );

  test('uses the average modulus when there is no certificate', () => {
    expect(valueOf(sheet({ modulus: undefined }), 'basicElongation')).toBeCloseTo(
      (36 * 28.5) / 28.6,
    );
  });

  test('says so when one temperature is missing', () => {
    expect(warningsOf(sheet({ strandTemperature: 20 }))).toMatch(/needs both/);
    expect(sheet({ strandTemperature: 20 }).verdict).toBe('incomplete');
  });

  test('gives the gauge pressure to pull to', () => {
    expect(valueOf(sheet({ calibration: curve }), 'jackPressure')).toBeCloseTo(4500);
  });

  test.each([
    [1999, 'fail'],
    [2000, 'pass'],
    [10_000, 'pass'],
    [10_001, 'fail'],
    [0, 'fail'],
  ])('an initial force of %d lb is a %s', (initialForce, verdict) =>
    expect(verdictOn(sheet({ initialForce }), 'stressing.initial-force')).toBe(verdict),
  );

  test('Nebraska also wants 4.5 to 9 kN', () => {
    expect(sheet({ initialForce: 2000 }, ['nebraska-1997']).verdict).toBe('pass');
    expect(verdictOn(sheet({}, ['nebraska-1997']), 'stressing.initial-tension')).toBe('fail');
  });

  test('the jack limit counts the push-down, and cannot pass without a tensile strength', () => {
    expect(sheet({ finalForce: 43_200, pushDownLength: 3 }).verdict).toBe('pass');
    expect(sheet({ finalForce: 43_300, pushDownLength: 3 }).verdict).toBe('fail');
    expect(sheet({ strength: undefined }).verdict).toBe('incomplete');
  });

  test.each([
    [{ initialForce: 40_000 }, 'initialForce'],
    [{ concreteLength: 6000 }, 'concreteLength'],
    [{ pushDownLength: 36 }, 'pushDownLength'],
    [{ area: undefined }, 'area'],
    [{ bedShortening: 1, strands: undefined }, 'strands'],
    [{ method: 'post-tension' }, 'expectedElongation'],
    [
      {
        calibration: [
          [1000, 8000],
          [2000, 7000],
        ],
      },
      'calibration',
    ],
    [{ modulus: 28_500 }, 'modulus'],
    [{ strength: 270_000_000 }, 'strength'],
  ])('refuses %j', (changes, field) => expect(refusedField(() => sheet(changes))).toBe(field));

  test('the tape limits pass, and the next mark beyond each fails', () => {
    const holds = fc.property(fc.integer({ min: 600, max: 7200 }), (length) => {
      const changes = { ...allowances, length };
      const [least, most] = ['tapeMin', 'tapeMax'].map((name) => valueOf(sheet(changes), name)!);
      const verdicts = [least! - 0.125, least, most, most! + 0.125].map((elongation) =>
        verdictOn(reading({ elongation }, changes), 'stressing.elongation'),
      );
      expect(verdicts).toEqual(['fail', 'pass', 'pass', 'fail']);
    });
    fc.assert(holds, { seed: 1, numRuns: 40 });
  });
});

describe('a reading', () => {
  test.each([
    ['exactly 5% high', { force: 42_000, elongation: 37.8 }, 'pass'],
    ['exactly 5 points apart', { force: 41_000, elongation: 35.1 }, 'pass'],
    ['3% high and 3% low', { force: 41_200, elongation: 34.92 }, 'fail'],
    ['no elongation', { force: 40_000 }, 'incomplete'],
    ['no elongation, outside the sample', { force: 40_000, forceOnly: true }, 'pass'],
    [
      'a short elongation, outside the sample',
      { force: 40_000, elongation: 30, forceOnly: true },
      'fail',
    ],
    [
      'a pressure on the curve',
      { gaugePressure: 4500, calibration: curve, elongation: 36 },
      'pass',
    ],
    [
      'a pressure above the curve',
      { gaugePressure: 5001, calibration: curve, elongation: 36 },
      'fail',
    ],
    ['a pressure with no curve', { gaugePressure: 4500, elongation: 36 }, 'incomplete'],
  ])('%s', (_, measured, verdict) => expect(reading(measured).verdict).toBe(verdict));

  test.each([
    [48_000, 'fail'],
    [42_000, 'incomplete'],
  ])('a pressure above a calibration that ends at %d lb is %s', (top, verdict) => {
    const calibration = [
      [1000, 8000],
      [5000, top],
    ];
    expect(reading({ gaugePressure: 5200, calibration }).verdict).toBe(verdict);
    expect(reading({ gaugePressure: 900, calibration }).verdict).toBe('incomplete');
  });

  test('warns when the gauge contradicts a force that was read directly', () => {
    const calibration = [
      [1000, 8000],
      [5000, 48_000],
    ];
    const withGauge = (gaugePressure) => reading({ force: 40_000, gaugePressure, calibration });
    expect(warningsOf(withGauge(3000))).toMatch(/gauge gives 28,000 lb/);
    expect(warningsOf(withGauge(4200))).toBe('');
  });

  test('can be within 5% and still past the jack limit once pushed down', () => {
    const result = reading({ force: 41_300 }, { finalForce: 43_000, pushDownLength: 2 });
    expect(verdictOn(result, 'stressing.force')).toBe('pass');
    expect(verdictOn(result, 'stressing.jack-limit')).toBe('fail');
  });

  test('post-tensioning allows 7, but Nebraska only 5 points of disagreement', () => {
    const tendon = { method: 'post-tension', expectedElongation: 10 };
    const measured = { force: 40_000, elongation: 10.7 };
    const inNebraska = reading(measured, tendon, ['nebraska-1997']);
    expect(reading(measured, tendon).verdict).toBe('pass');
    expect(verdictOn(inNebraska, 'stressing.elongation')).toBe('pass');
    expect(verdictOn(inNebraska, 'stressing.agreement')).toBe('fail');
  });
});

describe('broken wires', () => {
  test.each<[number, number[], SpecificationId, string]>([
    [50, [7], 'pci', 'pass'],
    [49, [7], 'pci', 'fail'],
    [14, [1], 'nebraska-1997', 'pass'],
    [15, [1, 1], 'pci', 'pass'],
    [15, [1, 1], 'nebraska-1997', 'fail'],
    [60, [2], 'nebraska-1997', 'fail'],
    [60, [], 'nebraska-1997', 'pass'],
  ])('%d strands with %j under %s', (strands, broken, spec, verdict) => {
    expect(
      judged(brokenWires, { groups: [{ strands, brokenWires: broken }] }, [spec]).verdict,
    ).toBe(verdict);
  });

  test('a wire of a larger strand is more of the steel', () => {
    const groups = [
      { strands: 4, area: 0.2, brokenWires: [1] },
      { strands: 4, area: 0.1, brokenWires: [] },
    ];
    expect(valueOf(judged(brokenWires, { groups }), 'brokenPercent')).toBeCloseTo(2.381);
  });

  test.each([[[8]], [[1, 1, 1]]])('refuses %j in two strands', (broken) => {
    const groups = [{ strands: 2, brokenWires: broken }];
    expect(refusedField(() => judged(brokenWires, { groups }))).toBe('brokenWires');
  });
});

describe("a jack's calibration", () => {
  test.each([
    [{ calibratedOn: '2023-06-15' }, 'pass'],
    [{ calibratedOn: '2023-06-14' }, 'fail'],
    [{ calibratedOn: '2024-01-10', repairedOn: '2024-01-11' }, 'fail'],
    [{ calibratedOn: '2024-01-10', repairedOn: '2024-01-10' }, 'pass'],
    [{ calibratedOn: '2024-01-10', repairedOn: '2024-06-16' }, 'pass'],
    [{ calibratedOn: '2024-01-10', calibratedTogether: false }, 'fail'],
    [{ calibratedOn: '2024-06-16' }, 'incomplete'],
    [{}, 'incomplete'],
  ])('%j, used on 15 June 2024', (jack, verdict) => {
    expect(judged(jackCalibration, { usedOn: '2024-06-15', ...jack }).verdict).toBe(verdict);
  });

  test('from a leap day is due at the end of February', () => {
    expect(jackCalibrationDueOn('2024-02-29', book)).toBe('2025-02-28');
  });
});

describe('the sample', () => {
  test.each([
    [22, [1, 5, 9, 22], 'pass'],
    [23, [1, 5, 9, 23], 'incomplete'],
    [22, [1, 5, 5, 22], 'incomplete'],
    [22, [1, 5, 9, 12], 'incomplete'],
    [1, [1], 'pass'],
  ])('of %d strands, %j', (strands, withElongation, verdict) => {
    expect(judged(elongationSample, { strands, withElongation }).verdict).toBe(verdict);
  });

  test('the suggested strands meet the rule with none to spare', () => {
    const isLeast = fc.property(fc.integer({ min: 1, max: 200 }), fc.nat(), (strands, pick) => {
      const picks = strandsToSample(strands, book);
      const fewer = picks.toSpliced(pick % picks.length, 1);
      expect(judged(elongationSample, { strands, withElongation: picks }).verdict).toBe('pass');
      expect(judged(elongationSample, { strands, withElongation: fewer }).verdict).toBe(
        'incomplete',
      );
    });
    fc.assert(isLeast, { seed: 1 });
  });
});
