import { seededNormal } from '../../test/simulation';
import { HOUR_MS } from '../quantities';
import { forecastDesignStrength } from './design-strength';
import { fitLine } from './fit-line';
import { forecastReleaseTime } from './release-time';
import { differenceOf, forecastShippingCamber, outlookOf } from './shipping-camber';

// Every history here is synthetic.

const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_each, index) => make(index));

it('gives the textbook prediction interval of a line', () => {
  // Slope 0.6, s² 0.8, t 2.353: at x = 5 the margin is 2.353 √(0.8 (1 + 1/5 + 4/10)).
  const line = fitLine([2, 4, 5, 4, 5].map((y, index) => [index + 1, y]));
  expect(line.predict(5).estimate).toBeCloseTo(5.2);
  expect(line.predict(5).upper).toBeCloseTo(5.2 + 2.662, 2);
});

describe('design strength', () => {
  const early = (strength: number, more = {}) => [
    { age: 18, strength, isStandardCured: false, ...more },
  ];
  const batch = (mixId: string, strength: number, off = 0) => ({
    mixId,
    early: early(strength),
    age: 672,
    strength: 2000 + 1.2 * strength + off,
  });
  const forecast = (history: unknown[], tests = early(5000)): any =>
    forecastDesignStrength({ mixId: 'A', designAge: 672, early: tests, history } as any);
  const own = times(6, (index) => batch('A', 4500 + 200 * index));

  it('goes by the mix, and by other mixes only when it must', () => {
    const others = times(5, (index) => batch(`M${index}`, 4000 + 500 * index, 1000));
    expect(forecast([...own, ...others])).toMatchObject({ basis: 'this-mix', sampleSize: 6 });
    expect(forecast([...own, ...others]).estimate).toBeCloseTo(8000);
    expect(forecast(others)).toMatchObject({ basis: 'other-mixes', sampleSize: 5 });
    expect(forecast(others).estimate).toBeCloseTo(9000);
  });

  it('has not enough history in few batches, one other mix, or another age or cure', () => {
    expect(forecast(own.slice(2))).toEqual({
      status: 'not-enough-history',
      sampleSize: 4,
      needed: 5,
    });
    const unlike = [
      forecast(own.map((each) => ({ ...each, mixId: 'B' }))),
      forecast(own.map((each) => ({ ...each, age: 56 * 24 }))),
      forecast(own, early(5000, { age: 168 })),
      forecast(own, early(5000, { isStandardCured: true })),
    ];
    expect(unlike.map(({ status }) => status)).toEqual(Array(4).fill('not-enough-history'));
  });

  it('holds about nine outcomes in ten', () => {
    const normal = seededNormal(1);
    const draw = () => batch('A', 5000 + normal(300), normal(250));
    const held = times(1000, () => {
      const next = draw();
      const { lower, upper } = forecast(times(8, draw), next.early);
      return lower <= next.strength && next.strength <= upper;
    });
    expect(held.filter(Boolean).length / 1000).toBeCloseTo(0.9, 1);
  });
});

describe('release time', () => {
  const placedAt = '2026-03-02T00:00:00.000Z';
  const start = Date.parse(placedAt);
  const hoursTo = (at: string) => (Date.parse(at) - start) / HOUR_MS;
  const strengthAt = (maturity: number) => 1500 * Math.log(maturity);
  const history = times(8, (index) => {
    const maturity = 14 + 2 * index;
    const strength = strengthAt(maturity) + (index % 2 ? 60 : -60);
    return { pairs: [{ maturity, strength }], hourly: [] };
  });
  // At 68 °F, equivalent age is age.
  const readings = times(7, (hour) => [start + hour * HOUR_MS, 68]);
  const forecast = (more = {}): any =>
    forecastReleaseTime({ required: strengthAt(20), placedAt, readings, history, ...more } as any);

  it('finds when the maturity for the strength is reached', () => {
    const { lower, estimate, upper, sampleSize } = forecast();
    expect(hoursTo(estimate)).toBeCloseTo(20, 0);
    expect([lower < estimate, estimate < upper, sampleSize]).toEqual([true, true, 8]);
  });

  it('expects the heat that the mix is usually given', () => {
    const hourly = times(16, (hour) => (hour <= 6 ? 68 : 140));
    const heated = history.map((cure) => ({ ...cure, hourly }));
    expect(hoursTo(forecast({ history: heated }).estimate)).toBeCloseTo(8.4, 0);
  });

  it('is put back by a low break of the pour itself', () => {
    const lowTest = { at: '2026-03-02T06:00:00.000Z', maturity: 6, strength: strengthAt(4) };
    expect(hoursTo(forecast({ lowTest }).estimate)).toBeGreaterThan(27);
  });

  it('gives no time beyond its horizon, and none from breaks that show no gain', () => {
    expect(forecast({ required: 9000 })).toMatchObject({ status: 'forecast', estimate: undefined });
    const alike = history.map(() => history[0]);
    expect(forecast({ history: alike })).toEqual({ status: 'not-enough-history', sampleSize: 8 });
  });
});

describe('camber on the ship date', () => {
  // Like pieces leave the bed as calculated, and are 20% over by 60 days.
  const history = times(6, (index) => ({
    pourId: `P${index}`,
    readings: [
      { age: 0, predicted: 1, measured: 1 },
      { age: 1440, predicted: 2, measured: 2.4 + (index % 2 ? 0.1 : -0.1) },
    ],
  }));
  const forecast = (more = {}): any =>
    forecastShippingCamber({ age: 1440, predicted: 3, readings: [], history, ...more } as any);

  it("applies the plant's bias, and then the piece's own departure", () => {
    expect(forecast().estimate).toBeCloseTo(3.6);
    expect(forecast({ readings: [{ age: 0, predicted: 2, measured: 2.2 }] }).estimate).toBeCloseTo(
      3.9,
    );
    expect(
      forecast({ readings: [{ age: 1440, predicted: 3, measured: 2.8 }] }).estimate,
    ).toBeCloseTo(2.8);
  });

  it('counts pours, and not pieces', () => {
    const onePour = history.map((piece) => ({ ...piece, pourId: 'P' }));
    expect(forecast({ history: onePour })).toMatchObject({
      status: 'not-enough-history',
      sampleSize: 1,
    });
  });

  it('tells what will be out from what may be', () => {
    const camber = { estimate: 3, lower: 2.7, upper: 3.3 };
    const outlooks = [{ upper: 2.9 }, { upper: 3 }, { lower: 2, upper: 3.3 }, {}].map((bounds) =>
      outlookOf(camber, bounds),
    );
    expect(outlooks).toEqual(['out', 'at-risk', 'within', 'no-limit']);
    expect(differenceOf(camber, { estimate: 2, lower: 1.6, upper: 2.4 }).upper).toBeCloseTo(1.5);
  });
});
