import type { Rule } from '../limits';

/** A material's limits are percentages of its target. The water's is gallons over the design's. */
export const BATCHING_RULES = {
  cementitious: { id: 'batching.cementitious', title: 'Cementitious weight', unit: '%' },
  aggregate: { id: 'batching.aggregate', title: 'Aggregate weight', unit: '%' },
  admixture: { id: 'batching.admixture', title: 'Admixture dose', unit: '%' },
  water: { id: 'batching.water', title: 'Water against the mix design', unit: 'gal' },
  relativeYield: { id: 'batching.yield', title: 'Relative yield', unit: '%' },
} as const satisfies Record<string, Rule>;

export function isBatchingRule(ruleId: string): boolean {
  return Object.values(BATCHING_RULES).some(({ id }) => id === ruleId);
}
