import { Problem } from '@castbook/contracts';
import { Controller, Get, Module, Res, VERSION_NEUTRAL } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Open, OwnToken } from '../access/permit';
import { bearerTokenOf } from '../access/session-cookie';
import { Config } from '../config';
import { Database } from '../database/database';
import { sha256 } from '../hash';
import { LedgerModule } from '../ledger/ledger.module';
import { Metrics } from './metrics';

@ApiTags('Service')
@Controller({ version: VERSION_NEUTRAL })
class ObservabilityController {
  constructor(
    private readonly config: Config,
    private readonly database: Database,
    private readonly metrics: Metrics,
  ) {}

  @Get('ready')
  @Open('Whether this instance can take a record now')
  async ready(): Promise<{ status: 'ready' }> {
    const [database] = await this.database.$queryRaw<{ readOnly: string }[]>`
      SELECT current_setting('transaction_read_only') AS "readOnly"`;
    if (database?.readOnly !== 'off')
      throw new Problem('unavailable', 'The database is read-only.');
    return { status: 'ready' };
  }

  @Get('metrics')
  @OwnToken('Prometheus metrics, for the bearer of CASTBOOK_METRICS_TOKEN')
  async read(@Res({ passthrough: true }) response: Response): Promise<string> {
    const { metricsToken } = this.config;
    // Hashes are compared, so that the time taken tells nothing of the token.
    if (!metricsToken || sha256(bearerTokenOf(response.req) ?? '') !== sha256(metricsToken)) {
      throw new Problem('signed-out', "This needs the server's metrics token.");
    }
    response.type(this.metrics.registry.contentType);
    return this.metrics.registry.metrics();
  }
}

@Module({ imports: [LedgerModule], controllers: [ObservabilityController], providers: [Metrics] })
export class ObservabilityModule {}
