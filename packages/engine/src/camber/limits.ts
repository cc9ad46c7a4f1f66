import type { Chapter, Rule, StatedLimit } from '../limits';
import { quantity } from '../quantities';
import { GIRDERS, type Product } from '../sections';

export const CAMBER_RULES = {
  /** These two bound how far camber may lie outside the bounds on the plans. */
  planBounds: { id: 'camber.plan-bounds', title: "Camber within the plans' bounds", unit: 'in' },
  agencyBounds: { id: 'camber.bounds', title: 'Camber for shipping and erection', unit: 'in' },
  slabForming: { id: 'camber.slab-forming', title: 'Camber when the slab is formed', unit: 'in' },
  guard: {
    id: 'camber.guard',
    title: 'Later camber, against the prediction for its age',
    unit: '1',
  },
  stray: { id: 'camber.stray', title: 'Departure from the prediction that warns', unit: 'in' },
  releaseWindow: {
    id: 'camber.release-window',
    title: 'Time from release to its camber reading',
    unit: 'h',
  },
  sample: { id: 'camber.sample', title: "Share of a day's pieces measured at release", unit: '%' },
  sweepSample: {
    id: 'camber.sweep-sample',
    title: 'Share of pieces whose sweep is read at release',
    unit: '%',
  },
  storageCheck: {
    id: 'camber.storage-check',
    title: 'Time in storage before camber and sweep are read again',
    unit: 'd',
  },
  beforeShipping: {
    id: 'camber.before-shipping',
    title: 'Time from the last camber and sweep to shipping',
    unit: 'd',
  },
  shippingAge: { id: 'shipping.age', title: 'Age at shipping', unit: 'd' },
} as const satisfies Record<string, Rule>;

type Source = Pick<StatedLimit, 'source' | 'mark'>;
type Demand = Pick<StatedLimit, 'lower' | 'upper' | 'when'>;

function limit({ id, unit }: Rule, source: Source, demand: Demand): StatedLimit {
  return { rule: id, unit, ...source, ...demand };
}

function forGirders(rule: Rule, clause: string, demand: Demand): StatedLimit {
  const source: Source = { source: `WSDOT Standard Specifications ${clause}`, mark: 'read' };
  return limit(rule, source, { ...demand, when: { product: GIRDERS, ...demand.when } });
}

const MEASURING: Source = { source: 'PCI Bridge Design Manual 3.4.2.6', mark: 'quoted' };
const CAMBERED: Product[] = [...GIRDERS, 'double-tee', 'building-beam', 'hollow-core'];
const STRAY = { amount: 0.25, per: 1, of: 'expected', atLeast: 1 / 2 };

const PCI_LIMITS = [
  limit(
    CAMBER_RULES.planBounds,
    { source: "The project's plans", mark: 'house' },
    { lower: 0, upper: 0 },
  ),
  limit(CAMBER_RULES.stray, { source: 'Castbook', mark: 'house' }, { upper: STRAY }),
  // In multiples of the tolerance at release.
  limit(
    CAMBER_RULES.guard,
    { source: 'Castbook: twice the tolerance at release', mark: 'house' },
    { upper: 2 },
  ),
  limit(CAMBER_RULES.releaseWindow, MEASURING, { upper: 72 }),
  limit(CAMBER_RULES.sample, MEASURING, { lower: 25, when: { product: CAMBERED } }),
  limit(CAMBER_RULES.sample, MEASURING, {
    lower: 100,
    when: { product: CAMBERED, newLayout: true },
  }),
];

const DECK_AND_TUB_GIRDERS = ['deck-bulb-tee', 'wide-flange-deck', 'tub'];

function shippingAge(days: number, when: Demand['when']): StatedLimit {
  return forGirders(CAMBER_RULES.shippingAge, '6-02.3(25)L4', { lower: days, when });
}

const WSDOT_2026_LIMITS = [
  shippingAge(10, { girder: ['standard', 'bulb-tee'] }),
  shippingAge(3, { girder: ['slab', ...DECK_AND_TUB_GIRDERS] }),
  shippingAge(7, { girder: DECK_AND_TUB_GIRDERS, slenderness: { above: 5 } }),
  forGirders(CAMBER_RULES.sample, '6-02.3(25)', { lower: 100 }),
  forGirders(CAMBER_RULES.sweepSample, '6-02.3(25)', { lower: 100 }),
  forGirders(CAMBER_RULES.beforeShipping, '6-02.3(25)', { upper: 30 }),
  forGirders(CAMBER_RULES.agencyBounds, '6-02.3(25)', {
    lower: 0,
    upper: 0,
    when: { stage: 'shipping' },
  }),
  forGirders(CAMBER_RULES.agencyBounds, '6-02.3(25)', {
    lower: 0,
    upper: 3 / 4,
    when: { stage: 'erection' },
  }),
];

const LONG_GIRDER = quantity(80, 'ft');
const UNDER_A_SLAB = { stage: 'erection', girder: ['standard', 'bulb-tee', 'slab'] };

const WSDOT_1997_LIMITS = [
  forGirders(CAMBER_RULES.sample, '6-02.3(25)K', { lower: 100 }),
  forGirders(CAMBER_RULES.sweepSample, '6-02.3(25)J', { lower: 100 }),
  forGirders(CAMBER_RULES.storageCheck, '6-02.3(25)J and K', { upper: 120 }),
  forGirders(CAMBER_RULES.beforeShipping, '6-02.3(25)J and K', { lower: 3, upper: 14 }),
  forGirders(CAMBER_RULES.slabForming, '6-02.3(25)K', {
    upper: 1 / 2,
    when: { ...UNDER_A_SLAB, length: { upTo: LONG_GIRDER } },
  }),
  forGirders(CAMBER_RULES.slabForming, '6-02.3(25)K', {
    upper: 1,
    when: { ...UNDER_A_SLAB, length: { above: LONG_GIRDER } },
  }),
  forGirders(CAMBER_RULES.shippingAge, '6-02.3(25)M', {
    lower: 7,
    when: { girder: ['bulb-tee', 'deck-bulb-tee'] },
  }),
  forGirders(CAMBER_RULES.shippingAge, '6-02.3(25)M', {
    lower: 10,
    when: { girder: ['standard', 'slab'] },
  }),
  forGirders(CAMBER_RULES.shippingAge, '6-02.3(25)M', {
    lower: 10,
    when: { girder: ['wide-flange-deck', 'tub'] },
  }),
];

export const camberChapter: Chapter = {
  title: 'Camber',
  rules: Object.values(CAMBER_RULES),
  limits: {
    pci: PCI_LIMITS,
    'pci-1997': PCI_LIMITS,
    'wsdot-2026': WSDOT_2026_LIMITS,
    'wsdot-1997': WSDOT_1997_LIMITS,
  },
};
