import { aggregateSourceSchema, stockpileSchema } from '@castbook/contracts';
import {
  gradingBand,
  isAggregateRule,
  type Limit,
  LimitBook,
  Refusal,
  type SieveBand,
} from '@castbook/engine';
import { definitionKind, type DefinitionOf, type Definitions } from '../core';
import { admitSpecifications, specifiedLimits } from '../specifications';

export const aggregateSourceKind = definitionKind({
  name: 'aggregate-source',
  title: 'Aggregate source',
  plural: 'Aggregate sources',
  route: 'aggregate-sources',
  permission: 'set-up',
  schema: aggregateSourceSchema,
  nameOf: (source) => source.name,
});

export const stockpileKind = definitionKind({
  name: 'stockpile',
  title: 'Stockpile',
  plural: 'Stockpiles',
  route: 'stockpiles',
  permission: 'set-up',
  schema: stockpileSchema,
  nameOf: (stockpile) => stockpile.name,
  admit(stockpile, definitions) {
    admitSpecifications(stockpile, definitions);
    if (stockpile.designFinenessModulus !== undefined && stockpile.grading !== 'fine') {
      throw new Refusal('designFinenessModulus', 'Only sand is judged by this. Leave it empty.');
    }
  },
});

export type Stockpile = DefinitionOf<typeof stockpileKind>;

/** A stockpile serves every project, so no project's override reaches it. */
export function stockpileLimits(stockpile: Stockpile, definitions: Definitions): Limit[] {
  return specifiedLimits(stockpile, definitions).filter(({ rule }) => isAggregateRule(rule));
}

/** The sieves that a stockpile is judged on today. */
export function stockpileBand(stockpile: Stockpile, definitions: Definitions): SieveBand[] {
  const limits = new LimitBook(stockpileLimits(stockpile, definitions));
  return gradingBand(stockpile.data.grading, limits);
}
