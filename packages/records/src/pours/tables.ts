import { Refusal } from '@castbook/engine';
import type { PourFile } from '../core';
import { type Bed, bedKind } from '../plant';
import type { PourPlan } from './plan';

export function bedIdsOf({ bedId, otherBedIds = [] }: PourPlan): string[] {
  return [bedId, ...otherBedIds];
}

/** A pour has one set of strands, so only tables can be worked together as one pour. */
export function admitTables(plan: PourPlan, { definitions }: PourFile): void {
  if (!plan.otherBedIds?.length) return;
  const ids = bedIdsOf(plan);
  ids.forEach((id, index) => {
    const field = index === 0 ? 'bedId' : `otherBedIds.${index - 1}`;
    const { name, data }: Bed = definitions.get(bedKind, id);
    if (ids.indexOf(id) < index) throw new Refusal(field, `${name} is on this pour already.`);
    if (data.type === 'table') return;
    throw new Refusal(field, `${name} has chucks, so it needs a pour of its own.`);
  });
}
