export const AGGREGATE_SOURCE = 'Sample quarry';

export interface SampleStockpile {
  name: string;
  grading: string;
  /** In percent, as is how far the free moisture strays from the usual. */
  absorption: number;
  freeMoisture: number;
  moistureSwing: number;
  /** Its share of a mix's aggregate, by weight. */
  share: number;
  /** The grams on each sieve in a usual sample. */
  retained: Record<string, number>;
  designFinenessModulus?: number;
}

export const SAND: SampleStockpile = {
  name: 'Concrete sand',
  grading: 'fine',
  absorption: 1.1,
  freeMoisture: 4,
  moistureSwing: 1.5,
  share: 0.42,
  retained: { in3_8: 0, no4: 12, no8: 63, no16: 98, no30: 104, no50: 118, no100: 88, pan: 17 },
  designFinenessModulus: 2.8,
};

export const STONE: SampleStockpile = {
  name: 'No. 67 stone',
  grading: 'no-67',
  absorption: 0.7,
  freeMoisture: 0.5,
  moistureSwing: 0.3,
  share: 0.58,
  retained: { in1: 0, in3_4: 220, in1_2: 1900, in3_8: 1150, no4: 1520, no8: 140, pan: 70 },
};

export const STOCKPILES = [SAND, STONE];

/** A delivery with too little passing the No. 8 sieve. */
export const COARSE_SAND = { ...SAND.retained, no4: 22, no8: 96, no50: 98, no100: 69 };

/** Its dose is in fluid ounces to 100 lb of cement. */
export const WATER_REDUCER = { name: 'High-range water reducer', dose: 6 };

export interface SampleInstrument {
  data: object;
  /** The list of a check's readings, with the true values and how far a reading strays. */
  check: { list: string; unit: string; references: number[]; error: number };
}

/** The tolerances are this plant's own, and are as synthetic as the rest. */
export const INSTRUMENTS: Record<string, SampleInstrument> = {
  'Cement scale': {
    data: { type: 'scale', percentTolerance: '0.4%' },
    check: { list: 'weights', unit: 'lb', references: [2000, 4000, 6000], error: 6 },
  },
  'Aggregate scale': {
    data: { type: 'scale', percentTolerance: '0.4%' },
    check: { list: 'weights', unit: 'lb', references: [5000, 10_000, 20_000], error: 15 },
  },
  'Water meter': {
    data: { type: 'water-meter', percentTolerance: '1%' },
    check: { list: 'volumes', unit: 'gal', references: [50, 150], error: 0.4 },
  },
  'Air meter 1': {
    data: { type: 'air-meter', airTolerance: '0.2%' },
    check: { list: 'airContents', unit: '%', references: [5], error: 0.15 },
  },
};

export const WEEKLY_TASK = 'Inspect the mixer blades';

export const MADE_IN_USA = { meltedIn: 'USA', manufacturedIn: 'USA' };

export const STEEL_LOTS = {
  'SYN-R410': { form: 'rebar', heat: 'SYN-H7710', product: '#4 Grade 60' },
  'SYN-P220': { form: 'plate', heat: 'SYN-H8125', product: 'Bearing plates' },
};

export const WELDER = 'Sample welder';
