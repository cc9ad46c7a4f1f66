import { notFound, type pourSchema, Problem } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import type * as z from 'zod/mini';
import { type PourFile, pourKind } from '../core';
import { refuseUnlessEngineer, showsConcrete } from './cast';
import { placedAt } from './milestones';
import { PLAN } from './names';
import { admitTables } from './tables';

export const pourPlanKind = pourKind({
  ...PLAN,
  route: 'plan',
  permission: 'measure',
  step: 'plan',
  timeless: true,
  admit(entry, file) {
    admitTables(entry.data, file);
    if (file.records.length > 0 && !entry.corrects) {
      throw new Problem('conflict', 'This pour has a plan already. Correct that one.');
    }
    if (entry.corrects && !file.isCurrent(entry.corrects)) {
      throw new Problem('conflict', 'Someone else has just changed this plan. Open it again.');
    }
    if (entry.data.cancelled && placedAt(file)) {
      throw new Refusal('cancelled', 'Concrete has been placed, so this cannot be canceled.');
    }
    if (entry.data.cancelled && file.records.some(showsConcrete) && !planOf(file).cancelled) {
      refuseUnlessEngineer(entry.author, 'cancelled', 'cancel this pour');
    }
  },
  admitWithdrawal() {
    throw new Problem('conflict', 'A plan cannot be withdrawn. Cancel the pour instead.');
  },
});

export type PourPlan = z.output<typeof pourSchema>;

export function planOf(file: PourFile): PourPlan {
  const plan = file.latest(PLAN);
  if (!plan) throw notFound('pour');
  return plan.body.data;
}
