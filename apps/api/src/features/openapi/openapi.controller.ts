import { Controller, Get, VERSION_NEUTRAL } from '@nestjs/common';
import { ApiOkResponse, ApiTags, type OpenAPIObject } from '@nestjs/swagger';
import { Open } from '../../access/permit';
import { ApiDescription } from './api-description';

@ApiTags('Service')
@Controller({ version: VERSION_NEUTRAL })
export class OpenApiController {
  constructor(private readonly description: ApiDescription) {}

  @Get('openapi.json')
  @Open('This description of the API')
  @ApiOkResponse({ description: 'An OpenAPI 3.0 document', schema: { type: 'object' } })
  read(): OpenAPIObject | undefined {
    return this.description.document;
  }
}
