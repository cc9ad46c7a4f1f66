import { problemSchema } from '@castbook/contracts';
import type { INestApplication } from '@nestjs/common';
import { ApiBody, DocumentBuilder, SwaggerModule, type OpenAPIObject } from '@nestjs/swagger';
import * as z from 'zod';
import { SESSION_COOKIE } from '../access/session-cookie';

function jsonSchemaOf(schema: z.ZodType): object {
  return z.toJSONSchema(schema, { target: 'openapi-3.0', io: 'input', unrepresentable: 'any' });
}

/** Documents a body that the handler parses by itself. */
export function DocumentedBody(schema: z.ZodType): MethodDecorator {
  return ApiBody({ schema: jsonSchemaOf(schema) });
}

export function describeApi(app: INestApplication): OpenAPIObject {
  const outline = new DocumentBuilder()
    .setTitle('Castbook')
    .setVersion('1')
    .setDescription('Quantities are text with a unit, as people type them: "31 1/4 in".')
    .addCookieAuth(SESSION_COOKIE, { type: 'apiKey' }, 'session')
    .addSecurityRequirements('session')
    .addGlobalResponse({
      status: 'default',
      description: 'Why the request was turned down',
      schema: jsonSchemaOf(problemSchema),
    })
    .build();
  return SwaggerModule.createDocument(app, outline);
}
