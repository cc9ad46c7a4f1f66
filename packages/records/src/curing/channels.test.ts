import type { PourFile } from '../core';
import { readingsOf, unpackingOnce } from './channels';
import { packReadings } from './packed-readings';

test('sensors that read alike share their readings in a report, but each has its own list', () => {
  const file = { bulk: { same: packReadings('F', [0, 1000], [70, 71]) } } as unknown as PourFile;
  const read = (name: string) =>
    readingsOf(file, { name, placement: 'concrete', typed: [], logged: ['same'] });
  const [live, dead] = unpackingOnce(() => [read('Live end'), read('Dead end')]);
  expect(live).not.toBe(dead);
  expect(live[0]).toBe(dead[0]);
  expect(read('Live end')).toEqual(live);
  expect(read('Live end')[0]).not.toBe(live[0]);
});
