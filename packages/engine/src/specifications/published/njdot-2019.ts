import { GIRDERS } from '../../sections';
import {
  atLeast,
  atMost,
  between,
  type Demand,
  forProducts,
  grading,
  type PublishedSpecification,
  read,
  where,
  withTerms,
} from '../notation';
import { COARSE_GRADINGS } from './gradings';

const PRESTRESSED_CONCRETE = 'NJDOT 904.01.03 and 904.04';

function brokenWires(most: number, strands: { above?: number; upTo?: number }): Demand {
  return where({ strands }, withTerms(atMost(most, '1'), { wiresPerStrand: [1, '1'] }));
}

/** It takes its product tolerances from PCI, so it lists none. */
export const NJDOT_2019: PublishedSpecification<'njdot-2019'> = {
  id: 'njdot-2019',
  name: 'NJDOT, 2019',
  version: 2,
  clauses: {
    stressing: [
      read(PRESTRESSED_CONCRETE, {
        'stressing.broken-wire-count': [
          brokenWires(0, { upTo: 19 }),
          brokenWires(1, { above: 19, upTo: 39 }),
          brokenWires(2, { above: 39, upTo: 59 }),
          brokenWires(3, { above: 59 }),
        ],
      }),
    ],

    concrete: [
      read('NJDOT 903.06.02', {
        'concrete.slump-flow': between(16, 24, 'in'),
        'concrete.stability-index': atMost(1, '1'),
      }),
    ],

    curing: [
      read(PRESTRESSED_CONCRETE, {
        'curing.heat-wait': atLeast(4, 'h'),
        'curing.enclosure-before-heat': between(50, 90, 'F'),
        'curing.enclosure-rise': atMost(40, 'F/h'),
        'curing.enclosure-heated': between(90, 150, 'F'),
        'curing.enclosure-places': atLeast(2, '1'),
      }),
      forProducts(
        GIRDERS,
        read(PRESTRESSED_CONCRETE, {
          'curing.leaving-bed': atMost(80, 'dF'),
          'shipping.after-detensioning': atLeast(72, 'h'),
        }),
      ),
    ],

    cylinders: [read('NJDOT section 904', { 'strength.early-standard-cured': atMost(0, '1') })],

    aggregates: [
      read('NJDOT Table 901.06.02-1', {
        'aggregate.passing': grading('fine', {
          in3_8: [100, 100],
          no4: [95, 100],
          no8: [80, 100],
          no16: [50, 85],
          no30: [25, 65],
          no50: [10, 30],
          no100: [1, 10],
          no200: [0, 3.4],
        }),
      }),
      read('NJDOT 901.06.02', {
        'aggregate.fineness-modulus': where({ grading: 'fine' }, between(2.3, 3.1, '1')),
        'aggregate.between-sieves': where({ grading: 'fine' }, atMost(45, '%')),
      }),
      COARSE_GRADINGS,
    ],
  },
};
