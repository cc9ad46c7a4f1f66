import { daysAfter } from '@castbook/engine';
import fc from 'fast-check';
import { Plant } from '../../test/plant';
import { definitionsFrom, dueAmong, dutyOn, missedInWords, obligationsOf, scheduleOf } from '..';

/** The plant's clock starts on day 0. */
const day = (number: number) => daysAfter('2026-03-02', number);
const days = (...numbers: number[]) => numbers.map(day);
const range = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, n) => from + n);

const SAND = { name: 'Sand', grading: 'fine' };

function lab() {
  const plant = new Plant();
  const enterOn = (number: number, kind: string, data: object, id?: string) => {
    plant.waitUntil(`${day(number)}T12:00:00Z`);
    const corrects = id && { recordId: plant.definition(id).recordId, reason: 'Changed' };
    return plant.enter('engineer', kind, data, { corrects }).id;
  };
  /** `done` is by the name of the work. */
  const schedule = (
    today: number,
    { done = {}, produced = [], from = -30, to = today }: any = {},
  ) => {
    const obligations = obligationsOf(definitionsFrom(plant.records), 'UTC');
    const doneOn = new Map(
      obligations.map(({ item }) => [item.key, days(...(done[item.work] ?? []))]),
    );
    const facts = { obligations, doneOn, productionDays: new Set(days(...produced)) };
    return scheduleOf({ ...facts, today: day(today) }, day(from), day(to));
  };
  const missed = (work: string, today: number, options?: object) =>
    schedule(today, options)
      .missed.filter((gap) => gap.work === work)
      .map((gap) => gap.days);
  const due = (today: number, options?: object) =>
    dueAmong(schedule(today, options).duties).map(({ work, dueOn }) => [work, dueOn]);
  return { enterOn, schedule, missed, due };
}

it('asks nothing of a plant that has none of it', () => {
  expect(lab().schedule(100, { produced: range(0, 100) })).toEqual({ duties: [], missed: [] });
});

it('wants a grading within a week of the last, and counts each late day', () => {
  const { enterOn, missed, due } = lab();
  enterOn(0, 'stockpile', SAND);
  expect(due(0)).toEqual([['grading', day(7)]]);
  const done = { grading: [0, 7, 17] };
  expect([due(17, { done }), due(22, { done })]).toEqual([[], []]);
  expect(due(23, { done })).toEqual([['grading', day(24)]]);
  expect(missed('grading', 24, { done })).toEqual([days(14, 15, 16)]);
  expect(missed('grading', 25, { done, from: 16 })).toEqual([days(16), days(24)]);
});

it('wants moisture on production days only, and none from before the stockpile', () => {
  const { enterOn, schedule, missed, due } = lab();
  enterOn(2, 'stockpile', SAND);
  const facts = { produced: [0, 1, 2, 3, 4, 7, 8, 9], done: { moisture: [3, 8], grading: [5] } };
  expect(missed('moisture', 9, facts)).toEqual([days(4, 7)]);
  expect(schedule(9, facts).missed.map(missedInWords)).toEqual([
    'Not done on 2 production days, Mar 6, 2026 to Mar 9, 2026',
  ]);
  expect([8, 9, 10].map((today) => due(today, facts))).toEqual([[], [['moisture', day(9)]], []]);
});

it('keeps a gap when the frequency is loosened, and makes none when it is tightened', () => {
  const { enterOn, missed } = lab();
  enterOn(0, 'stockpile', SAND);
  const id = enterOn(10, 'routine-frequency', { work: 'grading', every: 'months', count: 1 });
  enterOn(20, 'routine-frequency', { work: 'grading', every: 'default' }, id);
  expect(missed('grading', 23, { done: { grading: [0] } })).toEqual([days(7, 8, 9), days(21, 22)]);
});

it("puts a stockpile's own frequency before the plant's", () => {
  const { enterOn, schedule } = lab();
  const stockpileId = enterOn(0, 'stockpile', SAND);
  enterOn(0, 'stockpile', { name: 'Stone', grading: 'no-57' });
  enterOn(0, 'routine-frequency', { work: 'grading', stockpileId, every: 'days', count: 2 });
  enterOn(0, 'routine-frequency', { work: 'grading', every: 'never' });
  expect(schedule(4).missed).toMatchObject([{ subject: 'Sand', days: days(2, 3) }]);
});

