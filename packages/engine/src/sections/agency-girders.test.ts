import {
  type LibrarySectionName,
  patternProperties,
  type PatternStrand,
  SECTION_LIBRARY,
  sectionOf,
  STRAND_PITCH,
  strandGrid,
} from '.';
import { memberOf, tolerancesAt } from '../inspections';
import { quantity } from '../quantities';
import { builtInLimits } from '../specifications';
import { AGENCY_GIRDERS } from './agency-girders';
import { ringsCross } from './polygon';

/** Area, centroid and inertia, quoted from the document that each section's `quotedFrom` names. */
const PUBLISHED: Record<keyof typeof AGENCY_GIRDERS, [number, number, number]> = {
  WF36G: [690.8, 17.54, 124_772],
  WF42G: [727.5, 20.36, 183_642],
  WF50G: [776.5, 24.15, 282_559],
  WF58G: [825.5, 27.97, 406_266],
  WF66G: [874.5, 31.8, 556_339],
  WF74G: [923.5, 35.66, 734_356],
  WF83G: [976.4, 39.83, 959_393],
  WF95G: [1049.1, 45.6, 1_328_995],
  WF100G: [1082.8, 48.27, 1_524_912],
  Tx28: [585, 12.98, 52_772],
  Tx34: [627, 15.51, 88_355],
  Tx40: [669, 18.1, 134_990],
  Tx46: [761, 20.1, 198_089],
  Tx54: [817, 23.51, 299_740],
  Tx62: [910, 28.28, 463_072],
  Tx70: [966, 31.91, 628_747],
  'FIB-36': [806.58, 16.49, 127_545],
  'FIB-45': [869.58, 20.21, 226_581],
  'FIB-54': [932.58, 24.04, 359_929],
  'FIB-63': [995.58, 27.96, 530_313],
  'FIB-72': [1058.58, 31.94, 740_416],
  'FIB-78': [1100.58, 34.63, 903_861],
  'FIB-84': [1142.58, 37.34, 1_087_000],
  'FIB-96': [1226.58, 42.82, 1_515_000],
  NU900: [648.1, 16.1, 110_262],
  NU1100: [694.6, 19.6, 182_279],
  NU1350: [752.7, 24, 302_334],
  NU1600: [810.8, 28.4, 458_482],
  NU1800: [857.3, 32, 611_328],
  NU2000: [903.8, 35.7, 790_592],
  'PCEF-39': [755, 18.77, 148_321],
  'PCEF-47': [811, 22.39, 239_351],
  'PCEF-55': [867, 26.05, 356_133],
  'PCEF-63': [923, 29.76, 500_945],
  'PCEF-71': [979, 33.5, 674_259],
  'PCEF-79': [1035, 37.26, 879_241],
  'CA-WF48': [882, 20.69, 274_880],
  'CA-WF54': [921, 23.23, 369_100],
  'CA-WF60': [960, 25.82, 479_620],
  'CA-WF66': [999, 28.44, 607_130],
  'CA-WF72': [1038, 31.08, 752_430],
  'CA-WF78': [1075, 33.77, 913_490],
  'CA-WF84': [1116, 36.45, 1_099_400],
  'CA-WF90': [1153, 39.19, 1_297_900],
  'CA-WF96': [1194, 41.91, 1_526_600],
  'CA-WF102': [1231, 44.68, 1_764_700],
  'CA-WF108': [1272, 47.42, 2_039_200],
  'CA-WF114': [1309, 50.23, 2_319_500],
  'CA-WF120': [1350, 52.99, 2_643_200],
  'NEXT36F-95.5': [1287, 21.77, 160_240],
  'NEXT36F-143.5': [1479, 23.36, 185_525],
  'NEXT32F-95.5': [1182, 19.51, 115_813],
  'NEXT32F-143.5': [1374, 20.98, 134_258],
  'NEXT28F-95.5': [1075, 17.24, 79_901],
  'NEXT28F-143.5': [1267, 18.57, 92_661],
  'NEXT24F-95.5': [966, 14.95, 51_823],
  'NEXT24F-143.5': [1158, 16.12, 60_045],
};

const NAMES = Object.keys(AGENCY_GIRDERS) as (keyof typeof AGENCY_GIRDERS)[];
const library = (name: LibrarySectionName) => sectionOf({ shape: 'library', name });

test.each(NAMES)('%s has its published properties', (name) => {
  const [area, centroid, inertia] = PUBLISHED[name];
  const found = library(name);
  expect(Math.abs(found.area / area - 1)).toBeLessThan(0.0025);
  expect(Math.abs(found.centroid - centroid)).toBeLessThan(0.07);
  expect(Math.abs(found.inertia / inertia - 1)).toBeLessThan(0.004);
  expect(ringsCross(found.outline, found.outline)).toBe(false);
});

test('a pair of strands can be harped up the web of every girder, on either template', () => {
  for (const name of NAMES.filter((each) => SECTION_LIBRARY[each].product === 'i-beam')) {
    const section = library(name);
    for (const pitch of Object.values(STRAND_PITCH)) {
      const grid = strandGrid(section, undefined, pitch);
      const endY = pitch * Math.floor((section.depth - 4) / pitch);
      const inWeb = grid.filter(({ y }) => Math.abs(y - section.depth / 2) <= pitch / 2);
      const pair = [...new Set(inWeb.map(({ x }) => x))].map((x) => ({ x, y: pitch, endY }));
      expect([name, patternProperties(section, pair as PatternStrand[]).harped]).toEqual([name, 2]);
    }
  }
});

test.each([
  ['WF66G', 18],
  ['Tx54', 14],
  ['NU1350', 18],
  ['NEXT36F-95.5', 10],
] as const)("the grid's bottom row in a %s holds %d", (name, count) => {
  expect(strandGrid(library(name)).filter(({ y }) => y === 2)).toHaveLength(count);
});

function sizesToInspect(name: LibrarySectionName) {
  const section = library(name);
  const member = memberOf(SECTION_LIBRARY[name].product, quantity(80, 'ft'), section);
  return tolerancesAt('release', member, builtInLimits(), section)
    .filter(({ rule }) => section.nominals.some(({ dimension }) => dimension === rule.comparedWith))
    .map(({ nominal }) => nominal);
}

test('each is inspected against its own sizes, which no chamfer or curve shortens', () => {
  expect(sizesToInspect('WF83G')).toEqual(expect.arrayContaining([49, 38.375, 6.125, 82.625]));
  expect(sizesToInspect('NEXT28F-143.5')).toEqual(expect.arrayContaining([143.5, 28, 13.5, 4]));
  for (const name of NAMES) {
    const { nominals, topWidth, depth } = library(name);
    expect(sizesToInspect(name)).toEqual(expect.arrayContaining([topWidth, depth]));
    // The check on lifting takes the top flange's width from the outline.
    expect(topWidth).toBe(nominals[0]?.size);
  }
});
