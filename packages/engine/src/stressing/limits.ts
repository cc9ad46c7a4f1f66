import type { Chapter, Rule, StatedLimit } from '../limits';

export const STRESSING_RULES = {
  force: { id: 'stressing.force', title: 'Force', unit: '%' },
  elongation: { id: 'stressing.elongation', title: 'Elongation', unit: '%' },
  agreement: { id: 'stressing.agreement', title: 'Force and elongation agree', unit: '%' },
  initialForce: { id: 'stressing.initial-force', title: 'Initial force', unit: '%' },
  initialTension: { id: 'stressing.initial-tension', title: 'Uniform initial tension', unit: 'lb' },
  jackLimit: { id: 'stressing.jack-limit', title: 'Greatest strand force', unit: '%' },
  brokenWires: { id: 'stressing.broken-wires', title: 'Broken wires', unit: '%' },
  calibration: { id: 'stressing.calibration', title: 'Jack calibration', unit: 'month' },
  sample: { id: 'stressing.sample', title: 'Strands with an elongation', unit: '%' },
  slip: { id: 'stressing.slip', title: 'Strand slip', unit: 'in' },
  restraints: {
    id: 'stressing.restraints',
    title: 'Restraints left in place at the cut',
    unit: '1',
  },
  thermalForce: {
    id: 'stressing.thermal-force',
    title: 'Force at the tested concrete temperature',
    unit: '%',
  },
  thermalThreshold: {
    id: 'stressing.thermal-threshold',
    title: 'Temperature difference that is corrected for',
    unit: 'dF',
  },
} as const satisfies Record<string, Rule>;

const rules = STRESSING_RULES;
const PRETENSIONED = { postTensioned: false };
const POST_TENSIONED = { postTensioned: true };

const BDM = { source: 'PCI Bridge Design Manual 3.3.2.5', mark: 'quoted' } as const;
const UFGS = { source: 'UFGS 03230', mark: 'quoted' } as const;
const ACI = { source: 'ACI 318', mark: 'quoted' } as const;
const PRACTICE = { source: 'PCI practice', mark: 'recalled' } as const;
const HOUSE = { source: 'Castbook', mark: 'house' } as const;

// prettier-ignore
const PCI: StatedLimit[] = [
  { rule: rules.force.id, when: PRETENSIONED, lower: -5, upper: 5, unit: '%', ...BDM },
  { rule: rules.force.id, when: POST_TENSIONED, lower: -7, upper: 7, unit: '%', ...UFGS },
  { rule: rules.elongation.id, when: PRETENSIONED, lower: -5, upper: 5, unit: '%', ...BDM },
  { rule: rules.elongation.id, when: POST_TENSIONED, lower: -7, upper: 7, unit: '%', ...UFGS },
  { rule: rules.agreement.id, when: PRETENSIONED, upper: 5, unit: '%', ...UFGS },
  { rule: rules.agreement.id, when: POST_TENSIONED, upper: 7, unit: '%', ...UFGS },
  { rule: rules.initialForce.id, lower: 5, upper: 25, unit: '%', source: 'PCI Bridge Design Manual 3.3.2.5.1', mark: 'quoted' },
  { rule: rules.jackLimit.id, upper: 80, unit: '%', ...ACI },
  { rule: rules.brokenWires.id, upper: 2, unit: '%', ...ACI },
  { rule: rules.calibration.id, upper: 12, unit: 'month', ...PRACTICE },
  { rule: rules.sample.id, lower: 10, unit: '%', ...PRACTICE },
  { rule: rules.thermalThreshold.id, lower: 25, unit: 'dF', ...PRACTICE },
  { rule: rules.slip.id, upper: { amount: 1, per: 950, of: 'stressTimesDiameter' }, unit: 'in', ...PRACTICE },
  { rule: rules.restraints.id, upper: 0, unit: '1', isFallback: true, ...HOUSE },
  { rule: rules.thermalForce.id, lower: -5, upper: 5, unit: '%', ...HOUSE },
];

function wsdot(source: string): StatedLimit[] {
  return [
    { rule: rules.calibration.id, upper: 12, unit: 'month', source, mark: 'read' },
    { rule: rules.restraints.id, upper: 0, unit: '1', source: 'WSDOT 6-02.3(25)F', mark: 'read' },
  ];
}

const ONE_WIRE = { wiresPerStrand: { value: 1, unit: '1' } } as const;

// prettier-ignore
const NEBRASKA: StatedLimit[] = [
  { rule: rules.agreement.id, upper: 5, unit: '%', source: 'Nebraska 705.03(5)a', mark: 'read' },
  { rule: rules.initialTension.id, when: PRETENSIONED, lower: 4.5, upper: 9, unit: 'kN', source: 'Nebraska 705.03(6)b, which says "approximately"', mark: 'read' },
  { rule: rules.brokenWires.id, when: { strands: { upTo: 14 } }, upper: 2, unit: '%', terms: ONE_WIRE, source: 'Nebraska 705.02(8) and (10)', mark: 'read' },
  { rule: rules.brokenWires.id, when: { strands: { above: 14 } }, upper: 1, unit: '%', terms: ONE_WIRE, source: 'Nebraska 705.02(9) and (10)', mark: 'read' },
  { rule: rules.calibration.id, upper: 12, unit: 'month', source: 'Nebraska 705.03(5)a', mark: 'read' },
];

export const stressingChapter: Chapter = {
  title: 'Stressing',
  rules: Object.values(rules),
  limits: {
    pci: PCI,
    'pci-1997': PCI,
    'wsdot-2026': wsdot('WSDOT 6-02.3(25)'),
    'wsdot-1997': wsdot('WSDOT 6-02.3(25)C'),
    'nebraska-1997': NEBRASKA,
  },
};
