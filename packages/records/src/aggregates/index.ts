import type { Feature } from '../core';
import { moistureTestKind } from './moisture-test';
import { sieveAnalysisKind } from './sieve-analysis';
import { aggregateSourceKind, stockpileKind } from './stockpile';

export * from './moisture-test';
export * from './sieve-analysis';
export * from './stockpile';

export const aggregatesFeature: Feature = {
  kinds: [aggregateSourceKind, stockpileKind, sieveAnalysisKind, moistureTestKind],
};
