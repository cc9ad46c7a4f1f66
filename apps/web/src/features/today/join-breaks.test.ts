import { joinBreaks } from './join-breaks';

const work = (key, title, dueAt = '2026-01-02', pourId = 'one') => ({ key, title, dueAt, pourId });

test('companions share a line, which opens the first, and other work keeps its own', () => {
  const joined = joinBreaks([
    work('break:a:2', 'Break A2: release'),
    work('break:a:1', 'Break A1: release'),
    work('break:b:1', 'Break B1: release'),
    work('break:c:1', 'Break A1: release', '2026-01-03', 'two'),
    work('break:a:3', 'Break A3: 28 days', '2026-01-29'),
    work('action:1', 'Break out: the patch', '2026-01-30'),
    work('action:2', 'Break out: the patch', '2026-01-30'),
  ]);
  expect(joined.map(({ key, title }) => [key, title])).toEqual([
    ['break:a:1', 'Break A1, A2: release'],
    ['break:b:1', 'Break B1: release'],
    ['break:c:1', 'Break A1: release'],
    ['break:a:3', 'Break A3: 28 days'],
    ['action:1', 'Break out: the patch'],
    ['action:2', 'Break out: the patch'],
  ]);
});
