import { breakWindow, cylindersMade, strengthByMaturity, strengthStanding, strengthTest } from '.';
import fc from 'fast-check';
import { judged, refusedField, valueOf, verdictOn, warningsOf } from '../../test/judging';
import { type Limit, LimitBook, type SpecificationId } from '../limits';
import { addHours, quantity } from '../quantities';
import { builtInLimits } from '../specifications';

const castAt = '2026-04-01T15:00:00.000Z';
const reported = (strengths: number[], more = {}) =>
  strengths.map((strength) => ({ strength, ...more }));
const set = (specimens: object[], changes = {}, specs?: SpecificationId[]) =>
  judged(strengthTest, { purpose: 'design', required: 8000, specimens, ...changes }, specs);

describe('a strength', () => {
  test.each([
    [8, 7960],
    [7.04, 7960],
    [7, 7800],
    [6.5, 7720],
    [6, 7640],
    [5, 7400],
    [4, 6920],
  ])('of 100 kip on a 4 in specimen %d in long is %d psi', (length, mean) =>
    expect(valueOf(set([{ diameter: 4, length, load: 100_000 }]), 'mean')).toBe(mean),
  );

  test.each([
    [{ diameter: 4, length: 3.99, load: 1000 }, 'specimens.0.length'],
    [{ load: 1000 }, 'specimens.0.diameter'],
    [{ strength: 1000, brokenAt: addHours(castAt, -1) }, 'specimens.0.brokenAt'],
  ])('refuses %j', (specimen, field) =>
    expect(refusedField(() => set([specimen], { castAt }))).toBe(field),
  );

  test('is averaged first and rounded once', () => {
    expect(set(reported([7993, 7993, 8000])).verdict).toBe('pass');
    expect(set(reported([7985, 8004])).verdict).toBe('fail');
  });

  test.each([
    [54.95, 'pass'],
    [54.94, 'fail'],
  ])('of %d MPa against 55 MPa is a %s', (mpa, verdict) => {
    const strength = quantity(mpa, 'MPa');
    const metric = { required: quantity(55, 'MPa'), requiredInMpa: true };
    expect(set(reported([strength, strength]), metric).verdict).toBe(verdict);
  });

  test("takes the mix's correlation on 4 × 8 cylinders only", () => {
    const mean = (diameter: number, purpose: string) =>
      valueOf(set(reported([8000], { diameter }), { purpose, smallCylinderFactor: 0.95 }), 'mean');
    expect([mean(4.02, 'design'), mean(6, 'design'), mean(4, 'core')]).toEqual([7600, 8000, 8000]);
  });
});

describe('a verdict', () => {
  test.each<[string, number[], number | undefined, SpecificationId, string]>([
    ['release', [8000], 4, 'pci', 'pass'],
    ['release', [8000], 4, 'wsdot-2026', 'incomplete'],
    ['design', [], 4, 'pci', 'incomplete'],
    ['design', [7600, 8400], 4, 'wsdot-2026', 'pass'],
    ['design', [7590, 8500], 4, 'wsdot-2026', 'fail'],
    ['design', [8390, 8390], 4, 'wsdot-1997', 'fail'],
    ['design', [8400, 8400], 4, 'wsdot-1997', 'pass'],
    ['design', [8000, 8000], 6, 'wsdot-1997', 'pass'],
    ['design', [8390, 8390], undefined, 'wsdot-1997', 'incomplete'],
    ['design', [8400, 8400], undefined, 'wsdot-1997', 'pass'],
    ['release', [8000, 8000], 4, 'wsdot-1997', 'pass'],
    ['design', [9000, 9000], 4, 'nebraska-1997', 'fail'],
    ['design', [9000, 9000], 6.02, 'nebraska-1997', 'pass'],
    ['design', [9000, 9000], 5.88, 'nebraska-1997', 'pass'],
    ['core', [6000, 7200, 7200], 4, 'pci', 'pass'],
    ['core', [5990, 8000, 8000], 4, 'pci', 'fail'],
    ['core', [6790, 6790, 6790], 4, 'pci', 'fail'],
    ['core', [6800, 6800, 6800], 4, 'wsdot-2026', 'pass'],
    ['core', [7990, 9000, 9000], 4, 'wsdot-1997', 'fail'],
    ['core', [9000, 9000], 4, 'wsdot-1997', 'incomplete'],
  ])('%s %j, %s in, under %s is a %s', (purpose, strengths, diameter, spec, verdict) => {
    expect(set(reported(strengths, { diameter }), { purpose }, [spec]).verdict).toBe(verdict);
  });

  test('a blank among good breaks is not a pass', () => {
    expect(set([...reported([9000, 9000]), { diameter: 4 }]).verdict).toBe('incomplete');
  });

  test('ignores the order of the breaks, and is never helped by another agency', () => {
    const sets = fc.array(fc.integer({ min: 7000, max: 9000 }), { maxLength: 4 });
    const agencies = fc.constantFrom<SpecificationId>('wsdot-2026', 'wsdot-1997', 'nebraska-1997');
    const holds = fc.property(sets, agencies, (strengths, agency) => {
      const specimens = reported(strengths, { diameter: 6 });
      const { verdict } = set(specimens);
      expect(set(specimens.toReversed()).verdict).toBe(verdict);
      if (verdict !== 'pass') expect(set(specimens, {}, [agency]).verdict).not.toBe('pass');
    });
    fc.assert(holds, { seed: 1 });
  });
});

