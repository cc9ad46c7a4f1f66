import type { Chapter, Rule, StatedLimit } from '../limits';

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

const rules = STRENGTH_RULES;
const CYLINDERS = { purpose: ['release', 'design'] };
const RELEASE = { purpose: 'release' };
const DESIGN = { purpose: 'design' };
const CORES = { purpose: 'core' };

const BDM = { source: 'PCI Bridge Design Manual 3.4.5.1', mark: 'quoted' } as const;
const BDM_CORES = { source: 'PCI Bridge Design Manual 3.4.5.5', mark: 'quoted' } as const;
const ACI = { source: 'ACI 318', mark: 'quoted' } as const;
const HOUSE = { source: 'Castbook', mark: 'house' } as const;
const C39 = { source: 'ASTM C39', mark: 'recalled' } as const;

/** What a short specimen's strength is multiplied by, for its length over its diameter. */
export const SHORT_SPECIMEN_FACTORS = {
  ...C39,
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

function ageWindow(testAge: string, hours: number): StatedLimit {
  return {
    rule: rules.ageWindow.id,
    when: { testAge },
    lower: -hours,
    upper: hours,
    unit: 'h',
    ...C39,
  };
}

// prettier-ignore
const PCI: StatedLimit[] = [
  { rule: rules.count.id, when: RELEASE, lower: 1, unit: '1', ...BDM },
  { rule: rules.count.id, when: DESIGN, lower: 2, unit: '1', ...BDM },
  { rule: rules.count.id, when: CORES, lower: 3, unit: '1', ...BDM_CORES },
  { rule: rules.mean.id, lower: 100, unit: '%', ...BDM },
  { rule: rules.coreMean.id, lower: 85, unit: '%', ...BDM_CORES },
  { rule: rules.coreSingle.id, lower: 75, unit: '%', ...BDM_CORES },
  { rule: rules.sitting.id, when: RELEASE, upper: 30, unit: 'min', ...HOUSE },
  { rule: rules.sitting.id, when: DESIGN, upper: 12, unit: 'h', ...HOUSE },
  { rule: rules.maturityTests.id, lower: 30, unit: '1', source: 'PCI Bridge Design Manual 3.4.5.6', mark: 'quoted' },
  { rule: rules.byMaturity.id, unit: '%', source: 'Only by a project override', mark: 'house' },
  { rule: rules.companionRange.id, when: { specimens: { upTo: 2 } }, upper: 9, unit: '%', ...C39 },
  { rule: rules.companionRange.id, when: { specimens: { above: 2, upTo: 3 } }, upper: 10.6, unit: '%', ...C39 },
  ageWindow('24 hours', 0.5),
  ageWindow('3 days', 2),
  ageWindow('7 days', 6),
  ageWindow('28 days', 20),
  ageWindow('90 days', 48),
  { rule: rules.movingAverage.id, lower: 100, unit: '%', ...ACI },
  { rule: rules.singleTest.id, when: { required: { upTo: 5000 } }, lower: -500, unit: 'psi', ...ACI },
  { rule: rules.singleTest.id, when: { required: { above: 5000 } }, lower: { amount: -10, per: 100, of: 'required' }, unit: 'psi', ...ACI },
];

function wsdot(source: string): StatedLimit[] {
  return [
    { rule: rules.count.id, when: CYLINDERS, lower: 2, unit: '1', source, mark: 'read' },
    { rule: rules.mean.id, lower: 100, unit: '%', source, mark: 'read' },
    { rule: rules.single.id, lower: 95, unit: '%', source, mark: 'read' },
  ];
}

const WSDOT_E = { source: 'WSDOT 6-02.3(25)E', mark: 'read' } as const;
const A_PAIR = { cylinders: { value: 2, unit: '1' } } as const;

// prettier-ignore
const WSDOT_1997: StatedLimit[] = [
  ...wsdot(WSDOT_E.source),
  { rule: rules.mean.id, when: { ...DESIGN, smallCylinders: true }, lower: 105, unit: '%', ...WSDOT_E },
  { rule: rules.count.id, when: CORES, lower: 2, unit: '1', ...WSDOT_E },
  { rule: rules.coreSingle.id, lower: 100, unit: '%', ...WSDOT_E },
  { rule: rules.retest.id, when: CYLINDERS, upper: 1, unit: '1', terms: A_PAIR, ...WSDOT_E },
  { rule: rules.earlyStandardCured.id, upper: 0, unit: '1', ...WSDOT_E },
  { rule: rules.coolingTime.id, lower: 30, unit: 'min', ...WSDOT_E },
];

const WSDOT_25 = { source: 'WSDOT 6-02.3(25)', mark: 'read' } as const;

// prettier-ignore
const WSDOT_2026: StatedLimit[] = [
  ...wsdot(WSDOT_25.source),
  { rule: rules.count.id, when: { ...CORES, girder: ['slab', 'tub'] }, lower: 4, unit: '1', ...WSDOT_25 },
  { rule: rules.earlyStandardCured.id, upper: 0, unit: '1', ...WSDOT_25 },
];

const NEBRASKA_TABLE = { source: 'Nebraska Table 705.02', mark: 'read' } as const;

// prettier-ignore
const NEBRASKA: StatedLimit[] = [
  { rule: rules.count.id, when: DESIGN, lower: 2, unit: '1', ...NEBRASKA_TABLE },
  { rule: rules.loads.id, when: DESIGN, lower: 2, unit: '1', ...NEBRASKA_TABLE },
  { rule: rules.cylinderSize.id, when: CYLINDERS, lower: 150, upper: 150, unit: 'mm', ...NEBRASKA_TABLE },
  { rule: rules.cylindersMade.id, lower: 6, unit: '1', terms: { perLoad: { value: 2, unit: '1' } }, ...NEBRASKA_TABLE },
  { rule: rules.retest.id, when: DESIGN, upper: 1, unit: '1', terms: { ...A_PAIR, age: { value: 56, unit: 'd' } }, ...NEBRASKA_TABLE },
];

export const strengthChapter: Chapter = {
  title: 'Strength',
  rules: Object.values(rules),
  limits: {
    pci: PCI,
    'pci-1997': PCI,
    'wsdot-2026': WSDOT_2026,
    'wsdot-1997': WSDOT_1997,
    'nebraska-1997': NEBRASKA,
  },
};
