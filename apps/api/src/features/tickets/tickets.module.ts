import { Module } from '@nestjs/common';
import { LedgerModule } from '../../ledger/ledger.module';
import { TicketBoard } from './ticket-board';
import { Tickets } from './tickets';
import { TicketsController } from './tickets.controller';

@Module({
  imports: [LedgerModule],
  controllers: [TicketsController],
  providers: [TicketBoard, Tickets],
})
export class TicketsModule {}
