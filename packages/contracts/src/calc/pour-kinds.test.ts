import { POUR_CALC_KINDS } from './pour-kinds';
import { runCalc } from './run-calc';

const calc = (name: string, input: object): any =>
  runCalc(
    POUR_CALC_KINDS.find((kind) => kind.name === name)!,
    input,
  );
const rulesOf = (result: any) => new Set(result.checks.map((each: any) => each.rule));

describe('stressing', () => {
  const strand = {
    method: 'single',
    length: '475 ft',
    area: '0.2 in2',
    modulus: '28500 ksi',
    strength: '270 ksi',
    initialForce: '4 kip',
    finalForce: '40 kip',
    strands: 12,
    calibration: [
      ['1000 psi', '8 kip'],
      ['5000 psi', '48 kip'],
    ],
    measured: { gaugePressure: '4200 psi', elongation: '36 1/4 in' },
  };

  test('judges only the rules that its input speaks to', () => {
    const result = calc('stressing', strand);
    expect(result.verdict).toBe('pass');
    expect(result.values.forceDeviation.value).toBeCloseTo(0);
    expect(rulesOf(result).size).toBe(5);
  });

  test('adds the broken wires, the jack and the sample when they are given', () => {
    const jack = { usedOn: '2026-04-01', calibratedOn: '2025-03-31' };
    const result = calc('stressing', {
      ...strand,
      brokenWires: [1],
      jack,
      withElongation: [1, 6, 12],
    });
    expect(rulesOf(result).size).toBe(8);
    expect(result.checks.filter((each: any) => each.verdict !== 'pass')).toMatchObject([
      { rule: 'stressing.calibration' },
    ]);
  });

  test('is incomplete with nothing measured', () => {
    expect(calc('stressing', { ...strand, measured: undefined }).verdict).toBe('incomplete');
  });

  test('names the field at fault', () => {
    expect(calc('stressing', { ...strand, measured: { force: '40 in' } }).error.field).toBe(
      'measured.force',
    );
  });
});

test('cylinders are rounded in the unit of their requirement', () => {
  const specimens = [{ diameter: '100 mm', load: '392.4 kN' }];
  const mean = (required: string) =>
    calc('cylinders', { purpose: 'release', required, specimens }).values.mean;
  expect(mean('50 MPa').value).toBeCloseTo(50, 9);
  expect(mean('7000 psi')).toEqual({ value: 7250, unit: 'psi' });
});

test("a cure takes °C, offsets, blanks and a logger's fault codes", () => {
  const readings = [
    ['2026-04-01T09:00:00-06:00', 20],
    ['2026-04-01T15:20:00Z', -999],
    ['2026-04-01T15:40:00Z', null],
    ['2026-04-01T16:00:00Z', 30],
  ];
  const times = { placedAt: '2026-04-01T15:00:00Z', releasedAt: '2026-04-01T16:00:00Z' };
  const result = calc('curing', {
    ...times,
    presetTime: '3 h',
    channels: [{ unit: 'C', readings }],
  });
  expect(result).toMatchObject({
    verdict: 'pass',
    values: { peak: { value: 86 }, maxRise: { value: 18 } },
  });
  expect(result.warnings).toHaveLength(1);
});

test('fresh concrete judges the tests and the batch together', () => {
  const result = calc('fresh-concrete', {
    slump: '150 mm',
    addedWater: '170 L',
    designWater: '168 L',
    cementitious: '400 kg',
    mix: { slump: { max: '7 in' }, waterRatio: { max: 0.4 } },
  });
  expect(result.checks.map((each: any) => each.verdict)).toEqual(['pass', 'pass', 'fail']);
});

test('statistics take results in any unit', () => {
  const result = calc('statistics', {
    required: '6 ksi',
    results: ['6500 psi', '7 ksi', '7500 psi'],
  });
  expect(result).toMatchObject({ verdict: 'pass', values: { standardDeviation: { value: 500 } } });
});
