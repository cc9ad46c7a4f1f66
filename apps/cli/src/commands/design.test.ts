import { writeIfc } from '@castbook/readers/test/write-ifc';
import { castbook } from '../../test/castbook';

const size = { lengthMm: 6000, widthMm: 508, depthMm: 254 };
const input = writeIfc([{ mark: 'C1', guids: ['a', 'b'], ...size, concreteClass: 'C45/55' }]);

test('prints each mark as JSON, and nothing else', () => {
  const run = castbook(['design', '-', '--json'], { input });
  expect([run.status, run.stderr]).toEqual([0, '']);
  expect(JSON.parse(run.stdout)).toMatchObject({
    marks: [{ name: 'C1', pieces: 2, length: { value: 6000, unit: 'mm' } }],
    warnings: [],
  });
});

test('speaks to people', () => {
  const { stdout } = castbook(['design', '-'], { input });
  expect(stdout).toContain('The model has 2 pieces of 1 mark.');
  expect(stdout).toMatch(/C1 +2 +236\.22 +20 +10 +C45\/55/);
});

test('refuses a damaged model with status 2, and web-ifc stays quiet', () => {
  const run = castbook(['design', '-', '--json'], { input: input.replace('IFCBEAM', 'IFCBAEM') });
  expect([run.status, run.stderr]).toEqual([2, '']);
  expect(JSON.parse(run.stdout).error).toEqual({
    field: 'file',
    message: expect.stringContaining('damaged'),
  });
});
