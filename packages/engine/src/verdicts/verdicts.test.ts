import { type Calculation, check, judge, mergeFindings, worstOf } from '.';
import { type Limit, type Rule, strictestBand } from '../limits';
import { Refusal } from '../refusal';

const rule: Rule = { id: 'gap', title: 'Gap', unit: 'in' };
const stated = { rule: 'gap', unit: 'in', source: 'Test', mark: 'house' } as const;
const floor: Limit = { ...stated, specification: 'Floor', lower: 0.1 };
const ceiling: Limit = { ...stated, specification: 'Ceiling', upper: 0.3 };
const band = strictestBand([floor, ceiling], {});

const gap: Calculation<number> = {
  name: 'gap',
  work(measured, sheet, limits) {
    sheet.write(measured, { label: 'Gap', unit: 'mm', as: 'gap' });
    sheet.add(check(rule, limits.band(rule.id), measured));
  },
};

test('fail outranks incomplete, and nothing is never a pass', () => {
  expect(worstOf(['pass', 'incomplete', 'fail'])).toBe('fail');
  expect(worstOf(['pass', 'incomplete'])).toBe('incomplete');
  expect(worstOf([])).toBe('incomplete');
});

test.each([
  [0.1 + 0.2, 'pass', 'Ceiling'],
  [0.301, 'fail', 'Ceiling'],
  [0.099, 'fail', 'Floor'],
  [undefined, 'incomplete', 'Ceiling'],
  [NaN, 'incomplete', 'Ceiling'],
])('a measurement of %s is a %s under the %s', (measured, verdict, specification) => {
  expect(check(rule, band, measured)).toMatchObject([{ verdict, specification }]);
});

test('a rule that is not set is not judged, and one with no limit yet is incomplete', () => {
  const byProject = strictestBand([{ ...stated, specification: 'A' }], {});
  expect(check(rule, undefined, 1)).toEqual([]);
  expect(check(rule, byProject, 1)).toMatchObject([{ verdict: 'incomplete' }]);
});

test('a judgment keeps its input and only the limits that it used', () => {
  const judgement = judge(gap, 1, [ceiling, { ...floor, rule: 'other' }]);
  expect(judgement).toMatchObject({ verdict: 'fail', input: 1, limits: [ceiling] });
  expect(judgement.values.gap!.value).toBeCloseTo(25.4);
});

test('working that overflows is refused', () => {
  expect(() => judge(gap, Infinity, [ceiling])).toThrow(Refusal);
});

test('merged findings take their worst check, and a part with none does not count', () => {
  const [unjudged, good, bad] = [
    judge(gap, 1),
    judge(gap, 0.2, [ceiling]),
    judge(gap, 1, [ceiling]),
  ];
  expect(mergeFindings([unjudged, good]).verdict).toBe('pass');
  expect(mergeFindings([good, bad]).verdict).toBe('fail');
});
