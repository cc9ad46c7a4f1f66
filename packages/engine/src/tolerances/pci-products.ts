import type { StatedLimit } from '../limits';
import type { Product } from '../sections';
import {
  BY_PROJECT,
  byLength,
  limitsOf,
  perFeet,
  plusMinus,
  plusOrMinus,
  type ToleranceTable,
} from './notation';
import type { ProductRuleName } from './rules';

const JUDGED_AT_RELEASE = ['product.sweep', 'product.camber'];

function product(name: Product, table: ToleranceTable<ProductRuleName>): StatedLimit[] {
  const limits = limitsOf<ProductRuleName>(
    'product',
    { source: 'PCI MNL-135-00', mark: 'recalled', when: { product: name } },
    { ...table, 'strand-position': plusOrMinus(1 / 4) },
  );
  return limits.map((limit) =>
    JUDGED_AT_RELEASE.includes(limit.rule)
      ? { ...limit, when: { ...limit.when, stage: 'release' } }
      : limit,
  );
}

const BOX_AND_TEE_SWEEP = byLength([40, 60], [1 / 4, 3 / 8, 1 / 2].map(plusOrMinus));

export const PCI_PRODUCT_LIMITS: StatedLimit[] = [
  ...product('i-beam', {
    length: perFeet(1 / 4, 25, { atMost: 1 }),
    width: plusMinus(3 / 8, 1 / 4),
    'web-width': {
      ...plusMinus(3 / 8, 1 / 4),
      source: 'PCI Bridge Design Manual 3.3.1',
      mark: 'quoted',
    },
    depth: plusMinus(1 / 2, 1 / 4),
    sweep: { ...perFeet(1 / 8, 10), source: 'PCI Bridge Design Manual 8.10.1.1', mark: 'quoted' },
    camber: byLength(
      [80],
      [perFeet(1 / 8, 10, { atMost: 1 / 2 }), perFeet(1 / 8, 10, { atMost: 1 })],
    ),
  }),
  ...product('box-beam', {
    length: plusOrMinus(3 / 4),
    width: plusOrMinus(1 / 4),
    'web-width': plusOrMinus(3 / 8),
    depth: plusOrMinus(1 / 4),
    sweep: BOX_AND_TEE_SWEEP,
    camber: perFeet(1 / 8, 10, { atMost: 1 / 2 }),
    'differential-camber': perFeet(1 / 4, 10, { atMost: 3 / 4 }),
  }),
  ...product('double-tee', {
    length: plusOrMinus(1),
    width: plusOrMinus(1 / 4),
    'web-width': plusOrMinus(1 / 8),
    depth: plusOrMinus(1 / 4),
    sweep: BOX_AND_TEE_SWEEP,
    camber: perFeet(1 / 4, 10, { atMost: 3 / 4 }),
    'differential-camber': perFeet(1 / 4, 10, { atMost: 3 / 4 }),
  }),
  ...product('building-beam', {
    length: plusOrMinus(3 / 4),
    width: plusOrMinus(1 / 4),
    'web-width': plusOrMinus(1 / 4),
    depth: plusOrMinus(1 / 4),
    sweep: byLength([40, 60], [1 / 4, 1 / 2, 5 / 8].map(plusOrMinus)),
    camber: perFeet(1 / 8, 10, { atMost: 3 / 4 }),
  }),
  ...product('hollow-core', {
    length: plusOrMinus(1 / 2),
    width: plusOrMinus(1 / 4),
    depth: plusOrMinus(1 / 4),
    sweep: plusOrMinus(3 / 8),
    camber: BY_PROJECT,
    'differential-camber': BY_PROJECT,
  }),
  ...product('pile', {
    length: plusOrMinus(1),
    width: plusOrMinus(3 / 8),
    depth: plusOrMinus(3 / 8),
    sweep: perFeet(1 / 8, 10),
  }),
  ...product('column', {
    length: plusOrMinus(1 / 2),
    width: plusOrMinus(1 / 4),
    depth: plusOrMinus(1 / 4),
    sweep: perFeet(1 / 8, 10, { atMost: 1 / 2 }),
  }),
  ...product('wall-panel', {
    length: plusOrMinus(1 / 2),
    width: plusOrMinus(1 / 4),
    depth: plusOrMinus(1 / 4),
    sweep: perFeet(1 / 8, 20, { atMost: 3 / 8 }),
    // Length/360 is 1 in for each 30 ft.
    bow: { ...perFeet(1, 30), source: 'PCI Design Handbook (2004), chapter 4', mark: 'quoted' },
  }),
  ...limitsOf<ProductRuleName>(
    'product',
    {
      source: 'No table is built in for this product',
      mark: 'house',
      when: { product: ['architectural-panel', 'stadium-riser', 'stair'] },
    },
    { length: BY_PROJECT, width: BY_PROJECT, depth: BY_PROJECT },
  ),
];
