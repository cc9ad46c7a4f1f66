import fc from 'fast-check';
import { quantity } from '../quantities';
import { SECTION_LIBRARY, sectionOf, selfWeightOf, type SectionShape } from '.';
import { AGENCY_GIRDERS } from './agency-girders';

const section = (shape: object) => sectionOf(shape as SectionShape);
const corners = (...pairs: number[][]) => pairs.map(([x, y]) => ({ x, y }));
const square = (left: number, bottom: number, side: number) =>
  corners(
    [left, bottom],
    [left + side, bottom],
    [left + side, bottom + side],
    [left, bottom + side],
  );

/** Area, centroid and inertia: PCI Bridge Design Manual (2003), Appendix B. */
const PUBLISHED: Record<string, [number, number, number]> = {
  'AASHTO-I': [276, 12.59, 22_750],
  'AASHTO-II': [369, 15.83, 50_980],
  'AASHTO-III': [560, 20.27, 125_390],
  'AASHTO-IV': [789, 24.73, 260_730],
  'AASHTO-V': [1013, 31.96, 521_180],
  'AASHTO-VI': [1085, 36.38, 733_320],
  'BT-54': [659, 27.63, 268_077],
  'BT-63': [713, 32.12, 392_638],
  'BT-72': [767, 36.6, 545_894],
  'BI-36': [560.5, 13.35, 50_334],
  'BI-48': [692.5, 13.37, 65_941],
  'BII-36': [620.5, 16.29, 85_153],
  'BII-48': [752.5, 16.33, 110_499],
  'BIII-36': [680.5, 19.25, 131_145],
  'BIII-48': [812.5, 19.29, 168_367],
  'BIV-36': [710.5, 20.73, 158_644],
  'BIV-48': [842.5, 20.78, 203_088],
  'SI-36': [432, 6, 5184],
  'SII-36': [439, 7.5, 9725],
  'SIII-36': [491, 9, 16_514],
  'SIV-36': [530, 10.5, 25_747],
  'SI-48': [576, 6, 6912],
  'SII-48': [569, 7.5, 12_897],
  'SIII-48': [628, 9, 21_855],
  'SIV-48': [703, 10.5, 34_517],
};

test.each(Object.keys(SECTION_LIBRARY).filter((name) => !(name in AGENCY_GIRDERS)))(
  '%s has its published properties',
  (name) => {
    const [area, centroid, inertia] = PUBLISHED[name];
    const found = section({ shape: 'library', name });
    expect(Math.abs(found.area - area)).toBeLessThan(0.6);
    expect(Math.abs(found.centroid - centroid)).toBeLessThan(0.011);
    expect(Math.abs(found.inertia / inertia - 1)).toBeLessThan(0.001);
  },
);

test('a BT-72 has the weak axis, flanges and weight of BDM 8.10.7.1', () => {
  const girder = section({ shape: 'library', name: 'BT-72' });
  expect(girder.weakInertia).toBeCloseTo(37_634, 0);
  expect(girder).toMatchObject({ topWidth: 42, bottomWidth: 26, width: 42, depth: 72 });
  expect(selfWeightOf(girder.area, quantity(155, 'pcf')) * 12).toBeCloseTo(825.6, 1);
});

const TEE = {
  shape: 'double-tee',
  width: 96,
  depth: 24,
  topThickness: 2,
  stemSpacing: 48,
  stemTopWidth: 5.75,
  stemBottomWidth: 3.75,
};

test('an 8DT24 has the inertia and weight of the PCI Design Handbook (2004)', () => {
  const tee = section(TEE);
  expect(tee.inertia).toBeCloseTo(20_985, 0);
  expect(selfWeightOf(tee.area, quantity(150, 'pcf')) * 12).toBeCloseTo(418, 0);
});

