import { fieldsOf, markSchema, parse, valuesOf } from '@castbook/contracts';
import { readStrands, writeStrands } from '../strand-notation';
import { readGroups } from './strand-groups';

const read = (key, text) =>
  readGroups(text, fieldsOf(markSchema).find(({ name }) => name === key).item, key);

test('groups are read as people type them, and as an export writes them', () => {
  expect(
    read('strandGroups', 'Top, 3/8 in, 14 kip; Lifting, 15.2 mm, Grade 1725, 170 kN, Yes'),
  ).toEqual([
    { name: 'Top', size: '3/8', finalForce: '14 kip' },
    { name: 'Lifting', size: '0.6-250', finalForce: '170 kN', temporary: true },
  ]);
  expect(read('tendons', 'Web, 2, 4, 0.6 in, Grade 270, 176 kip')).toEqual([
    { name: 'Web', count: 2, strandsInTendon: 4, size: '0.6', finalForce: '176 kip' },
  ]);
});

test('a group that cannot be read says why', () => {
  expect(() => read('strandGroups', 'Top, 14 kip')).toThrow(/name, strand, force on each strand/);
  expect(() => read('strandGroups', 'Top, 5/8 in, 14 kip')).toThrow(/"5\/8 in" cannot be read/);
});

test("a row's group survives an export", () => {
  const text = '4 @ 2 in spacing 2 in; 2 @ 43 in spacing 2 in group 1';
  expect(writeStrands(valuesOf(parse(markSchema.shape.strands, readStrands(text))), 'us')).toBe(
    text,
  );
});
