import type { TicketOption } from '@castbook/contracts';
import { formatDay, type Phrase, say } from '@castbook/engine';
import type { PourFile } from '../core';
import { bedOf, faceMixOf, mixOf, placedAt, planOf } from '../pours';
import { ticketKey } from './figures';
import { hasTicket, type KnownLoad, knownLoadsOf } from './find-load';
import { byNearness, couldTakeConcrete, mayBeFor, pourNamesIn, usesMix } from './find-pour';
import { isFaceMixOf } from './place-ticket';
import type { ReadTicket } from './read-ticket';

const MAX_POURS = 8;

export function hasThisTicket({ batch }: KnownLoad, { sent }: ReadTicket): boolean {
  return ticketKey(batch?.body.data.ticket) === ticketKey(sent.ticket);
}

/** The ticket names the pour, or the pour has a load with the ticket's number. */
export function isPointedTo(file: PourFile, ticket: ReadTicket): boolean {
  const names = pourNamesIn(ticket.sent.pour);
  return (
    [file.id, planOf(file).name.toLowerCase()].some((name) => names.includes(name)) ||
    knownLoadsOf(file).some((load) => hasThisTicket(load, ticket))
  );
}

function pourInWords(file: PourFile, ticket: ReadTicket, isFace: boolean): Phrase {
  const { name, plannedFor } = planOf(file);
  const at = placedAt(file);
  const when = at ? say`placed ${{ at }}` : say`planned for ${formatDay(plannedFor)}`;
  const mix = (isFace ? faceMixOf(file) : undefined) ?? mixOf(file);
  const otherMix = mix.id === ticket.mix?.id ? '' : `, judged as ${mix.name}`;
  return say`${name} (${bedOf(file).name}, ${when}${otherMix})`;
}

function optionsOn(file: PourFile, ticket: ReadTicket, isFace: boolean): TicketOption[] {
  const pour = pourInWords(file, ticket, isFace);
  const place = { pourId: file.id, faceMix: isFace || undefined };
  const joinable = knownLoadsOf(file).filter(
    (load) => load.isFace === isFace && (!hasTicket(load) || hasThisTicket(load, ticket)),
  );
  return [
    { ...place, label: say`A new load of ${pour}` },
    ...joinable.map(({ number, at, batch }) => {
      const what = batch ? 'in place of its ticket of' : 'sampled';
      const label = say`Load ${number} of ${planOf(file).name}, ${what} ${{ at }}`;
      return { ...place, loadNumber: number, label };
    }),
  ];
}

/** Where a person might put a ticket, the likeliest first. The wrong mix may have gone into a pour. */
export function optionsFor(ticket: ReadTicket, files: PourFile[]): TicketOption[] {
  const { sent, mix } = ticket;
  if (ticket.unknownMaterials.length > 0) return [];
  const open = byNearness(files, sent.batchedAt).filter(
    (file) => isPointedTo(file, ticket) || couldTakeConcrete(file, sent.batchedAt),
  );
  const ofMix = open.filter((file) => usesMix(file, mix));
  const near = open.filter((file) => mayBeFor(file, sent.batchedAt));
  const named = open.filter((file) => isPointedTo(file, ticket));
  const offered = [...new Set([...named, ...ofMix, ...near])];
  return offered.slice(0, MAX_POURS).flatMap((file) => {
    if (usesMix(file, mix)) return optionsOn(file, ticket, isFaceMixOf(file, mix));
    const face = faceMixOf(file) ? optionsOn(file, ticket, true) : [];
    return [...optionsOn(file, ticket, false), ...face];
  });
}
