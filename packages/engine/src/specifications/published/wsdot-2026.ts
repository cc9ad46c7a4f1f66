import { quantity } from '../../quantities';
import { GIRDERS } from '../../sections';
import {
  atLeast,
  atMost,
  between,
  type Demand,
  forProducts,
  perFeet,
  plusMinus,
  plusOrMinus,
  type PublishedSpecification,
  read,
  where,
  withTerms,
} from '../notation';

const DECK_AND_TUB_GIRDERS = ['deck-bulb-tee', 'wide-flange-deck', 'tub'];

const SMALL_BATCH = quantity(4, 'yd3');

const WIDTH = [
  where({ girder: ['standard', 'bulb-tee', 'deck-bulb-tee'] }, plusMinus(3 / 8, 1 / 4)),
  where({ girder: ['wide-flange-deck', 'tub'] }, plusMinus(3 / 8, 1 / 4)),
  where({ girder: 'slab' }, plusOrMinus(1 / 4)),
];

/** Girders that are laid side by side, so that their top flanges make the deck. */
function deckGirders(deck: string, demand: Demand): Demand[] {
  return [
    where({ deck, product: 'i-beam', girder: 'deck-bulb-tee' }, demand),
    where({ deck, product: 'i-beam', girder: 'wide-flange-deck' }, demand),
    where({ deck, product: 'box-beam' }, demand),
  ];
}

