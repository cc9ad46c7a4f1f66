import type { Rule } from '../limits';

// prettier-ignore
export const STRENGTH_RULES = {
  count: { id: 'strength.count', title: 'Specimens broken', unit: '1' },
  mean: { id: 'strength.mean', title: 'Mean strength', unit: '%' },
  single: { id: 'strength.single', title: 'Lowest cylinder', unit: '%' },
  coreMean: { id: 'strength.core-mean', title: 'Mean core strength', unit: '%' },
  coreSingle: { id: 'strength.core-single', title: 'Lowest core', unit: '%' },
  cylinderSize: { id: 'strength.cylinder-size', title: 'Nominal cylinder diameter', unit: 'in' },
  cylindersMade: { id: 'strength.cylinders-made', title: 'Cylinders made in a day', unit: '1' },
  earlyStandardCured: { id: 'strength.early-standard-cured', title: 'Standard-cured cylinders in a test for early shipping', unit: '1' },
  loads: { id: 'strength.loads', title: 'Loads that a test is taken from', unit: '1' },
  sitting: { id: 'strength.sitting', title: 'Time within which breaks are one test', unit: 'h' },
  retest: { id: 'strength.retest', title: 'Retests allowed after a low test', unit: '1' },
  maturityTests: { id: 'strength.maturity-tests', title: 'Tests behind a maturity correlation', unit: '1' },
  byMaturity: { id: 'strength.by-maturity', title: 'Strength estimated from maturity', unit: '%' },
  companionRange: { id: 'strength.companion-range', title: 'Range of companions (warning only)', unit: '%' },
  ageWindow: { id: 'strength.age-window', title: 'Time of a break (warning only)', unit: 'h' },
  coolingTime: { id: 'strength.cooling-time', title: 'Cooling before a break (warning only)', unit: 'min' },
  movingAverage: { id: 'acceptance.moving-average', title: 'Average of three consecutive tests', unit: '%' },
  singleTest: { id: 'acceptance.single', title: 'Lowest test', unit: 'psi' },
} as const satisfies Record<string, Rule>;

/** What a short specimen's strength is multiplied by, for its length over its diameter. */
export const SHORT_SPECIMEN_FACTORS = {
  source: 'ASTM C39',
  mark: 'recalled',
  table: [
    [1, 0.87],
    [1.25, 0.93],
    [1.5, 0.96],
    [1.75, 0.98],
  ],
} as const;

/** What a standard deviation is multiplied by, for the number of tests behind it. */
export const FEW_TESTS_FACTORS = {
  source: 'ACI',
  mark: 'recalled',
  table: [
    [15, 1.16],
    [20, 1.08],
    [25, 1.03],
    [30, 1],
  ],
} as const;
