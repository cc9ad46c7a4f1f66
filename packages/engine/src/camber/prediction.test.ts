import fc from 'fast-check';
import { judge } from '../verdicts';
import { camberPredictionCalculation, type CamberPredictionInput } from '.';

function values(input: object) {
  const found = judge(camberPredictionCalculation, input as CamberPredictionInput).values;
  return Object.fromEntries(Object.entries(found).map(([name, { value }]) => [name, value]));
}

/** PCI Bridge Design Manual (2003), 8.6.7.2 and 8.7.3. */
const TYPE_III = {
  length: 65 * 12,
  section: { inertia: 125_390, weight: 583 / 12, area: 560 },
  concrete: { modulus: 4_054_000 },
  prestress: { strands: 28, strandArea: 0.153, stress: 200_900 },
  eccentricity: { end: 11.556, middle: 16.413 },
  harp: 26 * 12,
};

describe('published examples', () => {
  test('Type III with elastic shortening (BDM 8.6.7.2, 8.7.3.1)', () => {
    expect(values(TYPE_III)).toMatchObject({
      stressAfterTransfer: expect.closeTo(182.7, 1),
      prestressCamber: expect.closeTo(1.8, 2),
      selfWeightDeflection: expect.closeTo(0.461, 2),
      releaseCamber: expect.closeTo(1.339, 2),
      erectionCamber: expect.closeTo(2.387, 2),
    });
  });

  test('Type III at 90 days by the improved multipliers (BDM 8.7.3.2)', () => {
    const storage = { age: 90 * 24, ultimateCreep: 1.4, longTermLoss: (100 * 21.28) / 182.7 };
    const found = values({ ...TYPE_III, storage });
    expect(found.creepCoefficient).toBeCloseTo(0.84, 2);
    expect(found.storageCamber).toBeCloseTo(3.312 - 0.2 - 0.848, 2);
  });

  test('BT-72 on a shorter bearing span (BDM 9.4.15)', () => {
    const found = values({
      length: 121 * 12,
      span: 120 * 12,
      section: { inertia: 545_894, weight: 799 / 12 },
      concrete: { modulus: 4_617_000 },
      prestress: { force: 1_348_800 },
      eccentricity: { end: 17.18, middle: 29.68 },
      harp: 48.5 * 12,
    });
    expect(found.releaseCamber).toBeCloseTo(2.28, 1);
    expect(found.erectionCamber).toBeCloseTo(4.12, 1);
  });

  test('8DT24 depressed at midspan (PCI Design Handbook, 2004, 4.8.1.1 and 4.8.4.1)', () => {
    const found = values({
      length: 70 * 12,
      section: { inertia: 20_985, weight: 418 / 12 },
      concrete: { strength: 3500, unitWeight: 150 },
      prestress: { force: 335_000 },
      eccentricity: { end: 5.48, middle: 13.9 },
      harp: 35 * 12,
    });
    expect(found.releaseCamber).toBeCloseTo(1.35, 1);
    expect(found.erectionCamber).toBeCloseTo(2.28, 1);
  });
});

test('a given loss replaces elastic shortening, even a loss of zero', () => {
  const after = (loss: number) =>
    values({ ...TYPE_III, prestress: { ...TYPE_III.prestress, loss } }).stressAfterTransfer;
  expect(after(10)).toBeCloseTo(180.81);
  expect(after(0)).toBeCloseTo(200.9);
});

test('at age zero on its ends, a piece has its release camber', () => {
  const found = values({ ...TYPE_III, storage: { age: 0 } });
  expect(found.storageCamber).toBeCloseTo(found.releaseCamber!, 9);
});

test('the closed forms agree with integrating the curvature along the piece', () => {
  const share = fc.integer({ min: 1, max: 45 }).map((percent) => percent / 100);
  fc.assert(
    fc.property(share, share, share, share, (harpShare, debondShare, overhangShare, at) => {
      const { length, section, eccentricity } = TYPE_III;
      const [harp, debond, overhang] = [
        harpShare * length,
        debondShare * length,
        overhangShare * length,
      ];
      const [force, load] = [780_000, 2000];
      const reaction = (section.weight * length) / 2 + load;
      const hogging = (x: number) =>
        force *
          (eccentricity.end + (eccentricity.middle - eccentricity.end) * Math.min(1, x / harp)) -
        (x < debond ? (force / 7) * 18 : 0) -
        reaction * Math.max(0, x - overhang) +
        (section.weight * x ** 2) / 2 +
        load * Math.max(0, x - at * length);
      const step = length / 2000;
      let moments = 0;
      for (let x = step / 2; x < length / 2; x += step) moments += hogging(x) * x * step;

      const found = values({
        ...TYPE_III,
        prestress: { force, strands: 28 },
        harp,
        debonded: [{ strands: 4, length: debond, eccentricity: 18 }],
        pointLoads: [
          { load, at },
          { load, at: 1 - at },
        ],
        storage: { age: 0, overhang },
      });
      expect(found.storageCamber).toBeCloseTo(moments / (4_054_000 * section.inertia), 4);
    }),
    { seed: 87, numRuns: 40 },
  );
});

test.each([
  [{ harp: undefined }, 'harp'],
  [{ harp: 33 * 12 }, 'harp'],
  [{ span: 66 * 12 }, 'span'],
  [{ concrete: {} }, 'concrete.strength'],
  [{ concrete: { strength: 4000 } }, 'concrete.unitWeight'],
  [{ section: { inertia: 125_390, weight: 48 } }, 'section.area'],
  [{ prestress: { strands: 28, stress: 200_900 } }, 'prestress.strandArea'],
  [{ prestress: { ...TYPE_III.prestress, loss: 100 } }, 'prestress.loss'],
  [{ debonded: [{ strands: 29, length: 60 }] }, 'debonded'],
  [{ debonded: [{ strands: 2, length: 400 }] }, 'debonded.0.length'],
  [{ storage: { age: 24, overhang: 390 } }, 'storage.overhang'],
])('%j is refused at %s', (change, field) => {
  expect(() => values({ ...TYPE_III, ...change })).toThrow(expect.objectContaining({ field }));
});
