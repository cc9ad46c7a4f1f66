import fc from 'fast-check';
import { LimitBook } from '../limits';
import { HOUR_MS, instantOf } from '../quantities';
import { BUILT_IN_SPECIFICATIONS, builtInLimits } from '../specifications';
import { judge } from '../verdicts';
import { cureRecord } from './cure-record';
import { cureExcursions, repeatsExcursion } from './excursions';

const EVERY_LIMIT = BUILT_IN_SPECIFICATIONS.flatMap(({ limits }) => limits);

/** Each channel is read hourly from placing, and the concrete has set at once. */
function excursionsOf(curves: number[][], limits = builtInLimits()) {
  const channels = curves.map((curve, index) => ({
    name: `Sensor ${index + 1}`,
    readings: curve.map((temperature, hour) => [hour * HOUR_MS, temperature] as const),
  }));
  const [placedAt, releasedAt] = [instantOf(0), instantOf((curves[0]!.length - 1) * HOUR_MS)];
  const input = { placedAt, initialSetAt: placedAt, releasedAt, channels };
  const { checks } = judge(cureRecord, input, limits);
  return { checks, excursions: cureExcursions(input, new LimitBook(limits), checks) };
}

test('two spells of cold are two excursions, and a value on the limit is none', () => {
  expect(excursionsOf([[60, 48, 45, 50, 60, 49, 60]]).excursions).toMatchObject([
    { rule: 'curing.minimum', side: 'lower', from: HOUR_MS, to: 2 * HOUR_MS, worst: 45 },
    { rule: 'curing.minimum', side: 'lower', from: 5 * HOUR_MS, worst: 49 },
  ]);
});

test('an excursion that only goes on repeats itself, and one that deepens does not', () => {
  const first = (curve: number[]) => excursionsOf([curve]).excursions[0]!;
  expect(repeatsExcursion(first([60, 45, 47, 46]), first([60, 45]))).toBe(true);
  expect(repeatsExcursion(first([60, 45, 47, 44]), first([60, 45]))).toBe(false);
});

test('a rule and sensor have an excursion exactly when their check fails', () => {
  const curve = fc.array(fc.integer({ min: 30, max: 200 }), { minLength: 2, maxLength: 8 });
  const agrees = fc.property(fc.array(curve, { minLength: 1, maxLength: 3 }), (curves) => {
    const { checks, excursions } = excursionsOf(curves, EVERY_LIMIT);
    const failed = checks.filter(({ verdict }) => verdict === 'fail');
    expect(new Set(excursions.map(({ rule, channel }) => `${rule} ${channel}`))).toEqual(
      new Set(failed.map(({ rule, subject }) => `${rule} ${subject}`)),
    );
  });
  fc.assert(agrees, { seed: 7, numRuns: 100 });
});
