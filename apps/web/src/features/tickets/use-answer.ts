import type { TicketAnswer, WaitingTicket } from '@castbook/contracts';
import type { UseMutationResult } from '@tanstack/react-query';
import { send } from '@/data/api/client';
import { useAction } from '@/lib/use-action';

export interface AnswerProps {
  ticket: WaitingTicket;
  onDone: () => void;
}

export function useAnswer({
  ticket,
  onDone,
}: AnswerProps): UseMutationResult<void, Error, TicketAnswer> {
  return useAction((answer: TicketAnswer) =>
    send('POST', `/batch-tickets/${ticket.id}/answers`, answer).then(onDone),
  );
}
