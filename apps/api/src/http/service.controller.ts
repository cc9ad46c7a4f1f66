import { Controller, Get, Injectable, VERSION_NEUTRAL } from '@nestjs/common';
import { ApiTags, type OpenAPIObject } from '@nestjs/swagger';
import { Open } from '../access/permit';
import { Database } from '../database/database';

/** Filled in once the application exists. The document is made when it is first asked for. */
@Injectable()
export class ApiDescription {
  describe?: () => OpenAPIObject;
  private made?: OpenAPIObject;

  get document(): OpenAPIObject | undefined {
    return (this.made ??= this.describe?.());
  }
}

@ApiTags('Service')
@Controller({ version: VERSION_NEUTRAL })
export class ServiceController {
  constructor(
    private readonly database: Database,
    private readonly description: ApiDescription,
  ) {}

  @Get('health')
  @Open('Whether the server and its database answer')
  async health(): Promise<{ status: 'ok' }> {
    await this.database.$queryRaw`SELECT 1`;
    return { status: 'ok' };
  }

  @Get('openapi.json')
  @Open('This description of the API')
  openApi(): OpenAPIObject | undefined {
    return this.description.document;
  }
}
