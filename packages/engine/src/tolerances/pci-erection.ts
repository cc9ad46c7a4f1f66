import type { StatedLimit } from '../limits';
import { GIRDERS, type Product } from '../sections';
import {
  byLength,
  limitsOf,
  perFeet,
  plusMinus,
  plusOrMinus,
  where,
  type Tolerance,
  type ToleranceTable,
} from './notation';
import type { ErectionRuleName } from './rules';

function article(
  number: string,
  product: Product[],
  table: ToleranceTable<ErectionRuleName>,
): StatedLimit[] {
  const source = `PCI MNL-135-00 ${number}`;
  return limitsOf('erection', { source, mark: 'read', when: { product } }, table);
}

const EXPOSED = ['architectural', 'structural'];

function architecturalOrNot(architectural: number, otherwise: number): Tolerance[] {
  return [
    where({ exposure: 'architectural' }, plusOrMinus(architectural)),
    where({ exposure: ['structural', 'hidden'] }, plusOrMinus(otherwise)),
  ];
}

function exposedOrNot(exposed: number, hidden: number): Tolerance[] {
  return [
    where({ exposure: EXPOSED }, plusOrMinus(exposed)),
    where({ exposure: 'hidden' }, plusOrMinus(hidden)),
  ];
}

function pretoppedOrNot(pretopped: number, otherwise: number): Tolerance[] {
  return [
    where({ topping: 'pretopped' }, plusOrMinus(pretopped)),
    where({ topping: ['topped', 'untopped-roof'] }, plusOrMinus(otherwise)),
  ];
}

/** A bearing may be 1/2 in low or 1/4 in high, on every kind of support. */
const SEAT_ELEVATION = plusMinus(1 / 4, 1 / 2);

export const PCI_ERECTION_LIMITS: StatedLimit[] = [
  ...article('12.1', ['building-beam', ...GIRDERS], {
    'plan-location': plusOrMinus(1),
    'plan-location-from-support': plusOrMinus(1),
    'bearing-elevation': SEAT_ELEVATION,
    'top-elevation': SEAT_ELEVATION,
    plumb: [
      where({ beam: 'rectangular' }, perFeet(1 / 8, 1, { of: 'depth', atMost: 1 / 2 })),
      where({ beam: 'inverted-tee' }, perFeet(1 / 8, 1, { of: 'depth', atMost: 3 / 4 })),
    ],
    jog: architecturalOrNot(1 / 4, 1 / 2),
    'joint-width': [
      where({ exposure: 'architectural' }, plusOrMinus(1 / 4)),
      where({ exposure: 'structural' }, plusOrMinus(1 / 2)),
      where({ exposure: 'hidden' }, plusOrMinus(3 / 4)),
    ],
    'bearing-length': plusOrMinus(3 / 4),
    'bearing-width': plusOrMinus(1 / 2),
    'bearing-pad-setback': { lower: 1 / 2 },
  }),
  ...article('12.2', ['double-tee', 'hollow-core'], {
    'plan-location': plusOrMinus(1),
    'plan-location-from-support': plusOrMinus(1),
    'top-elevation': pretoppedOrNot(1 / 4, 3 / 4),
    jog: plusOrMinus(1),
    'joint-width': byLength([40, 60], [1 / 2, 3 / 4, 1].map(plusOrMinus)),
    'differential-top-elevation': pretoppedOrNot(1 / 4, 3 / 4),
    'bearing-length': plusOrMinus(3 / 4),
    'bearing-width': where({ product: 'double-tee' }, plusOrMinus(1 / 2)),
    'differential-bottom-elevation': where(
      { product: 'hollow-core', exposure: EXPOSED },
      plusOrMinus(1 / 4),
    ),
    'bearing-pad-setback': { lower: 1 / 2 },
  }),
  ...article('12.3', ['column'], {
    'plan-location': architecturalOrNot(3 / 8, 1 / 2),
    'top-elevation': SEAT_ELEVATION,
    'bearing-haunch-elevation': SEAT_ELEVATION,
    plumb: plusOrMinus(1),
    'plumb-in-10-ft': plusOrMinus(1 / 4),
    jog: architecturalOrNot(1 / 4, 1 / 2),
  }),
  ...article('12.4', ['wall-panel'], {
    'plan-location': plusOrMinus(1 / 2),
    'plan-location-from-support': plusOrMinus(1 / 2),
    'top-elevation': exposedOrNot(1 / 2, 3 / 4),
    'differential-top-elevation': [
      {
        ...where({ exposure: EXPOSED }, plusOrMinus(1 / 2)),
        source: 'PCI MNL-135-00 12.4, which prints 1/2 in and 19 mm: the tighter is taken',
      },
      where({ exposure: 'hidden' }, plusOrMinus(3 / 4)),
    ],
    'support-elevation': SEAT_ELEVATION,
    plumb: plusOrMinus(1),
    'plumb-in-10-ft': plusOrMinus(1 / 4),
    jog: plusOrMinus(1 / 2),
    'joint-width': plusOrMinus(3 / 8),
    'joint-taper': plusOrMinus(1 / 2),
    'joint-taper-in-10-ft': plusOrMinus(3 / 8),
    'face-jog': exposedOrNot(3 / 8, 3 / 4),
    'differential-camber': plusOrMinus(1 / 2),
  }),
  ...article('12.5', ['architectural-panel'], {
    'plan-location': plusOrMinus(1 / 2),
    'plan-location-from-support': plusOrMinus(1 / 2),
    'top-elevation': exposedOrNot(1 / 4, 1 / 2),
    'support-elevation': SEAT_ELEVATION,
    plumb: plusOrMinus(1),
    'plumb-in-10-ft': plusOrMinus(1 / 4),
    jog: exposedOrNot(1 / 4, 1 / 2),
    'joint-width': plusOrMinus(1 / 4),
    'joint-taper': plusOrMinus(3 / 8),
    'joint-taper-in-10-ft': plusOrMinus(1 / 4),
    'face-jog': plusOrMinus(1 / 4),
    'differential-camber': plusOrMinus(1 / 4),
    'opening-height': plusOrMinus(1 / 4),
  }),
  ...article('12.6', ['stadium-riser'], {
    'plan-location': plusOrMinus(1),
    'plan-location-from-support': plusOrMinus(1),
    'top-elevation': plusOrMinus(1 / 2),
    'control-surface-jog': plusOrMinus(1 / 4),
    jog: plusOrMinus(1 / 2),
    'bearing-length': { lower: -1 },
    'end-joint-width': plusOrMinus(1 / 2),
    'joint-width': [
      where({ ends: 'square' }, plusOrMinus(1 / 2)),
      where({ ends: 'skewed' }, plusOrMinus(5 / 8)),
    ],
    'least-joint-width': { lower: 1 / 4 },
    'differential-camber': perFeet(3 / 16, 10),
    'differential-sweep': perFeet(3 / 16, 10),
  }),
  ...article('12.8', ['stair'], {
    'plan-location': plusOrMinus(1 / 2),
    'differential-elevation': pretoppedOrNot(1 / 4, 3 / 8),
    'joint-width': plusOrMinus(3 / 4),
    jog: plusOrMinus(1),
    'nosing-jog': plusOrMinus(1 / 2),
    'control-surface-jog': pretoppedOrNot(1 / 4, 3 / 8),
    'bearing-length': plusOrMinus(3 / 4),
  }),
];
