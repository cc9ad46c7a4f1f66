import fc from 'fast-check';
import { simulateJack, STEADY_POURS } from '../../test/simulation';
import { controlChart } from './control-chart';
import { jackDrift } from './jack-drift';

const seeds = Array.from({ length: 20 }, (_each, index) => index + 1);
const seesaw = (count: number, about = 7000) =>
  Array.from({ length: count }, (_each, index) => about + (index % 2 ? 100 : -100));

describe('a control chart', () => {
  it('takes sigma from the moving range, and finds nothing in a steady mix', () => {
    const chart = controlChart(seesaw(20))!;
    expect(chart.centre).toBe(7000);
    expect(chart.sigma).toBeCloseTo(200 / 1.128, 0);
    expect(chart.points.flatMap(({ signals }) => signals)).toEqual([]);
  });

  it('needs ten values that vary', () => {
    expect(controlChart(seesaw(9))).toBeUndefined();
    expect(controlChart(Array(12).fill(7000))).toBeUndefined();
  });

  it.each([
    ['beyond-limit', [5800]],
    ['two-of-three', [6500, 7000, 6500]],
    ['four-of-five', [6750, 6750, 7000, 6750, 6750]],
    ['one-side', Array(8).fill(6950)],
    ['trend', [7050, 7020, 6990, 6960, 6930]],
  ])('signals %s when its run is complete', (rule, ending) => {
    const { points } = controlChart([...seesaw(40), ...ending])!;
    expect(points.at(-1)!.signals).toContain(rule);
    expect(points.at(-2)!.signals).not.toContain(rule);
  });

  it('sums a fall too small for the control limits until the CUSUM signals', () => {
    const chart = controlChart([...seesaw(40), ...seesaw(12, 6750)])!;
    expect(chart.points.flatMap(({ signals }) => signals)).not.toContain('beyond-limit');
    expect(chart.points.at(-1)!.below).toBeLessThan(-chart.cusumLimit);
  });
});

describe('jack drift', () => {
  it.each([0.1, -0.1])('is warned of before any strand fails, at %d points a pour', (drift) => {
    for (const seed of seeds) {
      const { warnedAfter, failedOn } = simulateJack(seed, { drift });
      expect(warnedAfter.find((pour) => pour >= STEADY_POURS)).toBeLessThan(failedOn!);
    }
  });

  it('is not found in a steady jack', () => {
    const warnings = seeds.flatMap((seed) => simulateJack(seed, { pourScatter: 0.4 }).warnedAfter);
    expect(warnings).toEqual([]);
  });

  it('is not found in a small steady bias, one odd pour, or a return to the target', () => {
    expect(jackDrift(Array(30).fill(-1.5), 5)).toBeUndefined();
    expect(jackDrift([...Array(20).fill(0.1), 3], 5)).toBeUndefined();
    expect(jackDrift([...Array(20).fill(2), 0, 0.1, 0], 5)).toBeUndefined();
  });

  it('warns of a jack that has always been far off', () => {
    expect(jackDrift([3, 3, 3], 5)).toEqual({ level: 3, recentPours: 3 });
  });

  it('treats long and short alike', () => {
    const means = fc.array(fc.integer({ min: -40, max: 40 }), { maxLength: 30 });
    const mirrors = fc.property(means, (tenths) => {
      const levelOf = (sign: number) =>
        jackDrift(
          tenths.map((each) => (sign * each) / 10),
          5,
        )?.level;
      expect(levelOf(-1) ?? 0).toBeCloseTo(-(levelOf(1) ?? 0));
    });
    fc.assert(mirrors, { seed: 7 });
  });
});
