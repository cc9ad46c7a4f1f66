import { GIRDERS, type Product } from '../../sections';
import {
  atLeast,
  atMost,
  between,
  byLength,
  byProject,
  type Clause,
  type Demand,
  type Demands,
  fallback,
  forProducts,
  grading,
  house,
  perFeet,
  plusMinus,
  plusOrMinus,
  type PrintedMillimeters,
  type PublishedSpecification,
  quoted,
  read,
  recalled,
  where,
  withMillimeters,
} from '../notation';
import { COARSE_GRADINGS } from './gradings';

const PRETENSIONED = { postTensioned: false };
const POST_TENSIONED = { postTensioned: true };
const RELEASE = { purpose: 'release' };
const DESIGN = { purpose: 'design' };
const CAMBERED: Product[] = [...GIRDERS, 'double-tee', 'building-beam', 'hollow-core'];
const EXPOSED = ['architectural', 'structural'];
const PRETOPPED = { topping: 'pretopped' };
const NOT_PRETOPPED = { topping: ['topped', 'untopped-roof'] };

function architecturalOrNot(architectural: number, otherwise: number): Demand[] {
  return [
    where({ exposure: 'architectural' }, plusOrMinus(architectural)),
    where({ exposure: ['structural', 'hidden'] }, plusOrMinus(otherwise)),
  ];
}

function exposedOrNot(exposed: number, hidden: number): Demand[] {
  return [
    where({ exposure: EXPOSED }, plusOrMinus(exposed)),
    where({ exposure: 'hidden' }, plusOrMinus(hidden)),
  ];
}

function pretoppedOrNot(pretopped: number, otherwise: number): Demand[] {
  return [where(PRETOPPED, plusOrMinus(pretopped)), where(NOT_PRETOPPED, plusOrMinus(otherwise))];
}

/** A bearing may be 1/2 in low or 1/4 in high, on every kind of support. */
const SEAT_ELEVATION = plusMinus(1 / 4, 1 / 2);

function atRelease(demands: Demand | Demand[]): Demand[] {
  return [demands].flat().map((demand) => where({ stage: 'release' }, demand));
}

const BOX_AND_TEE_SWEEP = byLength(
  [40, 60],
  [plusOrMinus(1 / 4), plusOrMinus(3 / 8), plusOrMinus(1 / 2)],
);

/** An architectural panel's length and its width are each judged by their own size. */
function architecturalSize(size: 'length' | 'width'): Demand[] {
  // From 1/4 in at 40 ft, 1/16 in more for each further 10 ft is 1/16 in for each 10 ft of the whole.
  const beyond = perFeet(1 / 16, 10, { of: size });
  const steps = [plusOrMinus(1 / 8), plusMinus(1 / 8, 3 / 16), plusOrMinus(1 / 4), beyond];
  return byLength([10, 20, 40], steps, size);
}

export const CURE_RECORD_KEEPING = house('Castbook default', {
  'curing.coverage': atMost(60, 'min'),
  'curing.ambient-reading': atMost(2, 'h'),
  'curing.earliest-set': atLeast(2, 'h'),
  'curing.sensor-range': between(-60, 150, 'C'),
  'curing.cooled': atMost(100, 'F'),
});

const STRESSING: Clause[] = [
  quoted('PCI Bridge Design Manual 3.3.2.5', {
    'stressing.force': where(PRETENSIONED, plusOrMinus(5, '%')),
  }),
  quoted('UFGS 03230', { 'stressing.force': where(POST_TENSIONED, plusOrMinus(7, '%')) }),
  quoted('PCI Bridge Design Manual 3.3.2.5', {
    'stressing.elongation': where(PRETENSIONED, plusOrMinus(5, '%')),
  }),
  quoted('UFGS 03230', {
    'stressing.elongation': where(POST_TENSIONED, plusOrMinus(7, '%')),
    'stressing.agreement': [
      where(PRETENSIONED, atMost(5, '%')),
      where(POST_TENSIONED, atMost(7, '%')),
    ],
  }),
  quoted('PCI Bridge Design Manual 3.3.2.5.1', { 'stressing.initial-force': between(5, 25, '%') }),
  quoted('ACI 318', {
    'stressing.jack-limit': atMost(80, '%'),
    'stressing.broken-wires': atMost(2, '%'),
  }),
  recalled('PCI practice', {
    'stressing.calibration': atMost(12, 'month'),
    'stressing.sample': atLeast(10, '%'),
    'stressing.thermal-threshold': atLeast(25, 'dF'),
    'stressing.slip': atMost({ amount: 1, per: 950, of: 'stressTimesDiameter' }, 'in'),
  }),
  house('Castbook', {
    'stressing.restraints': fallback(atMost(0, '1')),
    'stressing.thermal-force': plusOrMinus(5, '%'),
  }),
];

