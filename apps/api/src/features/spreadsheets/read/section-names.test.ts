import { SECTION_LIBRARY } from '@castbook/engine';
import { readChoice } from './choices';

const TITLES = Object.fromEntries(
  Object.entries(SECTION_LIBRARY).map(([name, { title }]) => [name, title]),
);
const sectionNamed = (typed: string) => readChoice(typed, TITLES, 'section.name');

test.each([
  ['wf 66 g', 'WF66G'],
  ['TX-54', 'Tx54'],
  ['FIB 72', 'FIB-72'],
  ['NU 1350', 'NU1350'],
  ['CA WF66', 'CA-WF66'],
  ['NEXT 36F-95.5', 'NEXT36F-95.5'],
])('"%s" is the section %s', (typed, name) => {
  expect(sectionNamed(typed)).toBe(name);
});

test('no section is taken for another, and a name that could be two is refused', () => {
  for (const [name, title] of Object.entries(TITLES)) {
    expect([sectionNamed(name), sectionNamed(title)]).toEqual([name, name]);
  }
  for (const typed of ['WF66', 'NEXT 36F']) expect(() => sectionNamed(typed)).toThrow('not one of');
});
