import type { Actor } from '@castbook/contracts';
import type { InstrumentStanding } from '@castbook/records';
import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { Instruments } from './instruments';

@ApiTags('Lab')
@Controller('lab')
export class InstrumentsController {
  constructor(private readonly instruments: Instruments) {}

  @Get('instruments')
  @Permit('read-plant', 'Each instrument in use, with its last check and its due date')
  standing(@Who() actor: Actor): Promise<InstrumentStanding[]> {
    return this.instruments.standing(actor);
  }
}
