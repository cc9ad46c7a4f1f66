import { type CamberReadingInput, judgeCamberReading } from '.';
import { calculationNamed } from '../calculations';
import type { SpecificationId } from '../limits';
import { builtInLimits } from '../specifications';
import { judge } from '../verdicts';

const member = { product: 'i-beam', length: 121 * 12 };

/** 2.28 in at release (BDM 9.4.15). */
const prediction = {
  length: member.length,
  section: { inertia: 545_894, weight: 799 / 12 },
  concrete: { modulus: 4_617_000 },
  prestress: { force: 1_348_800 },
  eccentricity: { end: 17.18, middle: 29.68 },
  harp: 48.5 * 12,
};

function read(reading: object, ...spec: SpecificationId[]) {
  const input = { member, stage: 'release', prediction, ...reading } as CamberReadingInput;
  const found = judgeCamberReading(input, builtInLimits(spec));
  const stored = JSON.parse(JSON.stringify(found));
  expect(judge(calculationNamed(stored.calculation)!, stored.input, stored.limits)).toEqual(found);
  return found;
}

describe('at release', () => {
  test('is judged against the calculated camber', () => {
    expect(read({ measured: 3.25 }).checks).toMatchObject([
      { rule: 'product.camber', verdict: 'pass' },
    ]);
    expect(read({ measured: 1.25 }).verdict).toBe('fail');
  });

  test('a design camber governs, even of zero, and both are shown', () => {
    const found = read({ measured: 2.25, design: 0 });
    expect(found.verdict).toBe('fail');
    expect(found.values.designCamber?.value).toBe(0);
    expect(found.values.calculatedCamber?.value).toBeCloseTo(2.28, 1);
  });

  test('a blank, or nothing to compare with, is incomplete', () => {
    expect(read({}).verdict).toBe('incomplete');
    expect(read({ measured: 2, prediction: undefined }).verdict).toBe('incomplete');
  });

  test('a plank’s camber is kept with no verdict where its project sets no limit', () => {
    const found = read({ measured: 2, member: { ...member, product: 'hollow-core' } });
    expect(found.verdict).toBeUndefined();
    expect(found.values.measuredCamber?.value).toBe(2);
  });

  test('three level readings give the camber, on sloping supports too', () => {
    const camber = (levels: object) => read({ levels }).values.measuredCamber?.value;
    expect(camber({ left: 50, middle: 49.5, right: 54, kind: 'rod' })).toBe(2.5);
    expect(camber({ left: 50, middle: 54.5, right: 54, kind: 'elevation' })).toBe(2.5);
  });

  test('sun and lateness warn, and change no verdict', () => {
    expect(read({ measured: 2.25, age: 72 }).warnings).toEqual([]);
    const found = read({ measured: 2.25, age: 73, inSun: true });
    expect(found.verdict).toBe('pass');
    expect(found.warnings).toHaveLength(2);
  });
});

describe('later', () => {
  const stored = { stage: 'storage', prediction: { ...prediction, storage: { age: 60 * 24 } } };
  const bounds = { lower: 3, upper: 4.5 };

  test('growth passes near its prediction, and fails the guard when it is gross', () => {
    expect(read({ ...stored, measured: 4.25 })).toMatchObject({ verdict: 'pass', warnings: [] });
    for (const measured of [-2, 9]) {
      expect(read({ ...stored, measured }).checks).toMatchObject([
        { rule: 'camber.guard', verdict: 'fail', mark: 'house' },
      ]);
    }
  });

  test('a blank is still incomplete', () => {
    expect(read(stored).verdict).toBe('incomplete');
  });

  test.each([
    ['pci', 'shipping', 4.5, bounds, 'pass'],
    ['pci', 'erection', 4.6, bounds, 'fail'],
    ['pci', 'storage', 3.5, { upper: 4.5 }, 'pass'],
    ['wsdot-2026', 'shipping', 2.9, bounds, 'fail'],
    ['wsdot-2026', 'shipping', 4.6, bounds, 'fail'],
    ['wsdot-2026', 'erection', 5.25, bounds, 'pass'],
    ['wsdot-2026', 'erection', 5.3, bounds, 'fail'],
    ['wsdot-2026', 'shipping', 4, undefined, 'incomplete'],
    ['wsdot-2026', 'shipping', 4, { upper: 4.5 }, 'incomplete'],
    ['wsdot-2026', 'shipping', 5, { upper: 4.5 }, 'fail'],
    ['wsdot-2026', 'storage', 4, undefined, 'pass'],
  ] as const)('%s at %s: %d in within %j is %s', (spec, stage, measured, given, verdict) => {
    expect(read({ ...stored, stage, measured, bounds: given }, spec).verdict).toBe(verdict);
  });

  test.each([
    [80, 3.5, 3, 'pass'],
    [80, 3.6, 3, 'fail'],
    [81, 4, 3, 'pass'],
    [81, 4, undefined, 'incomplete'],
  ])(
    'wsdot-1997 under the slab: %d ft, %d in against %j is %s',
    (feet, measured, design, verdict) => {
      const reading = {
        member: { ...member, length: feet * 12 },
        stage: 'erection',
        measured,
        design,
      };
      expect(read(reading, 'wsdot-1997').verdict).toBe(verdict);
    },
  );
});

test('the camber as cast moves what a stored piece is expected to do, and no limit', () => {
  const strands = { strands: 30, strandArea: 0.153, stress: 202_500, loss: 8 };
  const designed = { ...prediction, prestress: strands };
  const asCast = { strandForce: 20_000 };
  const [plain, sharpened] = [undefined, asCast].map((each) =>
    read({ measured: 2, prediction: designed, asCast: each }),
  );
  expect(sharpened.checks).toEqual(plain.checks);

  const stored = { stage: 'storage', prediction: { ...designed, storage: { age: 60 * 24 } } };
  const measured = read({ ...stored, measured: 0, asCast }).values.asCastCamber.value;
  expect(read({ ...stored, measured, asCast }).warnings).toEqual([]);
  expect(read({ ...stored, measured }).warnings).toHaveLength(1);
});
