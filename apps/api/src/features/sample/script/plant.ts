const seating = { deadEndSeating: '1/8 in', liveEndSeating: '3/8 in' };

export const SUPPLIER = 'Sample supplier';

export const BEDS = {
  'Bed 1, girders': { type: 'abutment', length: '270 ft', shortening: '1/4 in', ...seating },
  'Bed 2, double tees': {
    type: 'self-stressing',
    length: '250 ft',
    shortening: '3/8 in',
    ...seating,
  },
  'Bed 3, box beams': { type: 'abutment', length: '155 ft', shortening: '1/8 in', ...seating },
  'Bed 4, piles': { type: 'abutment', length: '210 ft', shortening: '1/8 in', ...seating },
  'Bed 5, hollow-core': { type: 'abutment', length: '150 ft', shortening: '1/8 in', ...seating },
  'Table 1': { type: 'table', length: '45 ft' },
  'Table 2': { type: 'table', length: '45 ft' },
};

export interface SampleMix {
  name: string;
  /** In psi: what is specified, and what it really averages at 28 days. */
  specified: number;
  average: number;
  /** In pounds to the cubic yard. */
  cement: number;
  water: number;
  unitWeight: number;
  consistency?: 'self-consolidating' | 'zero-slump';
}

export const BRIDGE_MIX: SampleMix = {
  name: 'B75 bridge mix',
  specified: 7500,
  average: 8900,
  cement: 752,
  water: 256,
  unitWeight: 152,
};

export const BUILDING_MIX: SampleMix = {
  name: 'C60 commercial mix',
  specified: 6000,
  average: 7100,
  cement: 658,
  water: 263,
  unitWeight: 148,
};

export const EXTRUDER_MIX: SampleMix = {
  name: 'X60 extruder mix',
  specified: 6000,
  average: 7600,
  cement: 600,
  water: 198,
  unitWeight: 150,
  consistency: 'zero-slump',
};

export const FACE_MIX: SampleMix = {
  name: 'F60 buff face mix',
  specified: 6000,
  average: 7300,
  cement: 720,
  water: 281,
  unitWeight: 146,
  consistency: 'self-consolidating',
};

export const MIXES = [BRIDGE_MIX, BUILDING_MIX, EXTRUDER_MIX, FACE_MIX];

export interface SampleJack {
  name: string;
  /** In square inches. Without it, the gauge reads force. */
  ramArea?: number;
  /** The share of its force that it has lost by today, unseen on its gauge. */
  drift: number;
  calibratedDaysAgo: number;
}

export const JACKS = {
  steady: { name: 'Jack 1', ramArea: 7.95, drift: 0, calibratedDaysAgo: 95 },
  drifting: { name: 'Jack 2', ramArea: 6.28, drift: 0.03, calibratedDaysAgo: 340 },
  gang: { name: 'Gang ram', drift: 0, calibratedDaysAgo: 160 },
} satisfies Record<string, SampleJack>;

export const MACHINE = 'Compression machine 1';

export const CHANNELS = ['Live end', 'Dead end'];

export function sensorName(bed: string, channel: string): string {
  return `${bed.split(',')[0]}, ${channel.toLowerCase()}`;
}

/** The first of each size, and of each material, was used up some weeks ago. */
export const PACKS = [
  { name: 'SYN-6101', heat: 'SYN-H4471', size: '0.6', area: '0.2176 in2', modulus: '28700 ksi' },
  { name: 'SYN-6102', heat: 'SYN-H4519', size: '0.6', area: '0.2181 in2', modulus: '28500 ksi' },
  { name: 'SYN-5201', heat: 'SYN-H3982', size: '1/2', area: '0.1528 in2', modulus: '28800 ksi' },
  { name: 'SYN-5202', heat: 'SYN-H4036', size: '1/2', area: '0.1533 in2', modulus: '28600 ksi' },
];

export const CEMENT_LOTS = ['SYN-C118', 'SYN-C124'] as const;
export const ADMIXTURE_LOT = 'SYN-A37';

export const PATCHING = 'RP-1 Shallow spalls';

export const REPAIR_PROCEDURES = {
  [PATCHING]: {
    appliesTo: 'Spalls up to 1 in deep, with no steel exposed and away from bearings',
    steps:
      'Saw-cut the edge and chip to sound concrete. Wet it, patch with repair mortar, and cure damp for three days. Sound the patch with a hammer.',
  },
  'RP-2 Epoxy injection': {
    appliesTo: 'Cracks that an engineer has found not to be structural',
    steps:
      'Set ports and seal the face. Inject from the lowest port upward. Grind flush once cured.',
  },
};

export const GIRDER_CHECKLIST = {
  stage: 'pre-pour',
  products: ['i-beam'],
  questions: [
    { question: 'Forms are clean, oiled, straight and braced' },
    { question: 'Strands match the drawing, and are free of oil' },
    { question: 'Hold-downs are at the harp points' },
    { question: 'Debonding sleeves are the right length, and taped', mayNotApply: true },
    { question: 'Stirrups and end-zone steel are tied, with their cover' },
    { question: 'Lifting loops, inserts and bearing plates are in place' },
  ],
};
