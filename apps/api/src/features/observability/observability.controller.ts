import { Problem } from '@castbook/contracts';
import { Controller, Get, Res, VERSION_NEUTRAL } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Open, OwnToken } from '../../access/permit';
import { bearerTokenOf } from '../../access/session-cookie';
import { Config } from '../../platform/config';
import { Database } from '../../platform/database/database';
import { sha256 } from '../../platform/hash';
import { Downloads } from '../../platform/http/openapi';
import { Metrics } from './metrics';

@ApiTags('Service')
@Controller({ version: VERSION_NEUTRAL })
export class ObservabilityController {
  constructor(
    private readonly config: Config,
    private readonly database: Database,
    private readonly metrics: Metrics,
  ) {}

  @Get('health')
  @Open('Whether the server and its database answer')
  async health(): Promise<{ status: 'ok' }> {
    await this.database.$queryRaw`SELECT 1`;
    return { status: 'ok' };
  }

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
  @Downloads('text/plain')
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
