import { GIRDERS } from '../../sections';
import {
  atLeast,
  atMost,
  between,
  byLength,
  forProducts,
  perFeet,
  plusMinus,
  plusOrMinus,
  type PublishedSpecification,
  read,
  where,
  withTerms,
} from '../notation';

const CYLINDERS = { purpose: ['release', 'design'] };
const BULB_TEES = { girder: ['bulb-tee', 'deck-bulb-tee'] };
const UNDER_A_SLAB = { stage: 'erection', girder: ['standard', 'bulb-tee', 'slab'] };

export const WSDOT_1997: PublishedSpecification<'wsdot-1997'> = {
  id: 'wsdot-1997',
  name: 'WSDOT, 1997',
  version: 2,
  clauses: {
    stressing: [
      read('WSDOT 6-02.3(25)C', { 'stressing.calibration': atMost(12, 'month') }),
      read('WSDOT 6-02.3(25)F', { 'stressing.restraints': atMost(0, '1') }),
    ],

    concrete: [read('WSDOT 6-02.3(25)B', { 'concrete.temperature': between(50, 90, 'F') })],

    curing: [
      read('WSDOT 6-02.3(25)D', {
        'curing.peak': atMost(175, 'F'),
        'curing.rise': atMost(25, 'F/h'),
        'curing.preset': withTerms(atMost(100, 'F'), { until: [2, 'h'] }),
        'curing.cooling': withTerms(atMost(25, 'F/h'), { downTo: [100, 'F'] }),
      }),
      // Concrete may be placed at 50 °F, so it needs time to reach 60.
      read("WSDOT 6-02.3(25)D; its start at 2 h is Castbook's default", {
        'curing.minimum': where(
          { heatCure: true },
          withTerms(atLeast(60, 'F'), { from: [2, 'h'] }),
        ),
      }),
    ],

    cylinders: [
      read('WSDOT 6-02.3(25)E', {
        'strength.count': where(CYLINDERS, atLeast(2, '1')),
        'strength.mean': atLeast(100, '%'),
        'strength.single': atLeast(95, '%'),
      }),
      read('WSDOT 6-02.3(25)E', {
        'strength.mean': where({ purpose: 'design', smallCylinders: true }, atLeast(105, '%')),
        'strength.count': where({ purpose: 'core' }, atLeast(2, '1')),
        'strength.core-single': atLeast(100, '%'),
        'strength.retest': where(CYLINDERS, withTerms(atMost(1, '1'), { cylinders: [2, '1'] })),
        'strength.early-standard-cured': atMost(0, '1'),
        'strength.cooling-time': atLeast(30, 'min'),
      }),
    ],

    camber: [
      forProducts(
        GIRDERS,
        read('WSDOT Standard Specifications 6-02.3(25)K', { 'camber.sample': atLeast(100, '%') }),
        read('WSDOT Standard Specifications 6-02.3(25)J', {
          'camber.sweep-sample': atLeast(100, '%'),
        }),
        read('WSDOT Standard Specifications 6-02.3(25)J and K', {
          'camber.storage-check': atMost(120, 'd'),
          'camber.before-shipping': between(3, 14, 'd'),
        }),
        read('WSDOT Standard Specifications 6-02.3(25)K', {
          'camber.slab-forming': byLength(
            [80],
            [where(UNDER_A_SLAB, atMost(1 / 2, 'in')), where(UNDER_A_SLAB, atMost(1, 'in'))],
          ),
        }),
        read('WSDOT Standard Specifications 6-02.3(25)M', {
          'shipping.age': [
            where(BULB_TEES, atLeast(7, 'd')),
            where({ girder: ['standard', 'slab'] }, atLeast(10, 'd')),
            where({ girder: ['wide-flange-deck', 'tub'] }, atLeast(10, 'd')),
          ],
        }),
      ),
    ],

    inspections: [
      forProducts(
        GIRDERS,
        read('WSDOT Standard Specifications 6-02.3(25)I', {
          'product.length': perFeet(1 / 4, 25, { atMost: 1 }),
          'product.width': plusMinus(3 / 8, 1 / 4),
          'product.web-width': plusMinus(3 / 8, 1 / 4),
          'product.depth': plusOrMinus(1 / 4),
          'product.flange-depth': plusMinus(1 / 4, 1 / 8),
          'product.strand-position': plusOrMinus(1 / 4),
          'product.harp-point': plusOrMinus(18),
          'product.bearing-recess': plusOrMinus(1 / 4),
          'product.end-squareness-horizontal': plusOrMinus(1 / 2),
          'product.end-squareness-vertical': perFeet(1 / 8, 1, { of: 'depth' }),
          'product.bearing-plane': plusOrMinus(1 / 16),
          'product.stirrup-spacing': plusOrMinus(1),
          'product.stirrup-projection': plusOrMinus(3 / 4),
          'product.cover': plusMinus(3 / 8, 1 / 8),
          'product.form-joint-offset': plusOrMinus(1 / 4),
          'product.differential-camber': [
            where({ product: 'i-beam', girder: ['standard', 'bulb-tee'] }, perFeet(1 / 8, 10)),
            where({ girder: 'deck-bulb-tee' }, plusOrMinus(1 / 4)),
          ],
          'product.insert-position': plusOrMinus(1 / 2),
          'product.lifting-embed-along': plusOrMinus(3),
          'product.lifting-embed-across': plusOrMinus(1),
          'product.weld-plate-along': where(BULB_TEES, plusOrMinus(1 / 2)),
          'product.weld-plate-vertical': where(BULB_TEES, plusOrMinus(1 / 8)),
        }),
        read('WSDOT Standard Specifications 6-02.3(25)H', {
          'product.smoothness': where({ girder: 'deck-bulb-tee' }, plusOrMinus(1 / 4)),
        }),
        read('WSDOT Standard Specifications 6-02.3(25)J', {
          'product.sweep': [
            // On site, a girder is brought back to the first limit before the diaphragms are cast.
            where({ stage: ['release', 'erection'] }, perFeet(1 / 8, 10)),
            where({ stage: ['storage', 'shipping'] }, perFeet(1 / 4, 10)),
          ],
        }),
      ),
    ],
  },
};
