import type { Instant, Phrase, Verdict } from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, count, flag, group, id, instant, list, text } from '../fields';
import { retiredField } from '../plant';

const material = group('Material', {
  name: text('Material', { max: 60 }),
  actual: text('As batched', {
    max: 60,
    help: 'With its unit, as in "2450 lb". Never the target.',
  }),
  moisture: z.optional(text('Free moisture', { max: 60, help: 'Of an aggregate, as in "3.5%".' })),
  totalMoisture: z.optional(text('Total moisture', { max: 60, help: 'With what is absorbed.' })),
});

/** A ticket in the batch computer's own words. */
export const sentTicketSchema = z.strictObject({
  ticket: text('Ticket number', { max: 60 }),
  batchedAt: instant('Batched at'),
  mix: text('Mix', { max: 60, help: 'Its name or its id.' }),
  volume: z.optional(text('Volume', { max: 60, help: 'With its unit, as in "4 yd3".' })),
  materials: list('Materials', material, { min: 1, max: 40 }),
  pour: z.optional(text('Pour', { help: 'Its number or id. Join two with a plus sign.' })),
  loadNumber: z.optional(
    count('Load number', { min: 1, max: 500, help: 'On its pour, as the technician counts.' }),
  ),
});

export type SentTicket = z.output<typeof sentTicketSchema>;

const readAsField = z.optional(
  list(
    'Materials under other names',
    group('Material', { sent: text('On the ticket'), name: text('In Castbook') }),
    { max: 40 },
  ),
);

export const noPourSchema = group('For no pour', {
  reason: text('Reason', { long: true }),
  wholeMix: z.optional(flag('No ticket of this mix is for a pour, now or later')),
});

/** A ticket that could not go on a pour when it came. It is retired once it waits no more. */
export const keptTicketSchema = z.extend(sentTicketSchema, {
  readAs: readAsField,
  noPour: z.optional(noPourSchema),
  retired: retiredField,
});

/** On a pour: a ticket that fails is waiting, and may be this pour's. */
export const ticketNoticeSchema = z.strictObject({
  keptId: id(),
  ticket: text('Ticket number', { max: 60 }),
  batchedAt: instant('Batched at'),
});

const TICKET_OUTCOME_NAMES = { placed: 'Put on its pour', 'no-pour': 'For no pour' } as const;

export type TicketOutcome = keyof typeof TICKET_OUTCOME_NAMES;

export const ticketNoticeAnswerSchema = z.strictObject({
  keptId: id(),
  outcome: choice('Outcome', TICKET_OUTCOME_NAMES),
});

const placementSchema = z.strictObject({
  pourId: id(),
  loadNumber: z.optional(count('Load number', { min: 1, max: 500, help: 'Left out, it is new.' })),
  faceMix: z.optional(flag('It is the face mix')),
});

export type TicketPlacement = z.output<typeof placementSchema>;

/** What a person says of a waiting ticket: its pours, or that it has none, or what its materials are. */
export const ticketAnswerSchema = z.strictObject({
  placements: z.optional(z.array(placementSchema).check(z.minLength(1), z.maxLength(10))),
  noPour: z.optional(noPourSchema),
  readAs: readAsField,
});

export type TicketAnswer = z.output<typeof ticketAnswerSchema>;

export interface TicketOption extends TicketPlacement {
  label: Phrase;
}

export interface TicketLoad {
  pourId: string;
  pour: string;
  loadNumber: number;
  recordId: string;
  /** Left out if the mix gives nothing to judge it by. */
  verdict?: Verdict;
}

export interface TicketReceipt {
  ticket: string;
  status: 'recorded' | 'waiting' | 'no-pour';
  /** Castbook had it already, and stored nothing. */
  isRepeat: boolean;
  /** More than one if the load fed several pours. */
  loads: TicketLoad[];
  /** The worst of its loads'. For a ticket on no pour, it is by its mix alone. */
  verdict?: Verdict;
  /** Why it waits. */
  question?: Phrase;
  notes: Phrase[];
}

export interface TicketListing {
  id: string;
  ticket?: string;
  batchedAt: Instant;
  mix: string;
  verdict?: Verdict;
  /** Left out for a ticket that is for no pour. */
  load?: TicketLoad;
  noPourReason?: string;
}

export interface WaitingTicket {
  id: string;
  sent: SentTicket;
  verdict?: Verdict;
  question: Phrase;
  options: TicketOption[];
  isMixKnown: boolean;
  unknownMaterials: string[];
}

export interface WaitingTickets {
  count: number;
  /** The oldest. */
  first: WaitingTicket[];
  /** The names that an unknown material can be read as. */
  materials: string[];
}
