import type { TicketPlacement } from '@castbook/contracts';
import { dayOf, hoursBetween, type Instant, type Phrase, say } from '@castbook/engine';
import { batchKind } from '../concrete';
import type { PourFile, RecordOf } from '../core';
import type { Mix } from '../plant';
import { planOf } from '../pours';
import { isInFuture } from '../write/admission';
import { agree, saysAllOf, ticketKey } from './figures';
import { findLoad } from './find-load';
import { findPour, mayBeFor, usesMix } from './find-pour';
import type { ReadTicket } from './read-ticket';

/** Some batch computers start their numbers again each day. */
const SAME_SHIFT_HOURS = 6;

export interface Namesake {
  file: PourFile;
  record: RecordOf<typeof batchKind>;
}

export type Waiting = Pick<ReadTicket, 'sent' | 'mix'>;

export type Placing =
  { repeats: Namesake[] } | { placements: TicketPlacement[] } | { question: Phrase };

export function isSameShift(a: Instant, b: Instant, timeZone: string): boolean {
  const isClose = Math.abs(hoursBetween(a, b)) <= SAME_SHIFT_HOURS;
  return isClose || dayOf(a, timeZone) === dayOf(b, timeZone);
}

export function isFaceMixOf(file: PourFile, mix: Mix | undefined): boolean {
  const { mixId, faceMixId } = planOf(file);
  return mix !== undefined && mix.id === faceMixId && mix.id !== mixId;
}

/** Every version of each batch with the ticket's number. On its own pours, the time does not matter. */
function namesakesOf({ sent }: ReadTicket, files: PourFile[], own: PourFile[]): Namesake[] {
  return files.flatMap((file) =>
    file
      .ever(batchKind)
      .filter(({ body }) => ticketKey(body.data.ticket) === ticketKey(sent.ticket))
      .filter(
        ({ measuredAt }) =>
          own.includes(file) || isSameShift(measuredAt, sent.batchedAt, file.plant.timeZone),
      )
      .map((record) => ({ file, record })),
  );
}

/** A ticket that the technician typed in part is completed. Any other clash is for a person. */
function placeOnTyped(ticket: ReadTicket, typed: Namesake[], named: PourFile[]): Placing {
  const loadOf = ({ file, record }: Namesake): Phrase =>
    say`Load ${record.body.data.loadNumber} of pour ${planOf(file).name} has this ticket number`;
  const differing = typed.find(({ record }) => !agree(record.body.data, ticket.batch));
  if (differing) return { question: say`${loadOf(differing)}, with other figures.` };
  const astray = typed.find(
    ({ file, record }) =>
      !usesMix(file, ticket.mix) ||
      isFaceMixOf(file, ticket.mix) !== (record.body.data.faceMix ?? false) ||
      (named.length > 0 && !named.includes(file)),
  );
  if (astray)
    return { question: say`${loadOf(astray)}, but the ticket names another mix or pour.` };
  const placements = typed.map(({ file, record }) => {
    const { loadNumber, faceMix } = record.body.data;
    return { pourId: file.id, loadNumber, faceMix };
  });
  return { placements };
}

function placeOnLoads(ticket: ReadTicket, pours: PourFile[], waiting: Waiting[]): Placing {
  const { sent, batch, mix } = ticket;
  const placements: TicketPlacement[] = [];
  for (const file of pours) {
    const isFace = isFaceMixOf(file, mix);
    const followsWaiting = waiting.some(
      (other) =>
        other.sent.batchedAt < sent.batchedAt &&
        (!other.mix || usesMix(file, other.mix)) &&
        mayBeFor(file, other.sent.batchedAt),
    );
    const search = { batch, at: sent.batchedAt, isFace, stated: sent.loadNumber, followsWaiting };
    const found = findLoad(file, search);
    if ('question' in found) return found;
    placements.push({
      pourId: file.id,
      loadNumber: found.loadNumber,
      faceMix: isFace || undefined,
    });
  }
  return { placements };
}

/** The one rule for every way in. `files` are the pours around its time, and `waiting` the tickets that wait. */
export function placeTicket(
  ticket: ReadTicket,
  files: PourFile[],
  waiting: Waiting[],
  now: Instant,
): Placing {
  const { sent, mix, batch, unknownMaterials } = ticket;
  if (isInFuture(sent.batchedAt, now)) {
    return { question: say`Its time is in the future. Check the batch computer's clock.` };
  }
  const found = mix
    ? findPour(sent, mix, files)
    : { question: say`Castbook has no mix ${sent.mix}.` };
  if (unknownMaterials.length > 0) {
    if (!mix && 'question' in found) return found;
    return { question: say`Castbook has no material ${unknownMaterials.join(' or ')}.` };
  }
  const pours = 'pours' in found ? found.pours : [];
  const named = sent.pour ? pours : [];
  const namesakes = namesakesOf(ticket, files, pours);
  // An old version counts too, so that what was corrected or withdrawn does not come back.
  const repeats = namesakes.filter(({ record }) => saysAllOf(record.body.data, batch));
  const isRecorded = (file: PourFile): boolean => repeats.some((each) => each.file === file);
  const typed = namesakes.filter(({ file, record }) => file.isCurrent(record) && !isRecorded(file));
  const rest = named.filter((file) => namesakes.every((each) => each.file !== file));

  if (repeats.length > 0 && rest.length === 0) return { repeats };
  if (repeats.some(({ file }) => !named.includes(file))) {
    return { question: say`It names pour ${sent.pour ?? ''}, but is already on another pour.` };
  }
  if (repeats.length + typed.length === 0) {
    return 'question' in found ? found : placeOnLoads(ticket, pours, waiting);
  }
  const [onTyped, onRest] = [
    placeOnTyped(ticket, typed, named),
    placeOnLoads(ticket, rest, waiting),
  ];
  if (!('placements' in onTyped)) return onTyped;
  if (!('placements' in onRest)) return onRest;
  return { placements: [...onTyped.placements, ...onRest.placements] };
}
