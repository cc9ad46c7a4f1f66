import { sieveAnalysisSchema, valuesOf } from '@castbook/contracts';
import { judge, sieveAnalysis } from '@castbook/engine';
import type * as z from 'zod/mini';
import { labKind, type PlantRecord } from '../core';
import { stockpileKind, stockpileLimits } from './stockpile';

export type SieveAnalysis = PlantRecord<z.output<typeof sieveAnalysisSchema>>;

export const sieveAnalysisKind = labKind({
  name: 'sieve-analysis',
  title: 'Sieve analysis',
  plural: 'Sieve analyses',
  route: 'sieve-analyses',
  schema: sieveAnalysisSchema,
  lab: {
    subject: 'stockpileId',
    tab: 'aggregates',
    judge({ stockpileId, dryMass, washedMass, retained }, definitions) {
      const stockpile = definitions.get(stockpileKind, stockpileId);
      const { grading, designFinenessModulus } = stockpile.data;
      const masses = valuesOf({ dryMass, washedMass, retained });
      const input = { grading, designFinenessModulus, ...masses };
      return judge(sieveAnalysis, input, stockpileLimits(stockpile, definitions));
    },
  },
});