test.each([
  [{ shape: 'square-pile', width: 18 }, 324, 18 ** 4 / 12],
  [{ shape: 'octagonal-pile', width: 24 }, 0.828427 * 24 ** 2, 0.054738 * 24 ** 4],
  [
    { shape: 'round-pile', width: 36, voidDiameter: 26 },
    (Math.PI / 4) * (36 ** 2 - 26 ** 2),
    (Math.PI / 64) * (36 ** 4 - 26 ** 4),
  ],
  [
    { shape: 'hollow-core', width: 48, depth: 8, cores: 6, coreWidth: 6 },
    384 - 54 * Math.PI,
    2048 - (6 * Math.PI * 6 ** 4) / 64,
  ],
  [{ shape: 'inverted-tee', width: 28, depth: 20, webWidth: 12, ledgeDepth: 8 }, 368, 11_688],
  [{ shape: 'l-beam', width: 20, depth: 20, webWidth: 12, ledgeDepth: 8 }, 304, 10_160],
  [{ shape: 'polygon', outline: square(5, 5, 10), voids: [square(8, 8, 4)] }, 84, 812],
])('%j matches its closed form', (shape, area, inertia) => {
  expect(section(shape).area / area).toBeCloseTo(1, 2);
  expect(section(shape).inertia / inertia).toBeCloseTo(1, 2);
});

test('an oval core is a rectangle with round ends', () => {
  const slab = section({
    shape: 'hollow-core',
    width: 48,
    depth: 12,
    cores: 4,
    coreWidth: 6,
    coreHeight: 9,
  });
  expect(slab.area).toBeCloseTo(576 - 4 * (9 * Math.PI + 18), 0);
});

test("an L-beam's centroid lies towards its web", () => {
  const beam = section({ shape: 'l-beam', width: 20, depth: 20, webWidth: 12, ledgeDepth: 8 });
  expect(beam.centroidX).toBeCloseTo((144 * -4) / 304);
  expect(beam.topWidth).toBe(12);
});

test.each([
  [{ ...TEE, stemSpacing: 95 }, 'section.stemSpacing'],
  [{ ...TEE, topThickness: 24 }, 'section.topThickness'],
  [{ shape: 'hollow-core', width: 48, depth: 8, cores: 8, coreWidth: 6 }, 'section.cores'],
  [{ shape: 'round-pile', width: 20, voidDiameter: 20 }, 'section.voidDiameter'],
  [
    { shape: 'box', width: 10, depth: 30, webWidth: 5, topThickness: 5, bottomThickness: 5 },
    'section.webWidth',
  ],
  [
    {
      shape: 'i-shape',
      depth: 10,
      webWidth: 6,
      topWidth: 12,
      topThickness: 6,
      bottomWidth: 12,
      bottomThickness: 6,
    },
    'section.depth',
  ],
  [{ shape: 'polygon', outline: corners([0, 0], [10, 10], [10, 0], [0, 20]) }, 'section.outline'],
  [{ shape: 'polygon', outline: corners([0, 0], [5, 5], [10, 10]) }, 'section.outline'],
  [{ shape: 'polygon', outline: square(0, 0, 10), voids: [square(8, 2, 4)] }, 'section.voids.0'],
  [
    { shape: 'polygon', outline: square(0, 0, 10), voids: [square(4, 4, 2), square(2, 2, 6)] },
    'section.voids.1',
  ],
])('%j is refused at %s', (shape, field) => {
  expect(() => section(shape)).toThrow(expect.objectContaining({ field }));
});

test("a custom outline's properties depend on neither its origin nor its direction", () => {
  const girder = section({ shape: 'library', name: 'BIII-48' });
  const shift = fc.integer({ min: -500, max: 500 });
  fc.assert(
    fc.property(shift, shift, fc.boolean(), (dx, dy, isReversed) => {
      const moved = (ring: typeof girder.outline) =>
        ring.map(({ x, y }) => ({ x: x + dx, y: y + dy }));
      const outline = isReversed ? moved(girder.outline).reverse() : moved(girder.outline);
      const copy = section({ shape: 'polygon', outline, voids: girder.voids.map(moved) });
      expect(copy.centroid).toBeCloseTo(girder.centroid, 6);
      expect(copy.inertia).toBeCloseTo(girder.inertia, 3);
      expect(copy.weakInertia).toBeCloseTo(girder.weakInertia, 3);
    }),
    { seed: 7, numRuns: 30 },
  );
});
