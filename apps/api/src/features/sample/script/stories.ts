import type { CauseCategory, Decision } from '@castbook/contracts';

/** How the engineer answers a story's nonconformance. */
export interface Answer {
  decision: Decision;
  reason: string;
  /** What was done, and what the re-inspection found. */
  repair?: { work: string; findings: string };
  /** Without this it stays open, and the owner has not yet answered. */
  closure?: { cause: CauseCategory; explanation: string; action: string };
}

/** How a pour departs from a good day. What befalls one piece befalls the first on the bed. */
export interface Story {
  cancelledBecause?: string;
  /** The share of the strands that have been pulled. */
  stressedShare?: number;
  shortStrand?: { number: number; by: number };
  /** The strand that loses one wire, which is within the limit. */
  brokenWireIn?: number;
  isPostTensioned?: boolean;
  mistypedSlump?: string;
  hasCoarseSand?: boolean;
  /** In °F. */
  curePeak?: number;
  /** Hours from placing. */
  heatOffAfter?: number;
  releasedAfter?: number;
  /** Shares of the required strength, where they do not follow from the cure. */
  releaseBreaks?: [first: number, second: number];
  designBreak?: number;
  /** How many are made for seven days, where it is not the pair that a test needs. */
  earlyCylinders?: number;
  missesEarlyBreak?: boolean;
  leavesCamber?: boolean;
  /** In inches. */
  camberOffDesign?: number;
  sweep?: number;
  defect?: object;
  castsRecast?: boolean;
  heldBecause?: string;
  shipsEarlyBecause?: string;
  inspectorAsks?: { comment: string; answer: string };
  answer?: Answer;
}

export const STORIES = {
  'coarse sand': { hasCoarseSand: true },
  'short strand': {
    shortStrand: { number: 7, by: 0.068 },
    answer: {
      decision: 'rework',
      reason:
        'The gauge was on target and the strand came up short. Let it down and pull it again.',
      repair: {
        work: 'Let strand 7 down, freed it from a bulkhead, and re-tensioned it.',
        findings: 'Force and elongation agree on the second pull.',
      },
      closure: {
        cause: 'stressing',
        explanation: 'Strand 7 was binding in a misaligned bulkhead slot.',
        action: 'Walk the line at initial tension, and check that every strand runs free',
      },
    },
  },
  spall: {
    defect: {
      type: 'spall',
      face: 'left',
      fromEnd: '31 ft',
      height: '3 in',
      length: '6 in',
      width: '3 in',
      depth: '1/2 in',
    },
    answer: {
      decision: 'repair',
      reason: 'It is shallow, clear of the bearing, and exposes no steel.',
      repair: {
        work: 'Cut back, patched and damp-cured.',
        findings: 'The patch rings sound, and has no shrinkage cracks.',
      },
      closure: {
        cause: 'handling',
        explanation: 'The side form caught the bottom flange as it was pulled away.',
        action: 'Jack the side forms clear before lifting them',
      },
    },
  },
  'low 28-day test': {
    designBreak: 0.95,
    answer: {
      decision: 'use-as-is',
      reason: 'Three cores from each beam meet the limits for cores.',
      closure: {
        cause: 'testing',
        explanation: 'The design cylinders stood uncovered overnight before they reached the tank.',
        action: 'Put cylinders in the curing box as soon as they are capped',
      },
    },
  },
  'hot cure': {
    curePeak: 162,
    answer: {
      decision: 'use-as-is',
      reason:
        'It was a few degrees over, well after initial set. These tees stay dry under the roof deck, and their release strength is normal.',
      closure: {
        cause: 'equipment',
        explanation: 'The steam valve stuck open at the end of the ramp.',
        action: 'Replace the steam valve on bed 2',
      },
    },
  },
  'cracked stem': {
    defect: {
      type: 'crack',
      face: 'right',
      fromEnd: '1 ft',
      height: '6 in',
      length: '26 in',
      width: '0.04 in',
      atBearing: true,
    },
    answer: {
      decision: 'reject',
      reason:
        'The crack follows the strands through the bearing, so their bond cannot be relied on.',
      closure: {
        cause: 'forms',
        explanation: 'The stem bound in the form as the tee was stripped.',
        action: 'Grind the dented stem form, and lift both ends together',
      },
    },
  },
  sweep: {
    sweep: 1.75,
    answer: {
      decision: 'use-as-is',
      reason:
        'It is stable when lifted with the measured sweep, and can be drawn into line before the diaphragms are cast.',
    },
  },
  'weekend release': { releasedAfter: 65, heatOffAfter: 22, camberOffDesign: -0.58 },
  'low release break': {
    curePeak: 128,
    releasedAfter: 21,
    heatOffAfter: 18,
    releaseBreaks: [0.94, 1.05],
    inspectorAsks: {
      comment: 'The first release breaks were low. Were any strands cut before the second test?',
      answer: 'None. The bed ran cool overnight, so we kept the steam on and broke the spares.',
    },
  },
  'broken wire': { brokenWireIn: 12 },
  'post-tensioned': { isPostTensioned: true },
  correction: { mistypedSlump: '5 in' },
  recast: { castsRecast: true },
  hold: {
    heldBecause: 'The county is moving the rail inserts. Keep it until the drawing is revised.',
  },
  'early shipment': {
    earlyCylinders: 1,
    shipsEarlyBecause:
      'The port needs a test pile before the 28-day test. Its 7-day cylinder is on course, and it will not be driven for a week.',
  },
  cancelled: { cancelledBecause: 'The batch plant was down for a mixer repair.' },
  'missed break': { earlyCylinders: 1, missesEarlyBreak: true },
  'camber unread': { leavesCamber: true },
  'half stressed': { stressedShare: 0.5 },
} satisfies Record<string, Story>;

export type StoryName = keyof typeof STORIES;
