import fc from 'fast-check';
import {
  dimensionsCalculation,
  type DimensionsInput,
  judgeDimensions,
  memberOf,
  TOLERANCE_RULES,
  tolerancesAt,
} from '.';
import type { SpecificationId } from '../limits';
import { quantity } from '../quantities';
import { type Product, PRODUCT_NAMES, sectionOf, variantsFor } from '../sections';
import { builtInLimits } from '../specifications';
import { judge } from '../verdicts';

const PRODUCTS = Object.keys(PRODUCT_NAMES) as Product[];

interface Options {
  spec?: SpecificationId[];
  stage?: string;
  measured?: number;
  variants?: object;
  width?: number;
  depth?: number;
}

function judged(
  product: string,
  rule: string,
  feet: number,
  { spec, stage, measured, ...member }: Options = {},
) {
  const input = {
    member: { product, length: feet * 12, ...member },
    stage,
    readings: [{ rule, nominal: 0, measured }],
  };
  return judgeDimensions(input as DimensionsInput, builtInLimits(spec));
}

/** One figure for a band that is the same to either side. */
type Expected = number | [lower: number, upper: number] | null;

function expectBand(found: ReturnType<typeof judged>, expected: Expected) {
  if (expected === null) return expect(found.checks).toEqual([]);
  const [lower, upper] = typeof expected === 'number' ? [-expected, expected] : expected;
  expect(found.values.lower?.value).toBeCloseTo(lower, 9);
  expect(found.values.upper?.value).toBeCloseTo(upper, 9);
}

describe.each(['pci', 'pci-1997'] as const)('%s', (base) => {
  const COLUMNS = [
    'length',
    'width',
    'web-width',
    'depth',
    'sweep',
    'camber',
    'differential-camber',
  ];
  const AT_20_FT: [Product, Expected[]][] = [
    ['i-beam', [0.2, [-0.25, 0.375], [-0.25, 0.375], [-0.25, 0.5], 0.25, 0.25, null]],
    ['box-beam', [0.75, 0.25, 0.375, 0.25, 0.25, 0.25, 0.5]],
    ['double-tee', [1, 0.25, 0.125, 0.25, 0.25, 0.5, 0.5]],
    ['building-beam', [0.75, 0.25, 0.25, 0.25, 0.25, 0.25, null]],
    ['hollow-core', [0.5, 0.25, null, 0.25, 0.375]],
    ['pile', [1, 0.375, null, 0.375, 0.25, null, null]],
    ['column', [0.5, 0.25, null, 0.25, 0.25, null, null]],
    ['wall-panel', [0.5, 0.25, null, 0.25, 0.125, null, null]],
    ['stair', [0.5, 0.375, null, 0.25, null, null, null]],
    ['stadium-riser', [0.5, 0.25, null, 0.25, 0.125, 0.5, null]],
  ];

  test.each(AT_20_FT)('a 20 ft %s has its row of the table', (product, bands) => {
    bands.forEach((band, column) =>
      expectBand(judged(product, `product.${COLUMNS[column]}`, 20, { spec: [base] }), band),
    );
    expectBand(judged(product, 'product.strand-position', 20, { spec: [base] }), 0.25);
  });
});

const W26: Options = { spec: ['wsdot-2026'] };
const W97: Options = { spec: ['wsdot-1997'] };