// In percent of the mix's amount, corrected for moisture.
const BATCHING: Clause[] = [
  recalled('ASTM C94', {
    'batching.cementitious': plusOrMinus(1, '%'),
    'batching.aggregate': plusOrMinus(2, '%'),
    'batching.admixture': plusOrMinus(3, '%'),
  }),
];

const CONCRETE: Clause[] = [
  quoted('PCI Bridge Design Manual 3.4.3.5', {
    'concrete.batch-water': between(
      { amount: -1.5, per: 100, of: 'designWater', atLeast: 1 },
      { amount: 1.5, per: 100, of: 'designWater', atLeast: 1 },
      'gal',
    ),
  }),
  recalled('PCI current practice', { 'concrete.temperature': between(50, 95, 'F') }),
];

const CURING: Clause[] = [
  recalled('PCI current practice', {
    'curing.peak': [
      where({ ettringiteProtected: false }, atMost(158, 'F')),
      where({ ettringiteProtected: true }, atMost(170, 'F')),
    ],
    'curing.rise': atMost(36, 'F/h'),
  }),
  quoted('PCI current practice', { 'curing.preset': atMost(104, 'F') }),
  recalled('PCI current practice', {
    'curing.cooling': atMost(50, 'F/h'),
    'curing.minimum': atLeast(50, 'F'),
  }),
  CURE_RECORD_KEEPING,
];

const CYLINDERS: Clause[] = [
  quoted('PCI Bridge Design Manual 3.4.5.1', {
    'strength.count': [where(RELEASE, atLeast(1, '1')), where(DESIGN, atLeast(2, '1'))],
  }),
  quoted('PCI Bridge Design Manual 3.4.5.5', {
    'strength.count': where({ purpose: 'core' }, atLeast(3, '1')),
  }),
  quoted('PCI Bridge Design Manual 3.4.5.1', { 'strength.mean': atLeast(100, '%') }),
  quoted('PCI Bridge Design Manual 3.4.5.5', {
    'strength.core-mean': atLeast(85, '%'),
    'strength.core-single': atLeast(75, '%'),
  }),
  house('Castbook', {
    'strength.sitting': [where(RELEASE, atMost(30, 'min')), where(DESIGN, atMost(12, 'h'))],
  }),
  quoted('PCI Bridge Design Manual 3.4.5.6', { 'strength.maturity-tests': atLeast(30, '1') }),
  house('Only by a project override', { 'strength.by-maturity': byProject('%') }),
  recalled('ASTM C39', {
    'strength.companion-range': [
      where({ specimens: { upTo: 2 } }, atMost(9, '%')),
      where({ specimens: { above: 2, upTo: 3 } }, atMost(10.6, '%')),
    ],
    'strength.age-window': [
      where({ testAge: '24 hours' }, plusOrMinus(0.5, 'h')),
      where({ testAge: '3 days' }, plusOrMinus(2, 'h')),
      where({ testAge: '7 days' }, plusOrMinus(6, 'h')),
      where({ testAge: '28 days' }, plusOrMinus(20, 'h')),
      where({ testAge: '90 days' }, plusOrMinus(48, 'h')),
    ],
  }),
  quoted('ACI 318', {
    'acceptance.moving-average': atLeast(100, '%'),
    // How far one test may lie below the required strength.
    'acceptance.single': [
      where({ required: { upTo: 5000 } }, atLeast(-500, 'psi')),
      where(
        { required: { above: 5000 } },
        atLeast({ amount: -10, per: 100, of: 'required' }, 'psi'),
      ),
    ],
  }),
];

