import { batchWater, freshTests } from '.';
import { judged, refusedField, valueOf, verdictOn } from '../../test/judging';
import type { Limit, SpecificationId } from '../limits';

describe('fresh tests', () => {
  const mix = { slump: { min: 3, max: 7 }, air: { min: 4, max: 8 } };
  const sample = { slump: 7, air: 5, temperature: 70, mix };

  test.each<[object, SpecificationId, string]>([
    [{}, 'pci', 'pass'],
    [{ slump: 7.25 }, 'pci', 'fail'],
    [{ air: undefined }, 'pci', 'incomplete'],
    [{ air: undefined, notDue: ['air'] }, 'pci', 'pass'],
    [{ air: 9, notDue: ['air'] }, 'pci', 'fail'],
    [{ unitWeight: 148 }, 'pci', 'incomplete'],
    [{ slump: undefined, slumpFlow: 24, mix: { ...mix, slumpFlow: { min: 22 } } }, 'pci', 'pass'],
    [{ temperature: 95 }, 'pci', 'pass'],
    [{ temperature: 96 }, 'pci', 'fail'],
    [{ temperature: 49 }, 'pci', 'fail'],
    [{ temperature: undefined }, 'pci', 'pass'],
    [{ temperature: 91 }, 'wsdot-2026', 'fail'],
    [{ temperature: undefined }, 'wsdot-1997', 'incomplete'],
    [{ temperature: 95 }, 'nebraska-1997', 'pass'],
    [{ temperature: 49.9 }, 'nebraska-1997', 'fail'],
  ])('%j under %s is a %s', (changes, spec, verdict) => {
    expect(judged(freshTests, { ...sample, ...changes }, [spec]).verdict).toBe(verdict);
  });

  test.each([
    [3, 'Mix design'],
    [7, 'Nebraska, 1997'],
  ])('air of %d%% fails, by %s', (air, specification) => {
    const { checks } = judged(freshTests, { ...sample, air }, ['nebraska-1997']);
    expect(checks.filter((each) => each.verdict === 'fail')).toMatchObject([{ specification }]);
  });

  test("a project override replaces the mix's range", () => {
    const override: Limit = {
      rule: 'concrete.slump',
      upper: 9,
      unit: 'in',
      specification: 'Project',
      source: 'Letter',
      mark: 'override',
    };
    expect(judged(freshTests, { ...sample, slump: 8 }, [], [override]).verdict).toBe('pass');
  });

  test('a range that is upside down is refused', () => {
    expect(refusedField(() => judged(freshTests, { mix: { air: { min: 6, max: 2 } } }))).toBe(
      'mix.air.min',
    );
  });
});

describe('batch water', () => {
  test.each([
    [30, 31, 'pass'],
    [30, 28.9, 'fail'],
    [200, 197, 'pass'],
    [200, 203.1, 'fail'],
    [200, undefined, 'incomplete'],
  ])('for a design of %d gal, %s is a %s', (designWater, addedWater, verdict) => {
    expect(judged(batchWater, { designWater, addedWater }).verdict).toBe(verdict);
  });

  test("the ratio counts the aggregates' free moisture", () => {
    // 1,668 lb of sand at 5% carries 83.4 lb of water, which is 10 gal.
    const aggregates = [{ weight: 1668 * 1.05, freeMoisture: 5 }];
    const batch = { addedWater: 30, cementitious: 834, mix: { waterRatio: { max: 0.38 } } };
    const wet = judged(batchWater, { ...batch, aggregates });
    expect(valueOf(wet, 'waterRatio')).toBeCloseTo(0.4, 9);
    expect(verdictOn(wet, 'concrete.water-ratio')).toBe('fail');
    expect(judged(batchWater, batch).verdict).toBe('pass');
  });
});
