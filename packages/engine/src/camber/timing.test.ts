import type { SpecificationId } from '../limits';
import { addHours } from '../quantities';
import type { Member } from '../sections';
import { builtInLimits } from '../specifications';
import { camberDeadlines, camberSampleSize, shippingTimeChecks } from '.';

const day = (days: number) => addHours('2026-03-01T12:00:00.000Z', days * 24);
const member: Member = { product: 'i-beam' };

test.each([
  ['pci', 'double-tee', 8, false, 2],
  ['pci', 'double-tee', 9, false, 3],
  ['pci', 'double-tee', 9, true, 9],
  ['pci', 'pile', 9, true, 0],
  ['wsdot-2026', 'i-beam', 4, false, 4],
  ['wsdot-1997', 'double-tee', 4, false, 1],
] as const)(
  '%s, %s: of %d pieces (new layout: %s), %d are measured',
  (spec, product, pieces, newLayout, size) => {
    expect(
      camberSampleSize({ member: { product }, pieces, newLayout }, builtInLimits([spec])),
    ).toBe(size);
  },
);

test('deadlines follow the specifications in force', () => {
  const deadlines = (spec: SpecificationId, shipAt?: string) =>
    camberDeadlines({ member, releasedAt: day(0), shipAt }, builtInLimits([spec]));
  expect(deadlines('pci', day(200))).toMatchObject([{ stage: 'release', by: day(3) }]);
  expect(deadlines('wsdot-2026', day(200))[1]).toMatchObject({ from: day(170), by: day(200) });
  expect(deadlines('wsdot-1997', day(200)).slice(1)).toMatchObject([
    { stage: 'storage', by: day(120) },
    { stage: 'shipping', from: day(186), by: day(197) },
  ]);
  expect(deadlines('wsdot-1997', day(60)).map(({ stage }) => stage)).toEqual([
    'release',
    'shipping',
  ]);
});

describe('shipping', () => {
  function verdicts(spec: SpecificationId, ship: number, read: number[], variants = {}) {
    const times = {
      member: { ...member, variants },
      placedAt: day(0),
      shipAt: day(ship),
      camberReadAt: read.map(day),
      sweepReadAt: [day(ship - 3)],
    };
    return shippingTimeChecks(times, builtInLimits([spec])).map(({ verdict }) => verdict);
  }

  test('PCI alone sets no times', () => {
    expect(verdicts('pci', 1, [])).toEqual([]);
  });

  test('a bulb tee waits 7 days, and another girder 10', () => {
    expect(verdicts('wsdot-1997', 7, [1], { girder: 'bulb-tee' })).toEqual([
      'pass',
      'pass',
      'pass',
    ]);
    expect(verdicts('wsdot-1997', 9.9, [1])).toEqual(['incomplete', 'pass', 'pass']);
  });

  test.each([
    ['wsdot-2026', [10], 'pass'],
    ['wsdot-2026', [9.9], 'incomplete'],
    ['wsdot-2026', [41], 'incomplete'],
    ['wsdot-2026', [], 'incomplete'],
    ['wsdot-1997', [39], 'incomplete'],
    ['wsdot-1997', [1, 30, 39], 'pass'],
  ] as const)('%s, shipping on day 40 with camber read on %j, is %s', (spec, read, verdict) => {
    expect(verdicts(spec, 40, [...read]).at(-2)).toBe(verdict);
  });
});