const CAMBER: Clause[] = [
  house("The project's plans", { 'camber.plan-bounds': between(0, 0, 'in') }),
  house('Castbook', {
    'camber.stray': atMost({ amount: 0.25, per: 1, of: 'expected', atLeast: 1 / 2 }, 'in'),
  }),
  house('Castbook: twice the tolerance at release', { 'camber.guard': atMost(2, '1') }),
  quoted('PCI Bridge Design Manual 3.4.2.6', {
    'camber.release-window': atMost(72, 'h'),
    'camber.sample': [
      where({ product: CAMBERED }, atLeast(25, '%')),
      where({ product: CAMBERED, newLayout: true }, atLeast(100, '%')),
    ],
  }),
];

const PRODUCT_TOLERANCES: Clause[] = [
  forProducts(
    'i-beam',
    recalled('PCI MNL-135-00', {
      'product.length': perFeet(1 / 4, 25, { atMost: 1 }),
      'product.width': plusMinus(3 / 8, 1 / 4),
    }),
    quoted('PCI Bridge Design Manual 3.3.1', { 'product.web-width': plusMinus(3 / 8, 1 / 4) }),
    recalled('PCI MNL-135-00', { 'product.depth': plusMinus(1 / 2, 1 / 4) }),
    quoted('PCI Bridge Design Manual 8.10.1.1', { 'product.sweep': atRelease(perFeet(1 / 8, 10)) }),
    recalled('PCI MNL-135-00', {
      'product.camber': atRelease(
        byLength([80], [perFeet(1 / 8, 10, { atMost: 1 / 2 }), perFeet(1 / 8, 10, { atMost: 1 })]),
      ),
      'product.strand-position': plusOrMinus(1 / 4),
    }),
  ),
  forProducts(
    'box-beam',
    recalled('PCI MNL-135-00', {
      'product.length': plusOrMinus(3 / 4),
      'product.width': plusOrMinus(1 / 4),
      'product.web-width': plusOrMinus(3 / 8),
      'product.depth': plusOrMinus(1 / 4),
      'product.sweep': atRelease(BOX_AND_TEE_SWEEP),
      'product.camber': atRelease(perFeet(1 / 8, 10, { atMost: 1 / 2 })),
      'product.differential-camber': perFeet(1 / 4, 10, { atMost: 3 / 4 }),
      'product.strand-position': plusOrMinus(1 / 4),
    }),
  ),
  forProducts(
    'double-tee',
    recalled('PCI MNL-135-00', {
      'product.length': plusOrMinus(1),
      'product.width': plusOrMinus(1 / 4),
      'product.web-width': plusOrMinus(1 / 8),
      'product.flange-depth': plusMinus(1 / 4, 1 / 8),
      'product.stem-spacing': plusOrMinus(1 / 4),
      'product.depth': plusOrMinus(1 / 4),
      'product.sweep': atRelease(BOX_AND_TEE_SWEEP),
      'product.camber': atRelease(perFeet(1 / 4, 10, { atMost: 3 / 4 })),
      'product.differential-camber': perFeet(1 / 4, 10, { atMost: 3 / 4 }),
      'product.strand-position': plusOrMinus(1 / 4),
    }),
  ),
  forProducts(
    'building-beam',
    recalled('PCI MNL-135-00', {
      'product.length': plusOrMinus(3 / 4),
      'product.width': plusOrMinus(1 / 4),
      'product.web-width': plusOrMinus(1 / 4),
      'product.depth': plusOrMinus(1 / 4),
      'product.sweep': atRelease(
        byLength([40, 60], [plusOrMinus(1 / 4), plusOrMinus(1 / 2), plusOrMinus(5 / 8)]),
      ),
      'product.camber': atRelease(perFeet(1 / 8, 10, { atMost: 3 / 4 })),
      'product.strand-position': plusOrMinus(1 / 4),
    }),
  ),
  forProducts(
    'hollow-core',
    recalled('PCI MNL-135-00', {
      'product.length': plusOrMinus(1 / 2),
      'product.width': plusOrMinus(1 / 4),
      'product.depth': plusOrMinus(1 / 4),
      'product.sweep': atRelease(plusOrMinus(3 / 8)),
      'product.camber': atRelease(byProject()),
      'product.differential-camber': byProject(),
      'product.strand-position': plusOrMinus(1 / 4),
    }),
  ),
  forProducts(
    'pile',
    recalled('PCI MNL-135-00', {
      'product.length': plusOrMinus(1),
      'product.width': plusOrMinus(3 / 8),
      'product.depth': plusOrMinus(3 / 8),
      'product.sweep': atRelease(perFeet(1 / 8, 10)),
      'product.strand-position': plusOrMinus(1 / 4),
    }),
  ),
  forProducts(
    'column',
    recalled('PCI MNL-135-00', {
      'product.length': plusOrMinus(1 / 2),
      'product.width': plusOrMinus(1 / 4),
      'product.depth': plusOrMinus(1 / 4),
      'product.sweep': atRelease(perFeet(1 / 8, 10, { atMost: 1 / 2 })),
      'product.strand-position': plusOrMinus(1 / 4),
    }),
  ),
  forProducts(
    'wall-panel',
    recalled('PCI MNL-135-00', {
      'product.length': plusOrMinus(1 / 2),
      'product.width': plusOrMinus(1 / 4),
      'product.depth': plusOrMinus(1 / 4),
      'product.sweep': atRelease(perFeet(1 / 8, 20, { atMost: 3 / 8 })),
    }),
    // Length/360 is 1 in for each 30 ft.
    quoted('PCI Design Handbook (2004), chapter 4', { 'product.bow': perFeet(1, 30) }),
    recalled('PCI MNL-135-00', { 'product.strand-position': plusOrMinus(1 / 4) }),
  ),
  forProducts(
    'architectural-panel',
    recalled('PCI MNL-135-00', {
      'product.length': architecturalSize('length'),
      'product.width': architecturalSize('width'),
      'product.depth': plusMinus(1 / 4, 1 / 8),
      'product.bow': perFeet(1, 30, { atMost: 1 }),
      'product.strand-position': plusOrMinus(1 / 4),
    }),
  ),
  forProducts(
    'stair',
    recalled('PCI MNL-135-00', {
      'product.length': plusOrMinus(1 / 2),
      'product.width': plusOrMinus(3 / 8),
      'product.depth': plusOrMinus(1 / 4),
      'product.riser-height': plusOrMinus(3 / 16),
      'product.tread-depth': plusOrMinus(1 / 4),
      'product.step-difference': plusOrMinus(1 / 4),
      'product.strand-position': plusOrMinus(1 / 4),
    }),
  ),
  forProducts(
    'stadium-riser',
    recalled('PCI MNL-135-00', {
      'product.length': plusOrMinus(1 / 2),
      'product.width': plusOrMinus(1 / 4),
      'product.depth': plusOrMinus(1 / 4),
      'product.sweep': atRelease(perFeet(1 / 4, 40, { atMost: 3 / 8 })),
      'product.camber': atRelease(perFeet(1 / 4, 10, { atMost: 1 / 2 })),
      'product.strand-position': plusOrMinus(1 / 4),
    }),
  ),
];

