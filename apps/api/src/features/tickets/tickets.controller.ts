import {
  type Actor,
  type Page,
  type PageQuery,
  pageQuerySchema,
  type SentTicket,
  sentTicketSchema,
  type TicketAnswer,
  ticketAnswerSchema,
  type TicketListing,
  type TicketReceipt,
  type WaitingTickets,
} from '@castbook/contracts';
import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { IdParam } from '../../platform/http/schema.pipe';
import { TicketBoard } from './ticket-board';
import { Tickets } from './tickets';

@ApiTags('Batch tickets')
@Controller('batch-tickets')
export class TicketsController {
  constructor(
    private readonly tickets: Tickets,
    private readonly board: TicketBoard,
  ) {}

  @Get()
  @Permit('read-plant', 'List batch tickets with their pours and verdicts, the latest first')
  recent(
    @Who() actor: Actor,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<TicketListing>> {
    return this.board.recent(actor, query);
  }

  @Get('waiting')
  @Permit('read-plant', 'The tickets that wait for a person to choose their pour')
  waiting(@Who() actor: Actor): Promise<WaitingTickets> {
    return this.board.waiting(actor);
  }

  @Post()
  @Permit('measure', "Record a batch computer's ticket on its pour, or keep it waiting")
  send(
    @Who() actor: Actor,
    @Body({ schema: sentTicketSchema }) sent: SentTicket,
  ): Promise<TicketReceipt> {
    return this.tickets.send(actor, sent);
  }

  @Post('matches')
  @Permit('measure', 'Look again for the pour of each waiting ticket')
  matchAgain(@Who() actor: Actor): Promise<TicketReceipt[]> {
    return this.tickets.matchAgain(actor);
  }

  @Post(':id/answers')
  @Permit('measure', "Give a waiting ticket's pours, or say that it has none")
  answer(
    @Who() actor: Actor,
    @IdParam('id') id: string,
    @Body({ schema: ticketAnswerSchema }) answer: TicketAnswer,
  ): Promise<TicketReceipt> {
    return this.tickets.answer(actor, id, answer);
  }
}
