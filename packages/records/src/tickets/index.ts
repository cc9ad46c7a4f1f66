import type { Feature } from '../core';
import { keptTicketKind } from './kept-ticket';
import {
  ticketConditions,
  ticketNoticeAnswerKind,
  ticketNoticeKind,
  ticketRemarks,
} from './notices';

export * from './day-moisture';
export { type Batch, saysAllOf, ticketKey } from './figures';
export { LATE_HOURS, pourNamesIn } from './find-pour';
export * from './judge-against-mix';
export * from './kept-ticket';
export * from './materials';
export * from './notices';
export * from './options';
export * from './place-ticket';
export * from './read-ticket';
export * from './ticket-entry';

export const ticketsFeature: Feature = {
  kinds: [keptTicketKind, ticketNoticeKind, ticketNoticeAnswerKind],
  conditions: ticketConditions,
  remarks: ticketRemarks,
};
