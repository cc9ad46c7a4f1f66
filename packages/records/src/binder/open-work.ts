import {
  type LapsedPiece,
  type MaterialNonconformanceListing,
  NEED_NAMES,
  type NonconformanceListing,
  type SentTicket,
  SEVERITY_NAMES,
} from '@castbook/contracts';
import { type Day, formatDay, formatInstant } from '@castbook/engine';
import { GRADING_OUT } from '../gradings';
import type { ReadinessFinding } from './readiness';

export function lapsedPieceFinding({ id, name, project, reasons }: LapsedPiece): ReadinessFinding {
  return {
    title: 'Shipped, and no longer certified',
    name: `${name} (${project})`,
    detail: reasons,
    href: `/piece/?id=${id}`,
  };
}

export function nonconformanceFinding(listing: NonconformanceListing): ReadinessFinding {
  const { id, pourId, name, title, severity, need, pour } = listing;
  return {
    title: `Open: ${NEED_NAMES[need].toLowerCase()}`,
    name,
    detail: `${SEVERITY_NAMES[severity]}, pour ${pour}: ${title}`,
    href: `/nonconformance/?pour=${pourId}&id=${id}`,
  };
}

export function gradingNonconformanceFinding(
  listing: MaterialNonconformanceListing,
): ReadinessFinding {
  return {
    title: `Open: ${NEED_NAMES.disposition.toLowerCase()}`,
    name: listing.name,
    detail: `${GRADING_OUT}: ${listing.stockpile}`,
    href: `/nonconformance/material/?id=${listing.id}`,
  };
}

export function waitingTicketFinding(sent: SentTicket, timeZone: string): ReadinessFinding {
  return {
    title: 'Waiting for a pour',
    name: `Ticket ${sent.ticket}`,
    detail: `Batched ${formatInstant(sent.batchedAt, timeZone)}`,
    href: '/lab/batching/',
  };
}

export interface MissedBreak {
  title: string;
  pourId: string;
  pour: string;
  dueOn: Day;
}

export function missedBreakFinding({ title, pourId, pour, dueOn }: MissedBreak): ReadinessFinding {
  return {
    title: 'Not broken in time',
    name: `Pour ${pour}`,
    detail: `${title}. Due ${formatDay(dueOn)}`,
    href: `/pour/cylinders/?id=${pourId}`,
  };
}

export interface PromisedAction {
  title: string;
  dueOn: Day;
  href: string;
}

/** An action that is promised for a later day is open, but is no gap until that day has passed. */
export function actionFinding(
  { title, dueOn, href }: PromisedAction,
  today: Day,
): ReadinessFinding {
  const isWarning = dueOn >= today;
  return {
    title: isWarning ? 'Open, and not yet overdue' : 'Overdue',
    name: title,
    detail: `Due ${formatDay(dueOn)}`,
    href,
    isWarning,
  };
}
