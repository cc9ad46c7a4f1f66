import { type Check, isBatchingRule } from '@castbook/engine';
import type { ConcreteLoad } from './loads';

/** A load needs no ticket at all, so one that gives only some of its weights shuts no gate. */
export function isTicketGap({ rule, verdict }: Check): boolean {
  return verdict === 'incomplete' && isBatchingRule(rule);
}

/** A sentence for a load whose ticket could not be compared with its mix in full. */
export function ticketGapsIn({ number, batches }: ConcreteLoad): string[] {
  const gaps = batches.flatMap(({ body }) => body.judgement?.checks ?? []).filter(isTicketGap);
  const names = new Set(gaps.map(({ subject, title }) => subject ?? title.toLowerCase()));
  if (names.size === 0) return [];
  return [`The ticket of load ${number} is incomplete: ${[...names].join('; ')}.`];
}
