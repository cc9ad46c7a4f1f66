import type { Chapter, Rule, StatedLimit } from '../limits';

// prettier-ignore
export const CURING_RULES = {
  peak: { id: 'curing.peak', title: 'Peak temperature', unit: 'F' },
  rise: { id: 'curing.rise', title: 'Rate of rise', unit: 'F/h' },
  preset: { id: 'curing.preset', title: 'Temperature during preset', unit: 'F' },
  cooling: { id: 'curing.cooling', title: 'Rate of cooling', unit: 'F/h' },
  minimum: { id: 'curing.minimum', title: 'Lowest temperature', unit: 'F' },
  spread: { id: 'curing.spread', title: 'Difference between sensors', unit: 'dF' },
  releaseTemperature: { id: 'curing.release-temperature', title: 'Temperature at release', unit: 'F' },
  coverage: { id: 'curing.coverage', title: 'Longest time without a reading', unit: 'min' },
  ambientReading: { id: 'curing.ambient-reading', title: 'Time to the nearest reading, in a cure without heat', unit: 'h' },
  earliestSet: { id: 'curing.earliest-set', title: 'Earliest initial set that needs no engineer', unit: 'h' },
  sensorCount: { id: 'curing.sensor-count', title: 'Sensors in the concrete', unit: '1' },
  sensorRange: { id: 'curing.sensor-range', title: 'Readings that are not sensor faults', unit: 'F' },
  cooled: { id: 'curing.cooled', title: 'Temperature at the end of the record (warning only)', unit: 'F' },
} as const satisfies Record<string, Rule>;

const rules = CURING_RULES;
const HEAT_CURE = { heatCure: true };
const TWO_HOURS = { value: 2, unit: 'h' } as const;

const HOUSE = { source: 'Castbook default', mark: 'house' } as const;
const PRACTICE = { source: 'PCI current practice', mark: 'recalled' } as const;

const RECORD_KEEPING: StatedLimit[] = [
  { rule: rules.coverage.id, upper: 60, unit: 'min', ...HOUSE },
  { rule: rules.ambientReading.id, upper: 2, unit: 'h', ...HOUSE },
  { rule: rules.earliestSet.id, lower: 2, unit: 'h', ...HOUSE },
  { rule: rules.sensorRange.id, lower: -60, upper: 150, unit: 'C', ...HOUSE },
  { rule: rules.cooled.id, upper: 100, unit: 'F', ...HOUSE },
];

// prettier-ignore
const PCI: StatedLimit[] = [
  { rule: rules.peak.id, when: { ettringiteProtected: false }, upper: 158, unit: 'F', ...PRACTICE },
  { rule: rules.peak.id, when: { ettringiteProtected: true }, upper: 170, unit: 'F', ...PRACTICE },
  { rule: rules.rise.id, upper: 36, unit: 'F/h', ...PRACTICE },
  { rule: rules.preset.id, upper: 104, unit: 'F', ...PRACTICE, mark: 'quoted' },
  { rule: rules.cooling.id, upper: 50, unit: 'F/h', ...PRACTICE },
  { rule: rules.minimum.id, lower: 50, unit: 'F', ...PRACTICE },
  ...RECORD_KEEPING,
];

// prettier-ignore
const PCI_1997: StatedLimit[] = [
  { rule: rules.peak.id, upper: 190, unit: 'F', source: 'PCI Bridge Design Manual 3.3.5.5.3', mark: 'quoted' },
  { rule: rules.rise.id, upper: 80, unit: 'F/h', source: 'PCI Bridge Design Manual 3.3.5.5.2, as practice', mark: 'quoted' },
  { rule: rules.minimum.id, lower: 40, unit: 'F', ...HOUSE },
  ...RECORD_KEEPING,
];

// prettier-ignore
const AASHTO: StatedLimit[] = [
  { rule: rules.peak.id, upper: 160, unit: 'F', source: 'AASHTO, in PCI Bridge Design Manual 3.3.5.5.3', mark: 'quoted' },
  { rule: rules.rise.id, upper: 40, unit: 'F/h', source: 'AASHTO, in PCI Bridge Design Manual 3.3.5.5.2', mark: 'quoted' },
];

// prettier-ignore
function wsdot(source: string): StatedLimit[] {
  const read = { source, mark: 'read' } as const;
  return [
    { rule: rules.peak.id, upper: 175, unit: 'F', ...read },
    { rule: rules.rise.id, upper: 25, unit: 'F/h', ...read },
    { rule: rules.preset.id, upper: 100, unit: 'F', terms: { until: TWO_HOURS }, ...read },
    { rule: rules.cooling.id, upper: 25, unit: 'F/h', terms: { downTo: { value: 100, unit: 'F' } }, ...read },
    // Concrete may be placed at 50 °F, so it needs time to reach 60.
    { rule: rules.minimum.id, when: HEAT_CURE, lower: 60, unit: 'F', terms: { from: TWO_HOURS }, ...read, source: `${source}; its start at 2 h is Castbook's default` },
  ];
}

const NEBRASKA_9B = { source: 'Nebraska 705.03(9)b', mark: 'read' } as const;

// prettier-ignore
const NEBRASKA: StatedLimit[] = [
  { rule: rules.peak.id, upper: 80, unit: 'C', ...NEBRASKA_9B },
  { rule: rules.rise.id, upper: 30, unit: 'C/h', ...NEBRASKA_9B },
  { rule: rules.preset.id, lower: 10, upper: 30, unit: 'C', ...NEBRASKA_9B, source: 'Nebraska 705.03(9)b, which is tighter than the 38 °C of (8)h' },
  { rule: rules.spread.id, upper: 15, unit: 'dC', ...NEBRASKA_9B },
  { rule: rules.releaseTemperature.id, when: HEAT_CURE, lower: 40, unit: 'C', ...NEBRASKA_9B },
  { rule: rules.sensorCount.id, when: HEAT_CURE, lower: 2, unit: '1', terms: { onePer: { value: 35, unit: 'm' } }, ...NEBRASKA_9B },
];

export const curingChapter: Chapter = {
  title: 'Curing',
  rules: Object.values(rules),
  limits: {
    pci: PCI,
    'pci-1997': PCI_1997,
    'aashto-1997': AASHTO,
    'wsdot-2026': wsdot('WSDOT 6-02.3(25)'),
    'wsdot-1997': wsdot('WSDOT 6-02.3(25)D'),
    'nebraska-1997': NEBRASKA,
  },
};