const PANELS: Product[] = ['wall-panel', 'architectural-panel'];
/** The building products whose plates and openings have no tolerances of their own. */
const STRUCTURAL: Product[] = [
  'double-tee',
  'building-beam',
  'column',
  'wall-panel',
  'stadium-riser',
  'stair',
];

const FEATURE_TOLERANCES: Clause[] = [
  forProducts(
    [...STRUCTURAL, 'hollow-core', 'architectural-panel'],
    recalled('PCI MNL-135-00', {
      'product.plate-flush': plusOrMinus(1 / 4),
      'product.bearing-plate-position': plusOrMinus(1 / 2),
      'product.bearing-plate-flush': plusOrMinus(1 / 8),
      'product.insert-position': plusOrMinus(1 / 2),
      'product.haunch-elevation': plusOrMinus(1 / 4),
      'product.end-squareness-horizontal': perFeet(1 / 8, 1, { of: 'width', atMost: 1 / 2 }),
    }),
  ),
  forProducts(
    STRUCTURAL,
    recalled('PCI MNL-135-00', {
      'product.plate-position': plusOrMinus(1),
      'product.opening-position': plusOrMinus(1),
      'product.opening-size': plusOrMinus(1 / 2),
    }),
  ),
  forProducts(
    'hollow-core',
    recalled('PCI MNL-135-00', {
      'product.plate-position': plusOrMinus(2),
      'product.opening-position': plusOrMinus(2),
      'product.opening-size': plusOrMinus(1 / 2),
    }),
  ),
  forProducts(
    'architectural-panel',
    recalled('PCI MNL-135-00', {
      'product.plate-position': plusOrMinus(1),
      'product.opening-position': plusOrMinus(1 / 4),
      'product.opening-size': plusOrMinus(1 / 4),
    }),
  ),
  forProducts(
    PANELS,
    recalled('PCI MNL-135-00', {
      'product.diagonal-difference': perFeet(1 / 8, 6, { of: 'diagonal', atMost: 1 / 2 }),
      // A corner's nearest neighbor lies along the shorter side.
      'product.warp': perFeet(1 / 16, 1, { of: 'shorterSide' }),
    }),
  ),
];

