import type { Chapter, Rule, StatedLimit } from '../limits';

export const AS_BUILT_RULES = {
  transferCompression: {
    id: 'transfer.compression',
    title: 'Compression at transfer',
    unit: 'ksi',
  },
  transferTension: { id: 'transfer.tension', title: 'Tension at transfer', unit: 'ksi' },
  liftingSafety: { id: 'lifting.safety-factor', title: 'Factor of safety when lifted', unit: '1' },
  liftingCompression: { id: 'lifting.compression', title: 'Compression when lifted', unit: 'ksi' },
  strut: { id: 'strut.capacity', title: 'Force in the strut', unit: 'kip' },
  node: { id: 'strut.node', title: 'Stress at the node', unit: 'ksi' },
  tie: { id: 'strut.tie', title: 'Force in the tie', unit: 'kip' },
} as const satisfies Record<string, Rule>;

type Demand = Omit<StatedLimit, 'rule' | 'source' | 'mark'>;

function limit(rule: Rule, article: string, demand: Demand): StatedLimit {
  return {
    rule: rule.id,
    source: `PCI Bridge Design Manual ${article}`,
    mark: 'quoted',
    ...demand,
  };
}

/** `rootStrength` is √f′ci, with f′ci in ksi. */
const PER_ROOT_STRENGTH = { per: 1, of: 'rootStrength' };

/** The resistance factor for concrete in a strut-and-tie model, in percent. */
const CONCRETE_RESISTANCE = 70;

function node(ties: string, share: number): StatedLimit {
  return limit(AS_BUILT_RULES.node, '8.12.3', {
    upper: share * CONCRETE_RESISTANCE,
    unit: '%',
    when: { ties },
  });
}

/** An agency's own stress limits replace these older ones, though they are looser. */
const UNLESS_AGENCY = { isFallback: true };

/** A limit in percent is a share of the tested strength, or of the member's nominal resistance. */
const PCI_LIMITS = [
  limit(AS_BUILT_RULES.transferCompression, '9.4.7.1', { upper: 60, unit: '%', ...UNLESS_AGENCY }),
  limit(AS_BUILT_RULES.transferTension, '9.4.7.1', {
    upper: { amount: 0.0948, ...PER_ROOT_STRENGTH, atMost: 0.2 },
    unit: 'ksi',
    when: { bondedReinforcement: false },
  }),
  limit(AS_BUILT_RULES.transferTension, '9.4.7.1', {
    upper: { amount: 0.22, ...PER_ROOT_STRENGTH },
    unit: 'ksi',
    when: { bondedReinforcement: true },
    ...UNLESS_AGENCY,
  }),
  limit(AS_BUILT_RULES.liftingSafety, '8.10.2', { lower: 1.5, unit: '1' }),
  limit(AS_BUILT_RULES.liftingCompression, '8.10.7.1', { upper: 60, unit: '%', ...UNLESS_AGENCY }),
  limit(AS_BUILT_RULES.strut, '8.12.3', { upper: CONCRETE_RESISTANCE, unit: '%' }),
  node('none', 0.85),
  node('one', 0.75),
  node('several', 0.65),
  limit(AS_BUILT_RULES.tie, '8.12.3', { upper: 90, unit: '%' }),
];

const WSDOT_L2 = { source: 'WSDOT 6-02.3(25)L2', mark: 'read' } as const;

const WSDOT_2026_LIMITS: StatedLimit[] = [
  { rule: AS_BUILT_RULES.transferCompression.id, upper: 65, unit: '%', ...WSDOT_L2 },
  { rule: AS_BUILT_RULES.liftingCompression.id, upper: 65, unit: '%', ...WSDOT_L2 },
  {
    rule: AS_BUILT_RULES.transferTension.id,
    upper: { amount: 0.24, ...PER_ROOT_STRENGTH },
    unit: 'ksi',
    when: { bondedReinforcement: true },
    ...WSDOT_L2,
  },
];

export const asBuiltChapter: Chapter = {
  title: 'As-built checks',
  rules: Object.values(AS_BUILT_RULES),
  limits: { pci: PCI_LIMITS, 'pci-1997': PCI_LIMITS, 'wsdot-2026': WSDOT_2026_LIMITS },
};
