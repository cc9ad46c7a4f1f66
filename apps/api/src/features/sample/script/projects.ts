import {
  type BEDS,
  BRIDGE_MIX,
  BUILDING_MIX,
  EXTRUDER_MIX,
  FACE_MIX,
  JACKS,
  type SampleJack,
  type SampleMix,
} from './plant';

export const INSPECTED_PROJECT = 'SAMPLE-1';

export const PROJECTS = {
  [INSPECTED_PROJECT]: {
    name: 'River bridge (synthetic)',
    owner: 'Sample state DOT',
    agencies: ['wsdot-2026'],
    needsConcurrence: true,
    needsStamp: true,
    buyAmerica: true,
  },
  'SAMPLE-2': { name: 'Parking structure, phase 1 (synthetic)', owner: 'Sample hospital' },
  'SAMPLE-3': { name: 'Parking structure, phase 2 (synthetic)', owner: 'Sample transit agency' },
  'SAMPLE-4': { name: 'County road bridges (synthetic)', owner: 'Sample county' },
  'SAMPLE-5': { name: 'Wharf piles (synthetic)', owner: 'Sample port' },
  'SAMPLE-6': { name: 'School floors and walls (synthetic)', owner: 'Sample school district' },
};

/** Strands at a height, each mirrored about the centreline. */
function row(y: number, across: number[], more = {}): object[] {
  return across.flatMap((x) => [-x, x]).map((x) => ({ x: `${x} in`, y: `${y} in`, ...more }));
}

function harped(heights: number[], rise: number): object[] {
  return heights.flatMap((y) => row(y, [1], { endY: `${y + rise} in` }));
}

const BRIDGE_STRENGTHS = { releaseStrength: '6000 psi', designStrength: '7500 psi' };
const BUILDING_STRENGTHS = { releaseStrength: '4000 psi', designStrength: '6000 psi' };
const HALF_INCH = { strandSize: '1/2', finalForce: '31 kip' };
const BULB_TEE = {
  product: 'i-beam',
  ...BRIDGE_STRENGTHS,
  strandSize: '0.6',
  finalForce: '43.9 kip',
};

const MAIN_GIRDER = {
  ...BULB_TEE,
  section: { shape: 'library', name: 'BT-72' },
  length: '120 ft',
  span: '118.5 ft',
  harp: '48 ft',
  dunnageOverhang: '2 ft',
  liftingOverhang: '8 ft',
  bondedReinforcement: true,
  strands: [
    ...row(2, [1, 3, 5, 9, 11]),
    ...row(2, [7], { debonded: '8 ft' }),
    ...row(4, [1, 3, 7, 9, 11]),
    ...row(4, [5], { debonded: '4 ft' }),
    ...harped([6, 8, 10], 58),
  ],
};

const SHORT_GIRDER = {
  ...BULB_TEE,
  section: { shape: 'library', name: 'BT-54' },
  length: '80 ft',
  span: '78.5 ft',
  harp: '32 ft',
  dunnageOverhang: '2 ft',
  liftingOverhang: '4 ft',
  bondedReinforcement: true,
  strands: [
    ...row(2, [1, 3, 5, 9, 11]),
    ...row(2, [7], { debonded: '6 ft' }),
    ...row(4, [1, 3, 7, 11]),
    ...harped([6, 8], 42),
  ],
};

const DOUBLE_TEE = {
  product: 'double-tee',
  ...BUILDING_STRENGTHS,
  ...HALF_INCH,
  section: {
    shape: 'double-tee',
    width: '12 ft',
    depth: '30 in',
    topThickness: '4 in',
    stemSpacing: '6 ft',
    stemTopWidth: '7 3/4 in',
    stemBottomWidth: '4 3/4 in',
  },
  length: '60 ft',
  bondedReinforcement: true,
  strands: [2, 4, 6, 8, 10, 12, 14, 16].flatMap((y) => row(y, [36])),
};

const BOX_BEAM = {
  product: 'box-beam',
  ...BRIDGE_STRENGTHS,
  ...HALF_INCH,
  section: { shape: 'library', name: 'BI-48' },
  length: '70 ft',
  bondedReinforcement: true,
  strands: [...row(2, [1, 3, 5, 7, 9, 11, 13, 15, 17, 19]), ...row(4, [19, 21])],
};

const PILE = {
  product: 'pile',
  ...BUILDING_STRENGTHS,
  ...HALF_INCH,
  section: { shape: 'square-pile', width: '16 in' },
  length: '65 ft',
  strands: [...row(3, [1.75, 5]), ...row(8, [5]), ...row(13, [1.75, 5])],
};