describe('a low test', () => {
  const low = (hours: number) =>
    reported([7000, 7000], { diameter: 6, brokenAt: addHours(castAt, hours) });

  test('is only low so far until enough are broken', () => {
    expect(strengthStanding(set(reported([7000])))).toMatchObject({
      isLow: true,
      isComplete: false,
      isNonconforming: false,
    });
  });

  test.each([
    ['at release', 14, { purpose: 'release' }, false],
    ['at 7 days', 168, {}, false],
    ['just before the 28-day window', 651.9, {}, false],
    ['as the 28-day window opens', 652, {}, true],
    ['at 28 days for a 56-day mix', 672, { designAge: 1344 }, false],
    ['an hour short of 56 days', 1343, { designAge: 1344 }, true],
  ])('%s', (_, hours, changes, isNonconforming) => {
    const standing = strengthStanding(set(low(hours), { castAt, ...changes }));
    expect(standing).toMatchObject({ isLow: true, isComplete: true, isNonconforming });
  });

  test('calls for one retest where the agency has one', () => {
    expect(warningsOf(set(low(672), {}, ['wsdot-1997']))).toMatch(/break 2 more cylinders \(WSDOT/);
    expect(warningsOf(set(low(672), {}, ['nebraska-1997']))).toMatch(/2 more cylinders at 56 days/);
    expect(strengthStanding(set(low(672), { earlierLowTests: 1 }, ['wsdot-1997'])).retests).toEqual(
      [],
    );
    expect(strengthStanding(set(low(672))).retests).toEqual([]);
  });
});

describe('warnings', () => {
  test.each([
    [[9550, 10_450], false],
    [[9540, 10_460], true],
    [[9470, 10_000, 10_530], false],
    [[9460, 10_000, 10_540], true],
  ])('companions of %j', (strengths, warns) => {
    const result = set(reported(strengths));
    expect([result.verdict, /companions.*not yet checked/.test(warningsOf(result))]).toEqual([
      'pass',
      warns,
    ]);
  });

  test.each([
    [24, 0.5],
    [72, 2],
    [168, 6],
    [672, 20],
    [2160, 48],
  ])('%d h has a window of ± %d h', (testAge, leeway) => {
    const at = (hours: number) =>
      warningsOf(set(reported([9000], { brokenAt: addHours(castAt, hours) }), { castAt, testAge }));
    expect([at(testAge - leeway), at(testAge + leeway)]).toEqual(['', '']);
    expect(at(testAge + leeway + 0.1)).toMatch(/outside the window/);
  });

  test('a design set with no planned age is held to the design age', () => {
    expect(
      warningsOf(set(reported([9000], { brokenAt: addHours(castAt, 800) }), { castAt })),
    ).toMatch(/for 28 days/);
  });

  test('no window is made up for another age', () => {
    expect(breakWindow(castAt, quantity(14, 'd'), new LimitBook(builtInLimits()))).toBeUndefined();
  });

  test('too few left, a standard cure at release, and a hot cylinder', () => {
    const specimens = reported([9000], { cure: 'standard', cooledFor: 0.25 });
    const text = warningsOf(
      set(specimens, { purpose: 'release', cylindersLeft: 1 }, ['wsdot-1997']),
    );
    expect(text).toMatch(/less than 30 min[^]*standard-cured[^]*1 of 2/);
    expect(warningsOf(set(reported([9000, 9000]), { cylindersLeft: 0 }))).toBe('');
  });
});

test.each([
  [[2, 2, 2], 'pass'],
  [[2, 2], 'incomplete'],
  [[6, 1], 'incomplete'],
])("Nebraska's day of %j cylinders a load is a %s", (byLoad, verdict) =>
  expect(judged(cylindersMade, { byLoad }, ['nebraska-1997']).verdict).toBe(verdict),
);

test('maturity replaces a cylinder only with 30 tests and an override', () => {
  const override: Limit = {
    rule: 'strength.by-maturity',
    lower: 100,
    unit: '%',
    specification: 'Project',
    source: 'Letter',
    mark: 'override',
  };
  const estimate = (changes: object, limits: Limit[]) =>
    judged(
      strengthByMaturity,
      { required: 4000, estimated: 4200, correlationTests: 30, ...changes },
      [],
      limits,
    );
  expect(estimate({}, [override]).verdict).toBe('pass');
  expect(estimate({}, []).verdict).toBe('incomplete');
  expect(estimate({ correlationTests: 29 }, [override]).verdict).toBe('incomplete');
  expect(verdictOn(estimate({ estimated: 3990 }, [override]), 'strength.by-maturity')).toBe('fail');
});
