import fc from 'fast-check';
import { aggregateMoisture, passingIn, quantity, SIEVE_STACK, sieveAnalysis } from '..';
import { judged, refusedField, valueOf, verdictOn } from '../../test/judging';

/** Of 1,000. It passes 100, 97, 85, 67, 45, 19 and 4 percent. */
const SAND = { in3_8: 0, no4: 30, no8: 120, no16: 180, no30: 220, no50: 260, no100: 150, pan: 40 };

function analysed(changes: object = {}, rest: object = {}, specifications: any[] = []) {
  const input = { grading: 'fine', dryMass: 1000, retained: { ...SAND, ...changes }, ...rest };
  return judged(sieveAnalysis, input, specifications);
}

describe('a sieve analysis of sand', () => {
  it('gives percent passing and the fineness modulus', () => {
    const result = analysed();
    expect(result.verdict).toBe('pass');
    expect(passingIn(result, 'no30')).toBe(45);
    expect(valueOf(result, 'finenessModulus')).toBeCloseTo(2.83);
  });

  it('passes on a limit, and fails just beyond it', () => {
    expect(analysed({ no4: 50, no8: 100 }).verdict).toBe('pass');
    expect(analysed({ no4: 50.1, no8: 99.9 }).verdict).toBe('fail');
  });

  it.each([
    [2.63, 'pass'],
    [2.62, 'fail'],
    [3.03, 'pass'],
    [3.04, 'fail'],
  ])('judges the drift from a design of %d', (designFinenessModulus, verdict) => {
    expect(analysed({}, { designFinenessModulus }).verdict).toBe(verdict);
  });

  it('fails with more than 45% between two sieves', () => {
    const result = analysed({ no16: 100, no30: 160, no50: 460, no100: 90 });
    expect(result.checks.filter(({ verdict }) => verdict === 'fail')).toMatchObject([
      { rule: 'aggregate.between-sieves', subject: 'No. 30 to No. 50' },
    ]);
  });

  it.each([
    [37, 'pass'],
    [36.9, 'fail'],
    [43.1, 'fail'],
  ])('checks that the masses add up, with %d in the pan', (pan, verdict) => {
    expect(analysed({ pan }).verdict).toBe(verdict);
  });

  it('judges nothing below a mass that has not been entered', () => {
    const result = analysed({ no16: undefined });
    expect(result.verdict).toBe('incomplete');
    expect([passingIn(result, 'no8'), passingIn(result, 'no30')]).toEqual([85, undefined]);
    expect(valueOf(result, 'finenessModulus')).toBeUndefined();
  });

  it('needs the No. 200 sieve for NJDOT, and counts what was washed out as passing it', () => {
    expect(analysed({}, {}, ['njdot-2019']).verdict).toBe('incomplete');
    const washed = (no200: number, washedMass: number) =>
      analysed({ no200, pan: 2 }, { washedMass }, ['njdot-2019']);
    expect(washed(6, 968).verdict).toBe('pass');
    expect(verdictOn(washed(5, 967), 'aggregate.passing')).toBe('fail');
    expect(refusedField(() => washed(6, 1001))).toBe('washedMass');
  });
});

describe('a sieve analysis of stone', () => {
  const stone = (grading: string, retained: object) =>
    judged(sieveAnalysis, { grading, dryMass: 100, retained });

  it.each([
    ['no-57', { in1_1_2: 0, in1: 3, in1_2: 55, no4: 37, no8: 3, pan: 2 }],
    ['no-67', { in1: 0, in3_4: 5, in3_8: 60, no4: 30, no8: 3, pan: 2 }],
    ['no-7', { in3_4: 0, in1_2: 5, in3_8: 40, no4: 45, no8: 8, pan: 2 }],
    ['no-8', { in1_2: 0, in3_8: 10, no4: 70, no8: 15, no16: 3, pan: 2 }],
  ])('judges %s on its own sieves', (grading, retained) => {
    expect(stone(grading, retained).verdict).toBe('pass');
    const dusty = { ...retained, no4: retained.no4 - 10, pan: 12 };
    expect(stone(grading, dusty).verdict).toBe('fail');
  });

  it('gives a fineness modulus only if no sieve of the series is skipped', () => {
    const whole = stone('no-67', { in1: 0, in3_4: 5, in3_8: 60, no4: 30, no8: 3, pan: 2 });
    expect(valueOf(whole, 'finenessModulus')).toBeCloseTo(6.63);
    const skipping = stone('no-57', { in1_1_2: 0, in1: 3, in1_2: 55, no4: 37, no8: 3, pan: 2 });
    expect(valueOf(skipping, 'finenessModulus')).toBeUndefined();
  });
});

describe('any sieve analysis', () => {
  const sieves = Object.keys(SAND);
  const anySand = fc
    .array(fc.integer({ min: 0, max: 60 }), { minLength: 7, maxLength: 7 })
    .map((more) => Object.fromEntries(sieves.map((at, i) => [at, SAND[at] + (more[i - 1] ?? 0)])));
  const sumOf = (masses: object): number => Object.values(masses).reduce((a, b) => a + b);
  const holds = (property: any) => fc.assert(property, { seed: 15, numRuns: 60 });

  it('passes less through each finer sieve, and is the same in any unit', () => {
    holds(
      fc.property(anySand, (masses) => {
        const inPounds = analysed(masses, { dryMass: sumOf(masses) });
        const passing = SIEVE_STACK.flatMap((sieve) => passingIn(inPounds, sieve) ?? []);
        expect(passing).toEqual(passing.toSorted((a, b) => b - a));
        const grams = Object.fromEntries(sieves.map((at) => [at, quantity(masses[at]!, 'g')]));
        const inGrams = analysed(grams, { dryMass: quantity(sumOf(masses), 'g') });
        expect(inGrams.verdict).toBe(inPounds.verdict);
        const retained = passing.reduce((sum, percent) => sum + 100 - percent, 0);
        expect(valueOf(inGrams, 'finenessModulus')).toBeCloseTo(retained / 100, 9);
      }),
    );
  });

  it('never passes with a sieve left out, or with masses that do not add up', () => {
    const anySieve = fc.constantFrom(...sieves.slice(0, -1));
    const anyError = fc.constantFrom(0.9, 0.996, 1.004, 1.1);
    holds(
      fc.property(anySand, anySieve, anyError, (masses, sieve, error) => {
        const dryMass = sumOf(masses);
        const without = { ...masses, [sieve]: undefined };
        expect(analysed(without, { dryMass }).verdict).not.toBe('pass');
        expect(analysed(without, { dryMass: dryMass - masses[sieve]! }).verdict).not.toBe('pass');
        expect(analysed(masses, { dryMass: dryMass * error }).verdict).toBe('fail');
      }),
    );
  });
});

describe('moisture', () => {
  it('is a share of the dry mass, and is free beyond the absorption', () => {
    const result = judged(aggregateMoisture, { wetMass: 504, dryMass: 500, absorption: 1.5 });
    expect(valueOf(result, 'totalMoisture')).toBeCloseTo(0.8);
    expect(valueOf(result, 'freeMoisture')).toBeCloseTo(-0.7);
  });

  it('refuses a sample that gained mass in drying', () => {
    const attempt = () => judged(aggregateMoisture, { wetMass: 500, dryMass: 501 });
    expect(refusedField(attempt)).toBe('dryMass');
  });
});