/** As MNL-135-00 prints them in chapter 12. The last two are the lengths of its pro rata limits. */
const MILLIMETERS: PrintedMillimeters = [
  [1 / 8, 3],
  [3 / 16, 5],
  [1 / 4, 6],
  [3 / 8, 9],
  [1 / 2, 13],
  [5 / 8, 16],
  [3 / 4, 19],
  [1, 25],
  [12, 300],
  [120, 3000],
];

function erectionArticle(article: string, demands: Demands): Clause {
  return withMillimeters(MILLIMETERS, read(`PCI MNL-135-00 ${article}`, demands));
}

const ERECTION_TOLERANCES: Clause[] = [
  forProducts(
    ['building-beam', ...GIRDERS],
    erectionArticle('12.1', {
      'erection.plan-location': plusOrMinus(1),
      'erection.plan-location-from-support': plusOrMinus(1),
      'erection.bearing-elevation': SEAT_ELEVATION,
      'erection.top-elevation': SEAT_ELEVATION,
      'erection.plumb': [
        where({ beam: 'rectangular' }, perFeet(1 / 8, 1, { of: 'depth', atMost: 1 / 2 })),
        where({ beam: 'inverted-tee' }, perFeet(1 / 8, 1, { of: 'depth', atMost: 3 / 4 })),
      ],
      'erection.jog': architecturalOrNot(1 / 4, 1 / 2),
      'erection.joint-width': [
        where({ exposure: 'architectural' }, plusOrMinus(1 / 4)),
        where({ exposure: 'structural' }, plusOrMinus(1 / 2)),
        where({ exposure: 'hidden' }, plusOrMinus(3 / 4)),
      ],
      'erection.bearing-length': plusOrMinus(3 / 4),
      'erection.bearing-width': plusOrMinus(1 / 2),
      'erection.bearing-pad-setback': atLeast(1 / 2, 'in'),
    }),
  ),
  forProducts(
    ['double-tee', 'hollow-core'],
    erectionArticle('12.2', {
      'erection.plan-location': plusOrMinus(1),
      'erection.plan-location-from-support': plusOrMinus(1),
      'erection.top-elevation': pretoppedOrNot(1 / 4, 3 / 4),
      'erection.jog': plusOrMinus(1),
      'erection.joint-width': byLength(
        [40, 60],
        [plusOrMinus(1 / 2), plusOrMinus(3 / 4), plusOrMinus(1)],
      ),
      'erection.differential-top-elevation': pretoppedOrNot(1 / 4, 3 / 4),
      'erection.bearing-length': plusOrMinus(3 / 4),
      'erection.bearing-width': where({ product: 'double-tee' }, plusOrMinus(1 / 2)),
      'erection.differential-bottom-elevation': where(
        { product: 'hollow-core', exposure: EXPOSED },
        plusOrMinus(1 / 4),
      ),
      'erection.bearing-pad-setback': atLeast(1 / 2, 'in'),
    }),
  ),
  forProducts(
    ['column'],
    erectionArticle('12.3', {
      'erection.plan-location': architecturalOrNot(3 / 8, 1 / 2),
      'erection.top-elevation': SEAT_ELEVATION,
      'erection.bearing-haunch-elevation': SEAT_ELEVATION,
      'erection.plumb': plusOrMinus(1),
      'erection.plumb-in-10-ft': plusOrMinus(1 / 4),
      'erection.jog': architecturalOrNot(1 / 4, 1 / 2),
    }),
  ),
  forProducts(
    ['wall-panel'],
    erectionArticle('12.4', {
      'erection.plan-location': plusOrMinus(1 / 2),
      'erection.plan-location-from-support': plusOrMinus(1 / 2),
      'erection.top-elevation': exposedOrNot(1 / 2, 3 / 4),
    }),
    read('PCI MNL-135-00 12.4, which prints 1/2 in and 19 mm: the tighter is taken', {
      'erection.differential-top-elevation': where({ exposure: EXPOSED }, plusOrMinus(1 / 2)),
    }),
    erectionArticle('12.4', {
      'erection.differential-top-elevation': where({ exposure: 'hidden' }, plusOrMinus(3 / 4)),
      'erection.support-elevation': SEAT_ELEVATION,
      'erection.plumb': plusOrMinus(1),
      'erection.plumb-in-10-ft': plusOrMinus(1 / 4),
      'erection.jog': plusOrMinus(1 / 2),
      'erection.joint-width': plusOrMinus(3 / 8),
      'erection.joint-taper': plusOrMinus(1 / 2),
      'erection.joint-taper-in-10-ft': plusOrMinus(3 / 8),
      'erection.face-jog': exposedOrNot(3 / 8, 3 / 4),
      'erection.differential-camber': plusOrMinus(1 / 2),
    }),
  ),
  forProducts(
    ['architectural-panel'],
    erectionArticle('12.5', {
      'erection.plan-location': plusOrMinus(1 / 2),
      'erection.plan-location-from-support': plusOrMinus(1 / 2),
      'erection.top-elevation': exposedOrNot(1 / 4, 1 / 2),
      'erection.support-elevation': SEAT_ELEVATION,
      'erection.plumb': plusOrMinus(1),
      'erection.plumb-in-10-ft': plusOrMinus(1 / 4),
      'erection.jog': exposedOrNot(1 / 4, 1 / 2),
      'erection.joint-width': plusOrMinus(1 / 4),
      'erection.joint-taper': plusOrMinus(3 / 8),
      'erection.joint-taper-in-10-ft': plusOrMinus(1 / 4),
      'erection.face-jog': plusOrMinus(1 / 4),
      'erection.differential-camber': plusOrMinus(1 / 4),
      'erection.opening-height': plusOrMinus(1 / 4),
    }),
  ),
  forProducts(
    ['stadium-riser'],
    erectionArticle('12.6', {
      'erection.plan-location': plusOrMinus(1),
      'erection.plan-location-from-support': plusOrMinus(1),
      'erection.top-elevation': plusOrMinus(1 / 2),
      'erection.control-surface-jog': plusOrMinus(1 / 4),
      'erection.jog': plusOrMinus(1 / 2),
      'erection.bearing-length': atLeast(-1, 'in'),
      'erection.end-joint-width': plusOrMinus(1 / 2),
      'erection.joint-width': [
        where({ ends: 'square' }, plusOrMinus(1 / 2)),
        where({ ends: 'skewed' }, plusOrMinus(5 / 8)),
      ],
      'erection.least-joint-width': atLeast(1 / 4, 'in'),
      'erection.differential-camber': perFeet(3 / 16, 10),
      'erection.differential-sweep': perFeet(3 / 16, 10),
    }),
  ),
  forProducts(
    ['stair'],
    erectionArticle('12.8', {
      'erection.plan-location': plusOrMinus(1 / 2),
      'erection.differential-elevation': where(NOT_PRETOPPED, plusOrMinus(3 / 8)),
      'erection.joint-width': plusOrMinus(3 / 4),
      'erection.jog': plusOrMinus(1),
      'erection.nosing-jog': plusOrMinus(1 / 2),
      'erection.control-surface-jog': where(NOT_PRETOPPED, plusOrMinus(3 / 8)),
      'erection.bearing-length': plusOrMinus(3 / 4),
    }),
    // The footnote that gives these prints no millimeters.
    read('PCI MNL-135-00 12.8', {
      'erection.differential-elevation': where(PRETOPPED, plusOrMinus(1 / 4)),
      'erection.control-surface-jog': where(PRETOPPED, plusOrMinus(1 / 4)),
    }),
  ),
];

