import { valuesOf, type Doubt, type mixSchema } from '@castbook/contracts';
import { Refusal, say } from '@castbook/engine';
import type * as z from 'zod/mini';
import type { Definition } from '../core';

/** A ticket's admixture is the mix's if their names differ only in case, spaces or hyphens. */
export function admixtureKey(name: string): string {
  return name.toLowerCase().replace(/[\s\p{Pd}_,®™]/gu, '') || name;
}

function refuseRepeats(keys: string[], fieldAt: (index: number) => string): void {
  const index = keys.findIndex((key, place) => keys.indexOf(key) < place);
  if (index >= 0) throw new Refusal(fieldAt(index), 'This is in the mix already. List it once.');
}

function admitProportions(mix: z.output<typeof mixSchema>): void {
  const { aggregates = [], admixtures = [], relativeYield } = valuesOf(mix).proportions ?? {};
  refuseRepeats(
    aggregates.map(({ stockpileId }) => stockpileId),
    (index) => `proportions.aggregates.${index}.stockpileId`,
  );
  refuseRepeats(
    admixtures.map(({ name }) => admixtureKey(name)),
    (index) => `proportions.admixtures.${index}.name`,
  );
  if ((relativeYield?.min ?? -Infinity) > (relativeYield?.max ?? Infinity)) {
    throw new Refusal('proportions.relativeYield.min', 'This is more than the top of the range.');
  }
}

export function admitMix(mix: z.output<typeof mixSchema>): void {
  admitProportions(mix);
  const { ranges = {}, strengthCurve } = valuesOf(mix);
  for (const [test, range] of Object.entries(ranges)) {
    if ((range?.min ?? -Infinity) > (range?.max ?? Infinity)) {
      throw new Refusal(`ranges.${test}.min`, 'This is more than the top of the range.');
    }
  }
  strengthCurve?.points.forEach((point, index, points) => {
    if (point.maturity > (points[index - 1]?.maturity ?? 0)) return;
    const field = `strengthCurve.points.${index}.maturity`;
    throw new Refusal(field, 'Give the points in order of rising maturity.');
  });
}

/** Published tables give a 4 × 8 over a 6 × 12, which is the other way up. */
export function doubtsOfMix(
  { smallCylinderFactor = 1 }: z.output<typeof mixSchema>,
  before?: Definition,
): Doubt[] {
  const earlier = before?.data as z.output<typeof mixSchema> | undefined;
  if (smallCylinderFactor <= 1 || smallCylinderFactor === earlier?.smallCylinderFactor) return [];
  const question = say`A factor of ${smallCylinderFactor} raises every 4 × 8 strength. Small cylinders usually test higher, so it is usually below 1.`;
  return [{ field: 'smallCylinderFactor', question }];
}
