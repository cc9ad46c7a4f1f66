import type { Rule } from '../limits';

export const AGGREGATE_RULES = {
  passing: { id: 'aggregate.passing', title: 'Percent passing', unit: '%' },
  finenessModulus: { id: 'aggregate.fineness-modulus', title: 'Fineness modulus', unit: '1' },
  drift: { id: 'aggregate.fineness-drift', title: 'Drift of the fineness modulus', unit: '1' },
  betweenSieves: { id: 'aggregate.between-sieves', title: 'Share between two sieves', unit: '%' },
  massCheck: { id: 'aggregate.mass-check', title: 'Mass lost or gained in sieving', unit: '%' },
} as const satisfies Record<string, Rule>;

const RULE_IDS = new Set<string>(Object.values(AGGREGATE_RULES).map(({ id }) => id));

/** These judge a stockpile, which serves every project. So they are no part of a project's limits. */
export function isAggregateRule(id: string): boolean {
  return RULE_IDS.has(id);
}
