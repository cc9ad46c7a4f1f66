import { type Doubt, moistureTestSchema, valuesOf } from '@castbook/contracts';
import { aggregateMoisture, judge } from '@castbook/engine';
import type * as z from 'zod/mini';
import { labKind, type PlantRecord } from '../core';
import { stockpileKind } from './stockpile';

export type MoistureTest = PlantRecord<z.output<typeof moistureTestSchema>>;

/** In percent of the dry mass. */
export interface Moisture {
  total: number;
  /** Undefined if the stockpile had no absorption. Negative for an aggregate that will absorb water. */
  free?: number;
}

/** Wet over dry. A stockpile drains long before this, so more is likely a typing slip. */
const WETTEST = 1.2;

export const moistureTestKind = labKind({
  name: 'moisture-test',
  title: 'Moisture test',
  plural: 'Moisture tests',
  route: 'moisture-tests',
  schema: moistureTestSchema,
  doubts({ wetMass, dryMass }): Doubt[] {
    if (wetMass.value <= dryMass.value * WETTEST) return [];
    const question = ['These masses give more than 20% moisture. Are they right?'];
    return [{ field: 'dryMass', question }];
  },
  lab: {
    subject: 'stockpileId',
    tab: 'aggregates',
    judge({ stockpileId, wetMass, dryMass }, definitions) {
      const { absorption } = definitions.get(stockpileKind, stockpileId).data;
      return judge(aggregateMoisture, valuesOf({ wetMass, dryMass, absorption }));
    },
  },
});

/** As it was worked out when the test was recorded. */
export function moistureOf({ body }: PlantRecord): Moisture {
  const { totalMoisture, freeMoisture } = body.judgement?.values ?? {};
  if (!totalMoisture) throw new Error('This record is not a moisture test.');
  return { total: totalMoisture.value, free: freeMoisture?.value };
}