const COSMETIC_DEFECTS = house('Castbook', {
  'defect.cosmetic-area': atMost(36, 'in2'),
  'defect.cosmetic-depth': atMost(1 / 2, 'in'),
});

/** The resistance factor for concrete in a strut-and-tie model, in percent. */
const CONCRETE_RESISTANCE = 70;

// A percentage is of the tested strength, or of the member's nominal resistance.
// `rootStrength` is √f′ci, with f′ci in ksi. An agency's own stress limits replace the fallbacks.
const AS_BUILT: Clause[] = [
  quoted('PCI Bridge Design Manual 9.4.7.1', {
    'transfer.compression': fallback(atMost(60, '%')),
    'transfer.tension': [
      where(
        { bondedReinforcement: false },
        atMost({ amount: 0.0948, per: 1, of: 'rootStrength', atMost: 0.2 }, 'ksi'),
      ),
      where(
        { bondedReinforcement: true },
        fallback(atMost({ amount: 0.22, per: 1, of: 'rootStrength' }, 'ksi')),
      ),
    ],
  }),
  quoted('PCI Bridge Design Manual 8.10.2', { 'lifting.safety-factor': atLeast(1.5, '1') }),
  quoted('PCI Bridge Design Manual 8.10.7.1', { 'lifting.compression': fallback(atMost(60, '%')) }),
  quoted('PCI Bridge Design Manual 8.12.3', {
    'strut.capacity': atMost(CONCRETE_RESISTANCE, '%'),
    'strut.node': [
      where({ ties: 'none' }, atMost(0.85 * CONCRETE_RESISTANCE, '%')),
      where({ ties: 'one' }, atMost(0.75 * CONCRETE_RESISTANCE, '%')),
      where({ ties: 'several' }, atMost(0.65 * CONCRETE_RESISTANCE, '%')),
    ],
    'strut.tie': atMost(90, '%'),
  }),
];

