import type { Actor, LedgerCheckListing } from '@castbook/contracts';
import { Controller, Get, HttpCode, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { LedgerChecks } from './ledger-checks';

/** A check speaks of every project, so an inspector verifies their own bundle instead. */
@ApiTags('Audit')
@Controller('ledger-checks')
export class LedgerChecksController {
  constructor(private readonly checks: LedgerChecks) {}

  @Get()
  @Permit('read-plant', "The server's latest checks of its ledger and lists")
  list(@Who() actor: Actor): Promise<LedgerCheckListing[]> {
    return this.checks.list(actor.plant.id);
  }

  @Post()
  @HttpCode(202)
  @Permit('set-up', 'Start a check now')
  start(@Who() actor: Actor): Promise<void> {
    return this.checks.start(actor.plant.id);
  }
}