test.each<[Product, string, number, Expected, Options?]>([
  ['i-beam', 'product.length', 150, 1],
  ['i-beam', 'product.sweep', 136, 1.7],
  ['i-beam', 'product.camber', 80, 0.5],
  ['i-beam', 'product.camber', 80.01, 1],
  ['i-beam', 'product.camber', 24.384 / 0.3048, 0.5],
  ['box-beam', 'product.sweep', 40, 0.25],
  ['box-beam', 'product.sweep', 40.01, 0.375],
  ['double-tee', 'product.sweep', 60, 0.375],
  ['double-tee', 'product.sweep', 60.01, 0.5],
  ['box-beam', 'product.camber', 100, 0.5],
  ['box-beam', 'product.differential-camber', 100, 0.75],
  ['double-tee', 'product.camber', 60, 0.75],
  ['building-beam', 'product.sweep', 60, 0.5],
  ['building-beam', 'product.sweep', 61, 0.625],
  ['building-beam', 'product.camber', 70, 0.75],
  ['pile', 'product.sweep', 120, 1.5],
  ['column', 'product.sweep', 60, 0.5],
  ['wall-panel', 'product.sweep', 80, 0.375],
  ['wall-panel', 'product.bow', 45, 1.5],
  ['i-beam', 'product.camber', 100, null, { stage: 'shipping' }],
  ['architectural-panel', 'product.length', 10, 0.125],
  ['architectural-panel', 'product.length', 20, [-0.1875, 0.125]],
  ['architectural-panel', 'product.length', 40, 0.25],
  ['architectural-panel', 'product.length', 60, 0.375],
  ['architectural-panel', 'product.width', 30, 0.125, { width: 96 }],
  ['architectural-panel', 'product.depth', 30, [-0.125, 0.25]],
  ['architectural-panel', 'product.bow', 15, 0.5],
  ['architectural-panel', 'product.bow', 45, 1],
  ['architectural-panel', 'product.opening-position', 20, 0.25],
  ['wall-panel', 'product.opening-position', 20, 1],
  ['hollow-core', 'product.plate-position', 20, 2],
  ['wall-panel', 'product.diagonal-difference', 12, 0.3125, { width: 108 }],
  ['wall-panel', 'product.diagonal-difference', 30, 0.5, { width: 108 }],
  ['wall-panel', 'product.warp', 30, 0.5, { width: 96 }],
  ['column', 'product.end-squareness-horizontal', 30, 0.25, { width: 24 }],
  ['column', 'product.haunch-elevation', 30, 0.25],
  ['double-tee', 'product.flange-depth', 60, [-0.125, 0.25]],
  ['double-tee', 'product.stem-spacing', 60, 0.25],
  ['stair', 'product.riser-height', 12, 0.1875],
  ['stadium-riser', 'product.sweep', 80, 0.375],

  ['i-beam', 'product.length', 150, 1, W26],
  ['box-beam', 'product.length', 50, 0.5, W26],
  ['i-beam', 'product.depth', 100, 0.25, W26],
  ['box-beam', 'product.web-width', 50, [-0.25, 0.375], W26],
  ['box-beam', 'product.web-width', 50, 0.25, { ...W26, variants: { girder: 'slab' } }],
  ['i-beam', 'product.sweep', 100, 1.25, { ...W26, stage: 'shipping' }],
  ['i-beam', 'product.end-squareness-horizontal', 100, 0.4375, { ...W26, width: 42 }],
  ['i-beam', 'product.end-squareness-vertical', 100, 1, { ...W26, depth: 72 }],
  ['i-beam', 'product.cover', 100, [-0.125, 0.375], W26],
  [
    'i-beam',
    'product.differential-camber',
    100,
    0.25,
    { ...W26, variants: { girder: 'deck-bulb-tee' } },
  ],
  [
    'i-beam',
    'product.differential-camber',
    100,
    0.75,
    { ...W26, variants: { girder: 'deck-bulb-tee', deck: 'cast' } },
  ],
  ['double-tee', 'product.length', 50, 1, W26],
  ['i-beam', 'product.sweep', 100, 1.25, W97],
  ['i-beam', 'product.sweep', 100, 2.5, { ...W97, stage: 'shipping' }],
  ['i-beam', 'product.sweep', 100, 1.25, { ...W97, stage: 'erection' }],
  ['i-beam', 'product.flange-depth', 100, [-0.125, 0.25], W97],
  ['i-beam', 'product.differential-camber', 100, 1.25, W97],

  ['building-beam', 'erection.plan-location', 30, 1],
  ['building-beam', 'erection.bearing-elevation', 30, [-0.5, 0.25]],
  ['building-beam', 'erection.joint-width', 30, 0.25],
  ['building-beam', 'erection.joint-width', 30, 0.75, { variants: { exposure: 'hidden' } }],
  ['building-beam', 'erection.plumb', 30, 0.5, { depth: 60 }],
  ['building-beam', 'erection.plumb', 30, 0.625, { depth: 60, variants: { beam: 'inverted-tee' } }],
  ['double-tee', 'erection.top-elevation', 60, 0.25],
  ['double-tee', 'erection.top-elevation', 60, 0.75, { variants: { topping: 'topped' } }],
  ['hollow-core', 'erection.joint-width', 40, 0.5],
  ['double-tee', 'erection.joint-width', 60, 0.75],
  ['double-tee', 'erection.joint-width', 60.5, 1],
  ['hollow-core', 'erection.bearing-width', 30, null],
  ['column', 'erection.plan-location', 30, 0.375],
  ['column', 'erection.top-elevation', 30, [-0.5, 0.25]],
  ['wall-panel', 'erection.top-elevation', 30, 0.5],
  ['wall-panel', 'erection.joint-width', 30, 0.375],
  ['architectural-panel', 'erection.joint-width', 30, 0.25],
  ['stadium-riser', 'erection.differential-sweep', 40, 0.75],
  ['stair', 'erection.nosing-jog', 12, 0.5],
  ['pile', 'erection.plan-location', 30, null],
])('%s %s at %d ft allows %j (%j)', (product, rule, feet, band, options = undefined) => {
  expectBand(judged(product, rule, feet, options), band);
});

test('a blank, a limit by project and a missing size are incomplete', () => {
  expect(judged('pile', 'product.length', 60).verdict).toBe('incomplete');
  expect(judged('hollow-core', 'product.camber', 30, { measured: 0 }).verdict).toBe('incomplete');
  const noDepth = judged('building-beam', 'erection.plumb', 30, { measured: 0 });
  expect(noDepth.checks).toMatchObject([
    { verdict: 'incomplete', note: expect.arrayContaining(['depth']) },
  ]);
});