it.each(['idle', 'retired'])('asks nothing of a stockpile while it is %s', (state) => {
  const { enterOn, schedule, missed } = lab();
  const id = enterOn(0, 'stockpile', SAND);
  enterOn(9, 'stockpile', { ...SAND, [state]: true }, id);
  expect(schedule(12).duties).toEqual([]);
  enterOn(20, 'stockpile', SAND, id);
  expect(missed('grading', 22)).toEqual([days(7, 8), days(21)]);
});

it("counts from an instrument's certificate, but owes nothing from before it was listed", () => {
  const { enterOn, missed, due } = lab();
  enterOn(0, 'instrument', { name: 'A', type: 'scale', calibratedOn: '2025-08-31' });
  enterOn(0, 'instrument', { name: 'B', type: 'air-meter', calibratedOn: day(-10) });
  enterOn(0, 'instrument', { name: 'C', type: 'thermometer' });
  expect(missed('scale', 3)).toEqual([days(1, 2)]);
  expect(due(79)).toEqual([
    ['scale', '2026-02-28'],
    ['air-meter', day(80)],
  ]);
});

it('clears a task with work that the server has not had, and brings it back in time', () => {
  const { enterOn, schedule } = lab();
  enterOn(0, 'routine-task', { name: 'Mixer', every: 'days', count: 1 });
  const [duty] = schedule(3, { done: { task: [1] } }).duties;
  const on = (today: number) =>
    dutyOn(duty, { today: day(today), productionDays: new Set() }, days(3));
  expect([duty.isDue, on(3).isDue, on(4).isDue]).toEqual([true, false, true]);
});

it('refuses a frequency that cannot apply', () => {
  const { enterOn } = lab();
  const stockpileId = enterOn(0, 'stockpile', SAND);
  const instrumentId = enterOn(0, 'instrument', { name: 'A', type: 'scale' });
  const id = enterOn(0, 'routine-frequency', { work: 'scale', every: 'never' });
  const set = (data, revised?) => () =>
    enterOn(0, 'routine-frequency', { every: 'never', ...data }, revised);
  expect(set({ work: 'grading', every: 'weeks' })).toThrow('Say how many weeks.');
  expect(set({ work: 'scale', stockpileId })).toThrow('not made on a stockpile');
  expect(set({ work: 'air-meter', instrumentId })).toThrow('that type of instrument');
  expect(set({ work: 'grading' }, id)).toThrow('Only how often can change');
});

describe('any routine', () => {
  const someDays = fc.uniqueArray(fc.integer({ min: -5, max: 60 }), { maxLength: 25 });
  const frequency = fc.record({
    every: fc.constantFrom('production-day', 'days', 'weeks', 'months', 'never', 'default'),
    count: fc.integer({ min: 1, max: 4 }),
  });
  const story = fc.record({
    first: frequency,
    second: frequency,
    changedOn: fc.integer({ min: 1, max: 59 }),
    done: someDays,
    produced: someDays,
  });
  const holds = (check) => fc.assert(fc.property(story, check), { seed: 15, numRuns: 60 });

  function told({ first, second, changedOn, done, produced }: any, isChanged = true) {
    const { enterOn, missed } = lab();
    enterOn(0, 'stockpile', SAND);
    const id = enterOn(0, 'routine-frequency', { work: 'grading', ...first });
    if (isChanged) enterOn(changedOn, 'routine-frequency', { work: 'grading', ...second }, id);
    return (options = {}) =>
      missed('grading', 60, { done: { grading: done }, produced, ...options }).flat();
  }

  it('has the same past whatever is changed later', () => {
    holds((each) => {
      const before = { to: each.changedOn - 1 };
      expect(told(each)(before)).toEqual(told(each, false)(before));
    });
  });

  it('has the same gaps however the dates are split', () => {
    holds((each) => {
      const missed = told(each);
      const split = each.produced[0] ?? 30;
      expect([...missed({ to: split }), ...missed({ from: split + 1 })]).toEqual(missed());
    });
  });

  it('misses just the days on which a plain count says that the work was owed', () => {
    holds(({ first: { count }, ...each }) => {
      const lastBefore = (n) => each.done.filter((d) => d < n).sort((a, b) => b - a)[0] ?? 0;
      const owed = range(1, 59).filter((n) => !each.done.includes(n) && n - lastBefore(n) >= count);
      expect(told({ ...each, first: { every: 'days', count } }, false)()).toEqual(days(...owed));
    });
  });
});