const SAND = { grading: 'fine' };

const AGGREGATES: Clause[] = [
  recalled('ASTM C33', {
    'aggregate.passing': grading('fine', {
      in3_8: [100, 100],
      no4: [95, 100],
      no8: [80, 100],
      no16: [50, 85],
      no30: [25, 60],
      no50: [5, 30],
      no100: [0, 10],
    }),
    'aggregate.fineness-modulus': where(SAND, between(2.3, 3.1, '1')),
    'aggregate.between-sieves': where(SAND, atMost(45, '%')),
    'aggregate.fineness-drift': where(SAND, plusOrMinus(0.2, '1')),
  }),
  COARSE_GRADINGS,
  recalled('ASTM C136', { 'aggregate.mass-check': atMost(0.3, '%') }),
];

export const PCI: PublishedSpecification<'pci'> = {
  id: 'pci',
  name: 'PCI, current practice',
  version: 4,
  isBase: true,
  clauses: {
    stressing: STRESSING,
    batching: BATCHING,
    concrete: CONCRETE,
    curing: CURING,
    cylinders: CYLINDERS,
    camber: CAMBER,
    inspections: [
      ...PRODUCT_TOLERANCES,
      ...FEATURE_TOLERANCES,
      ...ERECTION_TOLERANCES,
      COSMETIC_DEFECTS,
    ],
    asBuilt: AS_BUILT,
    aggregates: AGGREGATES,
  },
};
