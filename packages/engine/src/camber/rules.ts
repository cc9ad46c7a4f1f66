import type { Rule } from '../limits';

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