export const WSDOT_2026: PublishedSpecification<'wsdot-2026'> = {
  id: 'wsdot-2026',
  name: 'WSDOT, 2026',
  version: 4,
  clauses: {
    stressing: [
      read('WSDOT 6-02.3(25)', { 'stressing.calibration': atMost(12, 'month') }),
      read('WSDOT 6-02.3(25)F', { 'stressing.restraints': atMost(0, '1') }),
    ],

    batching: [
      read('WSDOT 6-02.3(5)C', {
        'batching.cementitious': [
          where({ cementitious: 'cement' }, between(-1, 5, '%')),
          where({ cementitious: ['fly-ash', 'slag'] }, plusOrMinus(5, '%')),
          where({ cementitious: 'silica-fume' }, plusOrMinus(10, '%')),
        ],
        'batching.aggregate': [
          where({ batchSize: { upTo: SMALL_BATCH } }, between(-2, 10, '%')),
          where({ batchSize: { above: SMALL_BATCH } }, plusOrMinus(2, '%')),
        ],
        'batching.water': atMost(0, 'gal'),
      }),
    ],

    concrete: [
      read('WSDOT 6-02.3(25)', { 'concrete.temperature': between(50, 90, 'F') }),
      read('WSDOT 6-02.3(25)C', {
        'concrete.slump': [
          atMost(9, 'in'),
          where({ waterReducer: 'high-range', waterRatio: { above: 0.35 } }, atMost(7, 'in')),
          where({ waterReducer: 'none' }, atMost(4, 'in')),
        ],
      }),
      read('WSDOT 6-02.3(25)C and C1', {
        'concrete.stability-index': atMost(1, '1'),
        'concrete.j-ring': atMost(1.5, 'in'),
        // In millimeters.
        'concrete.penetration': atMost(15, '1'),
      }),
    ],

    curing: [
      read('WSDOT 6-02.3(25)', {
        'curing.peak': atMost(175, 'F'),
        'curing.rise': atMost(25, 'F/h'),
        'curing.preset': withTerms(atMost(100, 'F'), { until: [2, 'h'] }),
        'curing.cooling': withTerms(atMost(25, 'F/h'), { downTo: [100, 'F'] }),
      }),
      // Concrete may be placed at 50 °F, so it needs time to reach 60.
      read("WSDOT 6-02.3(25); its start at 2 h is Castbook's default", {
        'curing.minimum': where(
          { heatCure: true },
          withTerms(atLeast(60, 'F'), { from: [2, 'h'] }),
        ),
      }),
    ],

    cylinders: [
      read('WSDOT 6-02.3(25)', {
        'strength.count': where({ purpose: ['release', 'design'] }, atLeast(2, '1')),
        'strength.mean': atLeast(100, '%'),
        'strength.single': atLeast(95, '%'),
      }),
      read('WSDOT 6-02.3(25)', {
        'strength.count': where({ purpose: 'core', girder: ['slab', 'tub'] }, atLeast(4, '1')),
        'strength.early-standard-cured': atMost(0, '1'),
      }),
    ],

    camber: [
      forProducts(
        GIRDERS,
        read('WSDOT Standard Specifications 6-02.3(25)L4', {
          'shipping.age': [
            where({ girder: ['standard', 'bulb-tee'] }, atLeast(10, 'd')),
            where({ girder: ['slab', ...DECK_AND_TUB_GIRDERS] }, atLeast(3, 'd')),
            where({ girder: DECK_AND_TUB_GIRDERS, slenderness: { above: 5 } }, atLeast(7, 'd')),
          ],
        }),
        read('WSDOT Standard Specifications 6-02.3(25)', {
          'camber.sample': atLeast(100, '%'),
          'camber.sweep-sample': atLeast(100, '%'),
          'camber.before-shipping': atMost(30, 'd'),
          'camber.bounds': [
            where({ stage: 'shipping' }, between(0, 0, 'in')),
            where({ stage: 'erection' }, between(0, 3 / 4, 'in')),
          ],
        }),
      ),
    ],

    inspections: [
      forProducts(
        GIRDERS,
        read('WSDOT Standard Specifications 6-02.3(25)', {
          'product.length': perFeet(1 / 4, 25, { atMost: 3 / 2 }),
          'product.width': WIDTH,
          'product.web-width': WIDTH,
          'product.depth': plusOrMinus(1 / 4),
          'product.flange-depth': plusOrMinus(1 / 4),
          'product.sweep': perFeet(1 / 8, 10),
          'product.strand-position': plusOrMinus(1 / 4),
          'product.bundled-strand-position': plusOrMinus(1 / 2),
          'product.harped-strand-position': plusOrMinus(1),
          'product.harp-point': plusOrMinus(20),
          'product.void-position': where({ product: 'box-beam' }, plusOrMinus(1 / 2)),
          'product.bearing-recess': plusOrMinus(5 / 8),
          'product.end-squareness-horizontal': perFeet(1 / 8, 1, { of: 'width', atMost: 1 / 2 }),
          'product.end-squareness-vertical': perFeet(3 / 16, 1, { of: 'depth', atMost: 1 }),
          'product.bearing-plane': plusOrMinus(1 / 8),
          'product.stirrup-spacing': plusOrMinus(1),
          'product.stirrup-projection': [
            plusOrMinus(3 / 4),
            where({ girder: 'slab' }, plusOrMinus(1 / 2)),
            // A thin-deck girder is a wide-flange deck girder that takes a cast deck.
            where({ girder: 'wide-flange-deck', deck: 'cast' }, plusOrMinus(1 / 2)),
          ],
          'product.cover': plusMinus(3 / 8, 1 / 8),
          'product.smoothness': plusOrMinus(1 / 4),
          'product.insert-position': plusOrMinus(1),
          'product.lifting-embed-along': plusOrMinus(3),
          'product.lifting-embed-across': plusOrMinus(1 / 4),
          'product.differential-camber': [
            ...deckGirders('cast', plusOrMinus(3 / 4)),
            ...deckGirders('none', plusOrMinus(1 / 4)),
          ],
        }),
      ),
    ],

    asBuilt: [
      read('WSDOT 6-02.3(25)L2', {
        'transfer.compression': atMost(65, '%'),
        'lifting.compression': atMost(65, '%'),
        // 0.24 √f′ci, with f′ci in ksi.
        'transfer.tension': where(
          { bondedReinforcement: true },
          atMost({ amount: 0.24, per: 1, of: 'rootStrength' }, 'ksi'),
        ),
      }),
    ],
  },
};
