import { moistureTestSchema, sieveAnalysisSchema, stockpileSchema } from '@castbook/contracts';
import { definitionKind, type DefinitionOf, type Feature, labKind } from '../core';

export const stockpileKind = definitionKind({
  name: 'stockpile',
  title: 'Stockpile',
  plural: 'Stockpiles',
  route: 'stockpiles',
  permission: 'set-up',
  schema: stockpileSchema,
  nameOf: (stockpile) => stockpile.name,
});

export const sieveAnalysisKind = labKind({
  name: 'sieve-analysis',
  title: 'Sieve analysis',
  plural: 'Sieve analyses',
  route: 'sieve-analyses',
  schema: sieveAnalysisSchema,
  lab: { subject: 'stockpileId', tab: 'aggregates' },
});

export const moistureTestKind = labKind({
  name: 'moisture-test',
  title: 'Moisture test',
  plural: 'Moisture tests',
  route: 'moisture-tests',
  schema: moistureTestSchema,
  lab: { subject: 'stockpileId', tab: 'aggregates' },
});

export type Stockpile = DefinitionOf<typeof stockpileKind>;

export const aggregatesFeature: Feature = {
  kinds: [stockpileKind, sieveAnalysisKind, moistureTestKind],
};