test('a reading in SI is judged by the millimeters that the source prints', () => {
  const verdicts = (product: string, rule: string, millimeters: number, feet = 20) =>
    [true, false].map((isMetric) => {
      const readings = [{ rule, nominal: 0, measured: quantity(millimeters, 'mm'), isMetric }];
      const input = { member: { product, length: feet * 12 }, readings } as DimensionsInput;
      const stored = JSON.parse(JSON.stringify(judgeDimensions(input, builtInLimits())));
      return judge(dimensionsCalculation, stored.input, stored.limits).verdict;
    });
  expect(verdicts('wall-panel', 'erection.jog', 13)).toEqual(['pass', 'fail']);
  expect(verdicts('wall-panel', 'erection.joint-width', -9.4)).toEqual(['fail', 'pass']);
  const sixMeters = 6 / 0.3048;
  expect(verdicts('stadium-riser', 'erection.differential-sweep', 10, sixMeters)).toEqual([
    'pass',
    'fail',
  ]);
  // No millimeter figure is known for a recalled limit.
  expect(verdicts('wall-panel', 'product.length', 13)).toEqual(['fail', 'fail']);
});

test('a sweep after release is held to the limit at release, as a house limit', () => {
  const sweep = (measured) =>
    judged('i-beam', 'product.sweep', 100, { stage: 'storage', measured });
  expect(sweep(1.25).verdict).toBe('pass');
  expect(sweep(3).checks).toMatchObject([{ verdict: 'fail', mark: 'house' }]);
});

test('the check names the specification that governs the side it is on', () => {
  const found = judged('i-beam', 'product.depth', 100, { ...W26, measured: 0.375 });
  expect(found.checks).toMatchObject([
    { verdict: 'fail', specification: 'WSDOT, 2026', mark: 'read' },
  ]);
});

test('several readings are judged each by itself, and one with no nominal is incomplete', () => {
  const readings = [
    { rule: 'product.length', measured: 1201 },
    { rule: 'product.width', place: 'Top flange', nominal: 42, measured: 42.5 },
    { rule: 'product.depth', measured: 72 },
  ];
  const input = { member: { product: 'i-beam', length: 1200 }, readings } as DimensionsInput;
  expect(judgeDimensions(input, builtInLimits()).checks).toMatchObject([
    { verdict: 'pass' },
    { verdict: 'fail', subject: 'Top flange', upper: { value: 42.375 } },
    { verdict: 'incomplete' },
  ]);
});

test("an inspection lists each flange, with the section's sizes", () => {
  const section = sectionOf({ shape: 'library', name: 'BT-72' });
  const member = memberOf('i-beam', quantity(120, 'ft'), section, { girder: undefined });
  const items = tolerancesAt('release', member, builtInLimits(), section);
  expect(member.variants).toEqual({ girder: 'bulb-tee' });
  expect(items.map(({ id, nominal }) => [id, nominal])).toEqual([
    ['product.length', 1440],
    ['product.width', 42],
    ['product.width', 26],
    ['product.web-width', 6],
    ['product.depth', 72],
    ['product.sweep', 0],
    ['product.camber', undefined],
  ]);
  expect(tolerancesAt('shipping', member, builtInLimits(), section)).toMatchObject([
    { id: 'product.sweep' },
  ]);
});

test('no variant tightens an erection tolerance beyond its default', () => {
  for (const product of PRODUCTS) {
    const uppers = (variants: object) => {
      const member = { product, length: quantity(40, 'ft'), depth: quantity(60, 'in'), variants };
      const items = tolerancesAt('erection', member, builtInLimits());
      return new Map(items.map(({ id, band }) => [id, band.upper?.value ?? Infinity]));
    };
    const byDefault = uppers({});
    const choices = variantsFor(product).flatMap(({ name, options }) =>
      Object.keys(options).map((option) => ({ [name]: option })),
    );
    for (const [id, upper] of choices.flatMap((choice) => [...uppers(choice)])) {
      expect(upper).toBeGreaterThanOrEqual(byDefault.get(id)!);
    }
  }
});

test('the edge of any band passes, a hair beyond fails, and the verdict can be reached again', () => {
  const cases = fc.record({
    product: fc.constantFrom(...PRODUCTS),
    rule: fc.constantFrom(...Object.keys(TOLERANCE_RULES)),
    feet: fc.integer({ min: 50, max: 2000 }).map((tenths) => tenths / 10),
    side: fc.constantFrom('lower', 'upper'),
    spec: fc.subarray<SpecificationId>(['wsdot-2026', 'wsdot-1997']),
  });
  fc.assert(
    fc.property(cases, ({ product, rule, feet, side, spec }) => {
      const at = (measured?: number) =>
        judged(product, rule, feet, { spec, measured, width: 42, depth: 72 });
      const edge = at().values[side]?.value;
      fc.pre(edge !== undefined);
      expect(at(edge).verdict).toBe('pass');
      const beyond = at(edge + (side === 'upper' ? 0.001 : -0.001));
      expect(beyond.verdict).toBe('fail');
      const stored = JSON.parse(JSON.stringify(beyond));
      expect(judge(dimensionsCalculation, stored.input, stored.limits)).toEqual(beyond);
    }),
    { seed: 135, numRuns: 200 },
  );
});
