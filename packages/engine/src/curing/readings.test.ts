import fc from 'fast-check';
import { type CureReading, Series } from './readings';
import { follow, partIn, widestSpread } from './series';

const level = fc.integer({ min: 40, max: 180 });
const time = fc.integer({ min: 0, max: 30 });
const anyReadings = fc.array(fc.tuple(time, level));
const inOrder = fc
  .uniqueArray(fc.tuple(time, level), { selector: ([at]) => at, minLength: 1 })
  .map((pairs) => Series.of(pairs).sorted());
const holds = (property: any) => fc.assert(property, { seed: 16 });

test('a series joins, filters and sorts as an array of pairs does', () => {
  holds(
    fc.property(anyReadings, anyReadings, level, (one, other, least) => {
      const pairs = [...one, ...other];
      const series = Series.of(Series.of(one), other);
      expect([...series]).toEqual(pairs);
      expect([series.at(0), series.at(-1)]).toEqual([pairs.at(0), pairs.at(-1)]);
      expect([...series.filter((_at, each) => each >= least)]).toEqual(
        pairs.filter(([, each]) => each >= least),
      );
      expect([...series.sorted()]).toEqual(pairs.sort((a, b) => a[0] - b[0] || a[1] - b[1]));
    }),
  );
});

test('a part of a line, and a part of that, has its readings and a point where it is cut', () => {
  const cut = (pairs: CureReading[], from: number, to: number) => {
    if (!pairs.length || from > pairs.at(-1)![0] || to < pairs[0][0]) return [];
    const crossing = (at: number): CureReading => [at, follow(Series.of(pairs))(at)];
    return [
      ...(from > pairs[0][0] ? [crossing(from)] : []),
      ...pairs.filter(([at]) => at >= from && at <= to),
      ...(to < pairs.at(-1)![0] ? [crossing(to)] : []),
    ];
  };
  const spans = fc.array(fc.tuple(time, time), { minLength: 2, maxLength: 2 });
  holds(
    fc.property(inOrder, spans, (whole, ends) => {
      let series = whole;
      for (const [a, b] of ends) {
        const [from, to] = [Math.min(a, b), Math.max(a, b)];
        const expected = cut([...series], from, to);
        series = partIn(series, { from, to });
        expect([...series]).toEqual(expected);
      }
    }),
  );
});

test('two sensors that share one series are still compared', () => {
  const series = Series.of([[0, 70]]);
  expect(widestSpread([series, series])).toEqual({ at: 0, difference: 0 });
});
