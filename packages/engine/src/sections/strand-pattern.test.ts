import { quantity } from '../quantities';
import {
  patternProperties,
  SECTION_LIBRARY,
  sectionOf,
  STRAND_PITCH,
  strandGrid,
  strandPathLength,
  type LibrarySectionName,
  type PatternStrand,
} from '.';

const library = (name: LibrarySectionName) => sectionOf({ shape: 'library', name });
const bulbTee = library('BT-72');
const properties = (strands: object[], section = bulbTee) =>
  patternProperties(section, strands as PatternStrand[]);
const row = (y: number, count: number) =>
  Array.from({ length: count }, (_, index) => ({ x: 2 * index - count + 1, y }));

test('harped strands lower the eccentricity at the ends only', () => {
  const found = properties([...row(2, 10), ...row(4, 2).map((each) => ({ ...each, endY: 64 }))]);
  expect(found).toMatchObject({ strands: 12, harped: 2, debonded: [] });
  expect(found.eccentricity.middle).toBeCloseTo(bulbTee.centroid - 28 / 12);
  expect(found.eccentricity.end).toBeCloseTo(bulbTee.centroid - 148 / 12);
  expect(found.lateralEccentricity).toBeCloseTo(0);
});

test('debonded strands are grouped by length', () => {
  const { debonded } = properties([
    { x: -1, y: 2, debonded: 60 },
    { x: 1, y: 4, debonded: 60 },
    { x: 3, y: 2, debonded: 120 },
    { x: 5, y: 2, debonded: 0 },
  ]);
  expect(debonded).toEqual([
    { strands: 2, length: 60, eccentricity: bulbTee.centroid - 3 },
    { strands: 1, length: 120, eccentricity: bulbTee.centroid - 2 },
  ]);
});

test.each([
  ['no strands', [], 'strands'],
  ['a strand beside the web', [{ x: 9, y: 30 }], 'strands.0.y'],
  ['a strand on the soffit', [{ x: 0, y: 0 }], 'strands.0.y'],
  [
    'a strand harped through the air between the flanges',
    [{ x: 9, y: 2, endY: 70 }],
    'strands.0.endY',
  ],
  ['two strands in one hole', [...row(2, 1), ...row(2, 1)], 'strands.1.y'],
])('%s is refused', (_, strands, field) => {
  expect(() => properties(strands)).toThrow(expect.objectContaining({ field }));
});

test("a strand in a box's void is refused", () => {
  expect(() => properties([{ x: 0, y: 14 }], library('BI-48'))).toThrow('outside the concrete');
});

test('harped strands may be bundled at midspan', () => {
  expect(properties([60, 62].map((endY) => ({ x: 1, y: 4, endY }))).harped).toBe(2);
});

test.each([
  ['BT-72', 12],
  ['BI-48', 23],
  ['BI-36', 17],
] as const)("the grid's bottom row in a %s holds %d", (name, count) => {
  expect(strandGrid(library(name)).filter(({ y }) => y === 2)).toHaveLength(count);
});

test('every position of every grid is accepted, and the grid is symmetric', () => {
  for (const name of Object.keys(SECTION_LIBRARY) as LibrarySectionName[]) {
    const section = library(name);
    expect(properties(strandGrid(section), section).lateralEccentricity).toBeCloseTo(0);
  }
});

test('a harped strand is longer than its piece', () => {
  const strand = { x: 0, y: 4, endY: 54 } as PatternStrand;
  const length = quantity(300, 'in');
  expect(strandPathLength(strand, length, quantity(120, 'in'))).toBeCloseTo(320);
  expect(() => strandPathLength(strand, length, quantity(151, 'in'))).toThrow('midspan');
});

test('a mistyped, enormous section gets no grid', () => {
  const side = quantity(1e6, 'in');
  expect(strandGrid(sectionOf({ shape: 'rectangle', width: side, depth: side }))).toEqual([]);
});

test('a metric template has its rows 50 mm apart', () => {
  const section = sectionOf({ shape: 'library', name: 'AASHTO-IV' });
  const heights = new Set(
    strandGrid(section, undefined, STRAND_PITCH.si).map(({ y }) => Math.round(y * 25.4)),
  );
  expect([...heights].slice(0, 3)).toEqual([50, 100, 150]);
});
