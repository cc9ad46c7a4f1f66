import { ticketNoticeAnswerSchema, ticketNoticeSchema } from '@castbook/contracts';
import { say } from '@castbook/engine';
import type * as z from 'zod/mini';
import {
  type GateCondition,
  type GateQuestion,
  type PourFile,
  pourKind,
  type Remark,
  WRITTEN_BY_CASTBOOK,
} from '../core';
import { poursThatCast } from '../pours';
import { mayBeFor, usesMix } from './find-pour';
import { isPointedTo } from './options';
import type { ReadTicket } from './read-ticket';

export const ticketNoticeKind = pourKind({
  ...WRITTEN_BY_CASTBOOK,
  name: 'ticket-notice',
  title: 'Failing ticket that may be for this pour',
  schema: ticketNoticeSchema,
  label: ({ ticket }) => `Ticket ${ticket}`,
});

export const ticketNoticeAnswerKind = pourKind({
  ...WRITTEN_BY_CASTBOOK,
  name: 'ticket-notice-answer',
  title: 'Answer on a failing ticket',
  schema: ticketNoticeAnswerSchema,
});

export interface TicketNotice extends z.output<typeof ticketNoticeSchema> {
  answer?: z.output<typeof ticketNoticeAnswerSchema> & { by: string };
}

export function ticketNoticesOn(file: PourFile): TicketNotice[] {
  const answers = file
    .current(ticketNoticeAnswerKind)
    .map(({ author, body }) => ({ ...body.data, by: author.name }));
  return file.current(ticketNoticeKind).map(({ body: { data } }) => ({
    ...data,
    answer: answers.findLast(({ keptId }) => keptId === data.keptId),
  }));
}

/** The pours that must wait for a failing ticket to be placed. */
export function poursInDoubt(ticket: ReadTicket, files: PourFile[]): PourFile[] {
  const mayBeItsOwn = (file: PourFile): boolean =>
    usesMix(file, ticket.mix) && mayBeFor(file, ticket.sent.batchedAt);
  return files.filter((file) => mayBeItsOwn(file) || isPointedTo(file, ticket));
}

function noticesOfPiece(file: PourFile, pieceId: string): TicketNotice[] {
  const notices = poursThatCast(file, pieceId).flatMap(ticketNoticesOn);
  return [...new Map(notices.map((notice) => [notice.keptId, notice])).values()];
}

/** Otherwise a bad load would ship clean for as long as nobody said whose it was. */
export function ticketConditions({ gate, pieceId }: GateQuestion, file: PourFile): GateCondition[] {
  if (gate !== 'ship' || !pieceId) return [];
  return noticesOfPiece(file, pieceId)
    .filter(({ answer }) => !answer)
    .map(({ keptId, ticket, batchedAt: at }) => ({
      key: `ticket:${keptId}`,
      title: `Ticket ${ticket} given its pour`,
      verdict: 'incomplete',
      detail: say`It was batched ${{ at }}, is outside its limits, and may be this pour's. Choose its pour under Lab › Batching.`,
      step: 'concrete',
      cannotBeOverridden: true,
    }));
}

/** One that went on a pour is told by that pour's nonconformance. */
export function ticketRemarks(file: PourFile, pieceId: string): Remark[] {
  return noticesOfPiece(file, pieceId).flatMap(({ ticket, batchedAt: at, answer }): Remark[] => {
    if (answer?.outcome !== 'no-pour') return [];
    const detail = say`It was batched ${{ at }}, and was outside its limits. ${answer.by} recorded that it went into no pour.`;
    return [{ title: `Ticket ${ticket} set aside`, detail, step: 'concrete' }];
  });
}
