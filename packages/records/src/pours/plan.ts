import { notFound, pourSchema, Problem } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import type * as z from 'zod/mini';
import { pourKind, type PourFile } from '../core';
import { bedKind, mixKind, type Bed, type Mix } from '../plant';
import { placedAt } from './milestones';

export const pourPlanKind = pourKind({
  name: 'pour',
  title: 'Pour planned',
  route: 'plan',
  permission: 'measure',
  step: 'plan',
  timeless: true,
  schema: pourSchema,
  admit(entry, file) {
    if (file.records.length > 0 && !entry.corrects) {
      throw new Problem('conflict', 'This pour has a plan already. Correct that one.');
    }
    if (entry.corrects && !file.isCurrent(entry.corrects)) {
      throw new Problem('conflict', 'Someone else has just changed this plan. Open it again.');
    }
    if (entry.data.cancelled && placedAt(file)) {
      throw new Refusal('cancelled', 'Concrete has been placed, so this cannot be cancelled.');
    }
  },
  admitWithdrawal() {
    throw new Problem('conflict', 'A plan cannot be withdrawn. Mark the pour as cancelled.');
  },
});

export type PourPlan = z.output<typeof pourSchema>;

export function planOf(file: PourFile): PourPlan {
  const plan = file.latest(pourPlanKind);
  if (!plan) throw notFound('pour');
  return plan.body.data;
}

export function bedOf(file: PourFile): Bed {
  return file.definitions.get(bedKind, planOf(file).bedId);
}

export function mixOf(file: PourFile): Mix {
  return file.definitions.get(mixKind, planOf(file).mixId);
}
