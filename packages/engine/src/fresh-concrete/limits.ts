import type { Chapter, Rule, StatedLimit } from '../limits';

export const CONCRETE_RULES = {
  slump: { id: 'concrete.slump', title: 'Slump', unit: 'in' },
  slumpFlow: { id: 'concrete.slump-flow', title: 'Slump flow', unit: 'in' },
  air: { id: 'concrete.air', title: 'Air content', unit: '%' },
  unitWeight: { id: 'concrete.unit-weight', title: 'Unit weight', unit: 'pcf' },
  temperature: { id: 'concrete.temperature', title: 'Placing temperature', unit: 'F' },
  waterRatio: { id: 'concrete.water-ratio', title: 'Water-cementitious ratio', unit: '1' },
  loadsTested: { id: 'concrete.loads-tested', title: 'Share of loads tested for air', unit: '%' },
  batchWater: { id: 'concrete.batch-water', title: 'Batch water', unit: 'gal' },
} as const satisfies Record<string, Rule>;

const rules = CONCRETE_RULES;
const OF_DESIGN_WATER = { per: 100, of: 'designWater', atLeast: 1 };

const PCI: StatedLimit[] = [
  {
    rule: rules.batchWater.id,
    lower: { amount: -1.5, ...OF_DESIGN_WATER },
    upper: { amount: 1.5, ...OF_DESIGN_WATER },
    unit: 'gal',
    source: 'PCI Bridge Design Manual 3.4.3.5',
    mark: 'quoted',
  },
  {
    rule: rules.temperature.id,
    lower: 50,
    upper: 95,
    unit: 'F',
    source: 'PCI current practice',
    mark: 'recalled',
  },
];

function wsdot(source: string): StatedLimit[] {
  return [{ rule: rules.temperature.id, lower: 50, upper: 90, unit: 'F', source, mark: 'read' }];
}

const WSDOT_C = { source: 'WSDOT 6-02.3(25)C', mark: 'read' } as const;

// prettier-ignore
const WSDOT_2026: StatedLimit[] = [
  ...wsdot('WSDOT 6-02.3(25)'),
  { rule: rules.slump.id, upper: 9, unit: 'in', ...WSDOT_C },
  { rule: rules.slump.id, when: { waterReducer: 'high-range', waterRatio: { above: 0.35 } }, upper: 7, unit: 'in', ...WSDOT_C },
  { rule: rules.slump.id, when: { waterReducer: 'none' }, upper: 4, unit: 'in', ...WSDOT_C },
];

// prettier-ignore
const NEBRASKA: StatedLimit[] = [
  { rule: rules.temperature.id, lower: 10, upper: 35, unit: 'C', source: 'Nebraska 705.03(8)h', mark: 'read' },
  { rule: rules.air.id, lower: 2, upper: 6, unit: '%', source: 'Nebraska 705.02(4)f', mark: 'read' },
  { rule: rules.loadsTested.id, lower: 100, unit: '%', source: 'Nebraska Table 705.02', mark: 'read' },
];

export const freshConcreteChapter: Chapter = {
  title: 'Fresh concrete',
  rules: Object.values(rules),
  limits: {
    pci: PCI,
    'pci-1997': PCI,
    'wsdot-2026': WSDOT_2026,
    'wsdot-1997': wsdot('WSDOT 6-02.3(25)B'),
    'nebraska-1997': NEBRASKA,
  },
};
