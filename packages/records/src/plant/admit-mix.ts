import { valuesOf, type mixSchema } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import type * as z from 'zod/mini';

export function admitMix(mix: z.output<typeof mixSchema>): void {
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
