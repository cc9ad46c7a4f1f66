import { valuesOf } from '@castbook/contracts';
import { batchTicket, batchWater, builtInLimits, judge, type Judgement } from '@castbook/engine';
import { ticketOf, waterInputOf } from '../concrete/ticket-input';
import type { Definitions } from '../core';
import type { Mix } from '../plant';
import type { Batch } from './figures';

/** For a ticket that is on no pour: by its mix and the default limits, with no project's. */
export function judgeAgainstMix(
  batch: Batch,
  mix: Mix,
  definitions: Definitions,
): Judgement | undefined {
  const ticket = ticketOf(batch, mix, definitions);
  const { unitWeight, proportions } = valuesOf(mix.data);
  const forYield = { unitWeight, isMeasured: false, range: proportions?.relativeYield };
  const judgement = ticket
    ? judge(batchTicket, { ...ticket, yield: forYield }, builtInLimits())
    : judge(batchWater, waterInputOf(batch, mix), builtInLimits());
  return judgement.checks.length > 0 ? judgement : undefined;
}
