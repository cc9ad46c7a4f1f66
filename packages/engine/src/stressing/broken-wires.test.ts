import { brokenWires } from '.';
import { judged, verdictOn } from '../../test/judging';

test.each([
  [19, [1], 'fail'],
  [20, [1], 'pass'],
  [39, [1, 1], 'fail'],
  [40, [1, 1], 'pass'],
  [40, [2], 'fail'],
  [59, [1, 1, 1], 'fail'],
  [60, [1, 1, 1], 'pass'],
  [90, [1, 1, 1, 1], 'fail'],
])('in New Jersey, %i strands with the broken wires %j %s', (strands, counts, verdict) => {
  const input = { groups: [{ strands, brokenWires: counts }] };
  expect(judged(brokenWires, input, ['njdot-2019']).verdict).toBe(verdict);
  expect(verdictOn(judged(brokenWires, input), 'stressing.broken-wire-count')).toBeUndefined();
});
