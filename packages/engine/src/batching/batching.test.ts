import fc from 'fast-check';
import { batchTicket, batchWeights, designWaterRatio, type Material, type MixDesign } from '.';
import { quantity } from '../quantities';
import { builtInLimits } from '../specifications';
import { judge } from '../verdicts';

const YARD = quantity(1, 'yd3');
const line = (group, key, amount, freeMoisture?): Material => ({
  group,
  key,
  name: key,
  amount,
  freeMoisture,
});

const DESIGN: MixDesign = {
  volume: YARD,
  water: 32,
  materials: [
    line('cementitious', 'cement', 600),
    line('cementitious', 'fly-ash', 100),
    line('aggregate', 'sand', 1200),
    line('aggregate', 'stone', 1800),
    line('admixture', 'reducer', 0.25),
  ],
};

/** A ticket that is batched exactly to its targets. */
function ticketFor(design: MixDesign, volume: number, moisture: Record<string, number>): any {
  const { materials, waterToAdd } = batchWeights(design, volume, ({ key }) => moisture[key]);
  return {
    design,
    volume,
    addedWater: waterToAdd,
    materials: materials.map((each) => line(each.group, each.key, each.target, each.freeMoisture)),
    yield: { unitWeight: 147, isMeasured: false },
  };
}

function scaled(ticket, key: string, factor: number) {
  const materials = ticket.materials.map((each) =>
    each.key === key ? { ...each, amount: each.amount * factor } : each,
  );
  return { ...ticket, materials };
}

test('corrects a batch of 4 yd³ as it is done by hand', () => {
  const moisture = { sand: 4, stone: -0.5 };
  const { materials, waterToAdd } = batchWeights(DESIGN, 4 * YARD, ({ key }) => moisture[key]);
  expect(materials.map(({ target }) => Number(target?.toFixed(6)))).toEqual([
    2400, 400, 4992, 7164, 1,
  ]);
  // 128 gal, less 192 lb from the sand, and with 36 lb more for the stone to absorb.
  expect(waterToAdd).toBeCloseTo(109.295, 3);
  expect(designWaterRatio(DESIGN)).toBeCloseTo(0.3813, 4);

  const { values } = judge(batchTicket, ticketFor(DESIGN, 4 * YARD, moisture), builtInLimits());
  // 15,867.5 lb at 147 pcf.
  expect(values.yield.value).toBeCloseTo(3.998, 3);
  expect(values.relativeYield.value).toBeCloseTo(99.95, 2);
});

test('gives no water to add until every aggregate has its moisture', () => {
  const weights = batchWeights(DESIGN, YARD, ({ key }) => (key === 'sand' ? 4 : undefined));
  expect(weights.waterToAdd).toBeUndefined();
  expect(weights.materials[3].target).toBeUndefined();
});

test('corrected weights keep the weight, the water and the ratio of the design, and pass', () => {
  const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  const holds = fc.property(
    between(0.25, 12),
    between(0.5, 3),
    fc.record({ sand: between(-2, 9), stone: between(-2, 3) }),
    (yards, designYards, moisture) => {
      const design = { ...DESIGN, volume: designYards * YARD };
      const ticket = ticketFor(design, yards * YARD, moisture);
      const { verdict, values, working } = judge(
        batchTicket,
        ticket,
        builtInLimits(['wsdot-2026']),
      );
      const weight = working.find(({ label }) => label === 'Weight of the batch')?.value.value;
      expect(verdict).toBe('pass');
      expect(weight).toBeCloseTo(((3700 + 32 * 8.34) * yards) / designYards, 6);
      expect(values.waterRatio.value).toBeCloseTo(designWaterRatio(design), 9);
    },
  );
  fc.assert(holds, { seed: 1, numRuns: 100 });
});

describe('the limits on weights', () => {
  const wsdotAlone = builtInLimits(['wsdot-2026']).filter(({ source }) => /^WSDOT/.test(source));
  const books = {
    pci: builtInLimits(),
    'pci-1997': builtInLimits(['pci-1997']),
    wsdot: wsdotAlone,
  };

  test.each([
    ['pci', 'cement', 4, -1, 1],
    ['pci', 'fly-ash', 4, -1, 1],
    ['pci', 'sand', 4, -2, 2],
    ['pci-1997', 'reducer', 4, -3, 3],
    ['wsdot', 'cement', 4, -1, 5],
    ['wsdot', 'fly-ash', 4, -5, 5],
    ['wsdot', 'sand', 4, -2, 10],
    ['wsdot', 'sand', 4.25, -2, 2],
  ])('%s holds %s in %s yd³ from %s to %s percent', (book, key, yards, least, most) => {
    const ticket = ticketFor(DESIGN, yards * YARD, { sand: 4, stone: 1 });
    const verdicts = [least - 0.01, least, most, most + 0.01].map((percent) => {
      const { checks } = judge(batchTicket, scaled(ticket, key, 1 + percent / 100), books[book]);
      return checks.find(({ subject }) => subject === key)?.verdict;
    });
    expect(verdicts).toEqual(['fail', 'pass', 'pass', 'fail']);
  });

  test('WSDOT allows no more water than the design has', () => {
    const exact = ticketFor(DESIGN, 4 * YARD, { sand: 4, stone: 1 });
    const ticket = { ...exact, addedWater: exact.addedWater + 0.5 };
    expect(judge(batchTicket, ticket, builtInLimits()).verdict).toBe('pass');
    expect(judge(batchTicket, ticket, builtInLimits(['wsdot-2026'])).verdict).toBe('fail');
  });

  test('a stockpile that is weighed from two bins is judged by their sum', () => {
    const ticket = scaled(ticketFor(DESIGN, YARD, { sand: 4, stone: 1 }), 'sand', 0.5);
    ticket.materials.push(line('aggregate', 'sand', 600 * 1.06, 6));
    const { checks } = judge(batchTicket, ticket, builtInLimits());
    const [sand, ...others] = checks.filter(({ subject }) => subject === 'sand');
    expect(others).toEqual([]);
    expect(sand.upper?.value).toBeCloseTo(1260 * 1.02, 6);
  });
});
