import type { StatedLimit } from '../limits';
import { GIRDERS } from '../sections';
import {
  limitsOf,
  perFeet,
  plusMinus,
  plusOrMinus,
  where,
  type Tolerance,
  type ToleranceTable,
} from './notation';
import type { ProductRuleName } from './rules';

function girders(clause: string, table: ToleranceTable<ProductRuleName>): StatedLimit[] {
  const source = `WSDOT Standard Specifications ${clause}`;
  return limitsOf('product', { source, mark: 'read', when: { product: GIRDERS } }, table);
}

const BULB_TEES = ['bulb-tee', 'deck-bulb-tee'];

const WIDTH_2026 = [
  where({ girder: ['standard', ...BULB_TEES] }, plusMinus(3 / 8, 1 / 4)),
  where({ girder: ['wide-flange-deck', 'tub'] }, plusMinus(3 / 8, 1 / 4)),
  where({ girder: 'slab' }, plusOrMinus(1 / 4)),
];

/** Girders that are laid side by side, so that their top flanges make the deck. */
function deckGirders(deck: string, tolerance: Tolerance): Tolerance[] {
  return [
    where({ deck, product: 'i-beam', girder: 'deck-bulb-tee' }, tolerance),
    where({ deck, product: 'i-beam', girder: 'wide-flange-deck' }, tolerance),
    where({ deck, product: 'box-beam' }, tolerance),
  ];
}

export const WSDOT_2026_GIRDER_LIMITS = girders('6-02.3(25)', {
  length: perFeet(1 / 4, 25, { atMost: 3 / 2 }),
  width: WIDTH_2026,
  'web-width': WIDTH_2026,
  depth: plusOrMinus(1 / 4),
  'flange-depth': plusOrMinus(1 / 4),
  sweep: perFeet(1 / 8, 10),
  'strand-position': plusOrMinus(1 / 4),
  'bundled-strand-position': plusOrMinus(1 / 2),
  'harped-strand-position': plusOrMinus(1),
  'harp-point': plusOrMinus(20),
  'void-position': where({ product: 'box-beam' }, plusOrMinus(1 / 2)),
  'bearing-recess': plusOrMinus(5 / 8),
  'end-squareness-horizontal': perFeet(1 / 8, 1, { of: 'width', atMost: 1 / 2 }),
  'end-squareness-vertical': perFeet(3 / 16, 1, { of: 'depth', atMost: 1 }),
  'bearing-plane': plusOrMinus(1 / 8),
  'stirrup-spacing': plusOrMinus(1),
  'stirrup-projection': plusOrMinus(3 / 4),
  cover: plusMinus(3 / 8, 1 / 8),
  smoothness: plusOrMinus(1 / 4),
  'insert-position': plusOrMinus(1),
  'lifting-embed-along': plusOrMinus(3),
  'lifting-embed-across': plusOrMinus(1 / 4),
  'differential-camber': [
    ...deckGirders('cast', plusOrMinus(3 / 4)),
    ...deckGirders('none', plusOrMinus(1 / 4)),
  ],
});

export const WSDOT_1997_GIRDER_LIMITS = [
  ...girders('6-02.3(25)I', {
    length: perFeet(1 / 4, 25, { atMost: 1 }),
    width: plusMinus(3 / 8, 1 / 4),
    'web-width': plusMinus(3 / 8, 1 / 4),
    depth: plusOrMinus(1 / 4),
    'flange-depth': plusMinus(1 / 4, 1 / 8),
    'strand-position': plusOrMinus(1 / 4),
    'harp-point': plusOrMinus(18),
    'bearing-recess': plusOrMinus(1 / 4),
    'end-squareness-horizontal': plusOrMinus(1 / 2),
    'end-squareness-vertical': perFeet(1 / 8, 1, { of: 'depth' }),
    'bearing-plane': plusOrMinus(1 / 16),
    'stirrup-spacing': plusOrMinus(1),
    'stirrup-projection': plusOrMinus(3 / 4),
    cover: plusMinus(3 / 8, 1 / 8),
    'form-joint-offset': plusOrMinus(1 / 4),
    'differential-camber': [
      where({ product: 'i-beam', girder: ['standard', 'bulb-tee'] }, perFeet(1 / 8, 10)),
      where({ girder: 'deck-bulb-tee' }, plusOrMinus(1 / 4)),
    ],
    'insert-position': plusOrMinus(1 / 2),
    'lifting-embed-along': plusOrMinus(3),
    'lifting-embed-across': plusOrMinus(1),
    'weld-plate-along': where({ girder: BULB_TEES }, plusOrMinus(1 / 2)),
    'weld-plate-vertical': where({ girder: BULB_TEES }, plusOrMinus(1 / 8)),
  }),
  ...girders('6-02.3(25)H', { smoothness: where({ girder: 'deck-bulb-tee' }, plusOrMinus(1 / 4)) }),
  ...girders('6-02.3(25)J', {
    sweep: [
      // On site, a girder is brought back to the first limit before the diaphragms are cast.
      where({ stage: ['release', 'erection'] }, perFeet(1 / 8, 10)),
      where({ stage: ['storage', 'shipping'] }, perFeet(1 / 4, 10)),
    ],
  }),
];