const PLANK = {
  project: 'SAMPLE-6',
  product: 'hollow-core',
  ...BUILDING_STRENGTHS,
  ...HALF_INCH,
  section: { shape: 'hollow-core', width: '48 in', depth: '8 in', cores: 6, coreWidth: '6 in' },
  strands: row(1.5, [7.5, 22.5]),
};

const PANEL = {
  project: 'SAMPLE-6',
  product: 'architectural-panel',
  releaseStrength: '3000 psi',
  designStrength: '6000 psi',
  section: { shape: 'rectangle', width: '8 ft', depth: '8 in' },
  approvedSample: 'Sample B, buff, light sandblast',
  alsoMeasured: { diagonals: true },
};

const PLATE = { name: 'P1', type: 'plate', along: '18 in', across: '12 in' };
const WINDOW = {
  name: 'Window',
  type: 'opening',
  along: '84 in',
  across: '24 in',
  length: '60 in',
  width: '48 in',
};

function shippingCamber(least: string, greatest: string): object {
  return { leastShippingCamber: least, greatestShippingCamber: greatest };
}

export const MARKS = {
  G1: { project: INSPECTED_PROJECT, ...MAIN_GIRDER, ...shippingCamber('2 1/4 in', '4 3/4 in') },
  G2: { project: INSPECTED_PROJECT, ...SHORT_GIRDER, ...shippingCamber('1 1/2 in', '3 1/4 in') },
  DT1: { project: 'SAMPLE-2', ...DOUBLE_TEE },
  DT2: { project: 'SAMPLE-3', ...DOUBLE_TEE, length: '58 ft' },
  BB1: { project: 'SAMPLE-4', ...BOX_BEAM },
  CG1: { project: 'SAMPLE-4', ...SHORT_GIRDER },
  PL1: { project: 'SAMPLE-5', ...PILE },
  H1: { ...PLANK, length: '28 ft' },
  H2: { ...PLANK, length: '24.5 ft' },
  H3: { ...PLANK, length: '12 ft' },
  W1: { ...PANEL, length: '20 ft', features: [PLATE, WINDOW] },
  W2: { ...PANEL, length: '16 ft', features: [PLATE] },
};

export type MarkName = keyof typeof MARKS;

/** What one bed casts in a day, and with what. */
export interface Line {
  bed: keyof typeof BEDS;
  /** A second table. The pieces are shared evenly between the two. */
  otherBed?: keyof typeof BEDS;
  mix: SampleMix;
  /** That of the first load. */
  faceMix?: SampleMix;
  jack: SampleJack;
  marks: MarkName[];
  /** How many loads are tested, each with its set of cylinders. */
  loads: number;
}

const girders = { bed: 'Bed 1, girders', mix: BRIDGE_MIX, jack: JACKS.steady, loads: 2 } as const;
const tees = {
  bed: 'Bed 2, double tees',
  mix: BUILDING_MIX,
  jack: JACKS.drifting,
  loads: 1,
} as const;

export const LINES = {
  girders: { ...girders, marks: ['G1', 'G1'] },
  shortGirders: { ...girders, marks: ['G2', 'G2'] },
  sharedGirders: { ...girders, marks: ['G2', 'G2', 'CG1'] },
  tees: { ...tees, marks: ['DT1', 'DT1', 'DT1'] },
  sharedTees: { ...tees, marks: ['DT1', 'DT1', 'DT2'] },
  boxes: {
    bed: 'Bed 3, box beams',
    mix: BRIDGE_MIX,
    jack: JACKS.steady,
    loads: 2,
    marks: ['BB1', 'BB1'],
  },
  piles: {
    bed: 'Bed 4, piles',
    mix: BUILDING_MIX,
    jack: JACKS.gang,
    loads: 1,
    marks: ['PL1', 'PL1', 'PL1'],
  },
  planks: {
    bed: 'Bed 5, hollow-core',
    mix: EXTRUDER_MIX,
    jack: JACKS.steady,
    loads: 1,
    marks: ['H1', 'H1', 'H2', 'H2', 'H3', 'H3'],
  },
  panels: {
    bed: 'Table 1',
    otherBed: 'Table 2',
    mix: BUILDING_MIX,
    faceMix: FACE_MIX,
    jack: JACKS.steady,
    loads: 2,
    marks: ['W1', 'W2', 'W1', 'W2'],
  },
} satisfies Record<string, Line>;

export function mixOfLoad({ mix, faceMix }: Line, loadNumber: number): SampleMix {
  return (loadNumber === 1 ? faceMix : undefined) ?? mix;
}
