import fc from 'fast-check';
import { liftingCalculation, strutCalculation, transferCalculation } from '.';
import { builtInLimits } from '../specifications';
import { type Calculation, judge } from '../verdicts';

function worker(calculation: Calculation<any>, base: object) {
  return (change: object = {}) => {
    const found = judge(calculation, { ...base, ...change }, builtInLimits());
    const value = (name: string) => found.values[name]!.value;
    return { ...found, value, verdicts: found.checks.map((each) => each.verdict) };
  };
}

const BT_72 = { area: 767, inertia: 545_894, centroid: 36.6, depth: 72 };

describe('transfer', () => {
  const work = worker(transferCalculation, {
    section: BT_72,
    force: 1_348_800,
    eccentricity: 29.68,
    moment: 1_420_800,
    strength: 5800,
  });

  test('BT-72 with straight strands (BDM 9.4.7.2)', () => {
    const found = work({ bondedReinforcement: true });
    expect(found.value('topStress')).toBeCloseTo(-0.754, 1);
    expect(found.value('bottomStress')).toBeCloseTo(4.348, 2);
    expect(found.checks).toMatchObject([
      { verdict: 'fail', upper: { value: expect.closeTo(3.48) } },
      { verdict: 'fail', upper: { value: expect.closeTo(0.53) } },
    ]);
  });

  test('without bonded reinforcement, tension is capped at 0.200 ksi', () => {
    expect(work().checks[1]?.upper?.value).toBeCloseTo(0.2, 6);
    expect(work({ strength: 4000 }).checks[1]?.upper?.value).toBeCloseTo(0.1896, 6);
  });

  test('a large moment puts the tension at the bottom', () => {
    expect(work({ moment: 75e6 }).checks).toMatchObject([
      { subject: 'Top', verdict: 'fail' },
      { subject: 'Bottom', verdict: 'fail' },
    ]);
  });

  test('a section all in modest compression passes, and is incomplete with no strength', () => {
    expect(work({ eccentricity: 17.18 }).verdict).toBe('pass');
    expect(work({ eccentricity: 17.18, strength: undefined }).verdicts).toEqual([
      'incomplete',
      'incomplete',
    ]);
  });

  test('strands below the soffit are refused', () => {
    expect(() => work({ eccentricity: 37 })).toThrow('outside the section');
  });
});

describe('lifting', () => {
  const work = worker(liftingCalculation, {
    length: 136 * 12,
    overhang: 9 * 12,
    harp: 54.4 * 12,
    force: 1_232_000,
    eccentricity: 31.6,
    sweep: 0.85,
    camber: 2.92,
    section: { ...BT_72, weakInertia: 37_634, topWidth: 42, weight: 825.6 / 12 },
    concrete: { strength: 5250, unitWeight: 155 },
  });

  test('136 ft BT-72 (BDM 8.10.7.1)', () => {
    const found = work();
    expect(found.value('lateralDeflection')).toBeCloseTo(10.86, 1);
    expect(found.value('initialEccentricity')).toBeCloseTo(0.607, 2);
    expect(found.value('rollAxisHeight')).toBeCloseTo(34.18, 1);
    expect(found.value('safetyFactor')).toBeCloseTo(1.79, 1);
    expect(found.value('bottomStress')).toBeCloseTo(3.149, 2);
    expect(found.verdict).toBe('pass');
  });

  test("at 4,500 psi the example's bottom fiber is overstressed", () => {
    expect(work({ concrete: { strength: 4500, unitWeight: 155 } }).verdicts).toEqual([
      'pass',
      'fail',
    ]);
  });

  test('the factor is 0 if the top cracks with no tilt, or the piece would roll over', () => {
    expect(work({ overhang: 28 * 12 }).value('safetyFactor')).toBe(0);
    expect(work({ camber: 90 }).value('safetyFactor')).toBe(0);
  });

  test('with no sweep measured, stability is incomplete', () => {
    expect(work({ sweep: undefined }).verdicts).toEqual(['incomplete', 'pass']);
  });

  test('more sweep, to either side, is never safer', () => {
    const sweep = fc.double({ min: -12, max: 12, noNaN: true });
    fc.assert(
      fc.property(sweep, fc.integer({ min: 0, max: 600 }), (size, overhang) => {
        const factor = (times: number) =>
          work({ overhang, sweep: size * times }).value('safetyFactor');
        expect(factor(-1)).toBe(factor(1));
        expect(factor(2)).toBeLessThanOrEqual(factor(1));
        expect(factor(2)).toBeGreaterThanOrEqual(0);
      }),
      { seed: 810, numRuns: 60 },
    );
  });
});

describe('strut', () => {
  const work = worker(strutCalculation, {
    strength: 5000,
    angle: 26.5,
    tieStrain: 0.00068,
    bearingLength: 24,
    anchorDepth: 12,
    width: 48,
    force: 1_120_600,
  });

  test('strut AC of the pier cap (BDM 8.12.5.5), whose form is the less safe', () => {
    const example = work({ form: 'manual-example' });
    expect(example.value('limitingStress')).toBeCloseTo(1.9, 2);
    expect(example.value('capacity')).toBeCloseTo(1366.2, -1);
    expect(example.warnings).toHaveLength(1);
    expect(work().value('capacity')).toBeLessThan(example.value('capacity'));
  });

  test('strut AD of the pier cap is held to 0.85 f′c', () => {
    const found = work({ angle: 62.8, tieStrain: 0.00086 });
    expect(found.value('limitingStress')).toBeCloseTo(4.25);
    expect(found.value('capacity')).toBeCloseTo(3831, -1);
  });

  test('a weak pour fails, and no force is incomplete', () => {
    expect(work({ strength: 4000 }).verdict).toBe('fail');
    expect(work({ force: undefined }).verdict).toBe('incomplete');
  });

  test('a node takes less with each direction of ties', () => {
    const nodes = [0, 1, 2, 3].map((ties) => ({ ties, area: 100, force: 262_500 }));
    const checks = work({ nodes }).checks.slice(1);
    expect(checks.map((each) => each.upper?.value.toFixed(3))).toEqual([
      '2.975',
      '2.625',
      '2.275',
      '2.275',
    ]);
    expect(checks.map((each) => each.verdict)).toEqual(['pass', 'pass', 'fail', 'fail']);
  });

  test('a tie takes 0.90 fy Ast', () => {
    const tie = { area: 25.4, yieldStrength: 60_000, force: 1_259_700 };
    expect(work({ tie }).value('tieCapacity')).toBeCloseTo(1371.6);
    expect(work({ tie: { ...tie, force: 1_372_000 } }).verdicts).toEqual(['pass', 'fail']);
  });

  test('an angle past 90° is refused', () => {
    expect(() => work({ angle: 120 })).toThrow(expect.objectContaining({ field: 'angle' }));
  });
});
