import fc from 'fast-check';
import { applies, citeInWords, type Limit, LimitBook, strictestBand } from '.';
import { BUILT_IN_SPECIFICATIONS, builtInLimits, RULES } from '../specifications';

function limit(fields: Partial<Limit>): Limit {
  return { rule: 'r', unit: 'in', specification: 'A', source: 'Test', mark: 'house', ...fields };
}

describe('the strictest band', () => {
  test('takes each side from whichever limit is tighter, across units', () => {
    const inches = limit({ lower: -0.25, upper: 1 });
    const millimetres = limit({ lower: -10, upper: 12.7, unit: 'mm', specification: 'B' });
    const { lower, upper } = strictestBand([inches, millimetres], {});
    expect([lower!.limit, upper!.limit]).toEqual([inches, millimetres]);
    expect(upper!.value).toBeCloseTo(0.5);
  });

  test('is never widened by another limit', () => {
    const limits = fc.array(fc.record({ lower: fc.integer(), upper: fc.integer() }).map(limit), {
      minLength: 2,
    });
    const narrows = fc.property(limits, (all) => {
      const [more, fewer] = [strictestBand(all, {}), strictestBand(all.slice(1), {})];
      return more.lower!.value >= fewer.lower!.value && more.upper!.value <= fewer.upper!.value;
    });
    fc.assert(narrows, { seed: 1 });
  });

  test('works a pro rata bound out between its least and its most', () => {
    const lower = { amount: -1, per: 100, of: 'length', atLeast: 0.5, atMost: 2 };
    const at = (length?: number) => strictestBand([limit({ lower })], { length }).lower?.value;
    expect([at(10), at(150), at(900), at()]).toEqual([-0.5, -1.5, -2, undefined]);
  });
});

test('a range includes its upper end only, and an unknown flag is false', () => {
  const step = limit({ when: { length: { above: 40, upTo: 60 }, topped: false } });
  expect([40, 41, 60, 61].map((length) => applies(step, { length }))).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect(applies(step, { length: 50, topped: true })).toBe(false);
  expect(applies(step, {})).toBe(false);
});

test('a book keeps the limits it handed out, in its own order', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((rule) => limit({ rule }));
  const book = new LimitBook([a!, b!, c!]);
  expect(['c', 'a', 'unset'].map((rule) => Boolean(book.band(rule)))).toEqual([true, true, false]);
  expect(book.used).toEqual([a, c]);
});

test('a recalled limit asks to be confirmed until it has been', () => {
  const recalled = limit({ mark: 'recalled' });
  const confirmed = { by: 'Engineer', at: '2026-01-01T00:00:00.000Z', reference: 'Table 1' };
  expect(citeInWords(recalled)).toBe('Test, not yet checked against the manual');
  expect(citeInWords({ ...recalled, confirmed })).toBe('Test, checked by the plant’s engineer');
});

describe('the built-in specifications', () => {
  test('every limit has a source and belongs to a rule', () => {
    for (const each of BUILT_IN_SPECIFICATIONS.flatMap(({ limits }) => limits)) {
      expect(each.source).not.toBe('');
      expect([...RULES.keys()]).toContain(each.rule);
    }
  });

  test('the two bases differ only in curing', () => {
    const [current, older] = (['pci', 'pci-1997'] as const).map((id) =>
      builtInLimits([id])
        .filter(({ rule }) => !rule.startsWith('curing.'))
        .map((each) => ({ ...each, specification: '' })),
    );
    expect(older).toEqual(current);
  });

  test('an agency alone is added to the default base', () => {
    expect(builtInLimits(['wsdot-2026'])).toEqual(builtInLimits(['pci', 'wsdot-2026']));
  });
});
