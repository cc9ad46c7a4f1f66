import { CSRF_HEADER, problemSchema } from '@castbook/contracts';
import type { INestApplication } from '@nestjs/common';
import {
  ApiBody,
  ApiCreatedResponse,
  DocumentBuilder,
  SwaggerModule,
  type OpenAPIObject,
} from '@nestjs/swagger';
import * as z from 'zod/mini';
import { SESSION_COOKIE } from '../access/session-cookie';
import { receiptSchema } from './receipt-schema';

const METHODS = ['get', 'post', 'put', 'patch', 'delete'] as const;

function jsonSchemaOf(schema: z.ZodMiniType): object {
  return z.toJSONSchema(schema, { target: 'openapi-3.0', io: 'input', unrepresentable: 'any' });
}

/** Documents a body that the handler parses by itself. */
export function DocumentedBody(schema: z.ZodMiniType): MethodDecorator {
  return ApiBody({ schema: jsonSchemaOf(schema) });
}

export function AnswersWithReceipt(): MethodDecorator {
  const schema = { $ref: '#/components/schemas/Receipt' };
  return ApiCreatedResponse({ description: 'The record, as the ledger keeps it', schema });
}

/** `GET /api/v1/pours/{id}` is `getPoursById`, whatever the code behind it is called. */
function operationIdOf(method: string, path: string): string {
  const words =
    path
      .replace(/^\/api(\/v1)?/, '')
      .replaceAll('{', 'by-')
      .match(/[a-z\d]+/gi) ?? [];
  return method + words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

function finishOperations({ paths }: OpenAPIObject): void {
  for (const [path, item] of Object.entries(paths)) {
    for (const method of METHODS) {
      const operation = item[method];
      if (!operation) continue;
      operation.operationId = operationIdOf(method, path);
      operation.responses.default = { $ref: '#/components/responses/Problem' };
    }
  }
}

export function describeApi(app: INestApplication): OpenAPIObject {
  const cookie = `From POST /api/v1/session. A change also needs the header ${CSRF_HEADER}.`;
  const bearer = { type: 'http', scheme: 'bearer', bearerFormat: 'opaque' } as const;
  const outline = new DocumentBuilder()
    .setTitle('Castbook')
    .setVersion('1')
    .setDescription('Quantities are text with a unit, as people type them: "31 1/4 in".')
    .addCookieAuth(SESSION_COOKIE, { type: 'apiKey', description: cookie }, 'session')
    .addBearerAuth({ ...bearer, description: 'Made under "Your account".' }, 'apiToken')
    .addBearerAuth({ ...bearer, description: "A machine's token for this route." }, 'ownToken')
    .addSecurityRequirements('session')
    .addSecurityRequirements('apiToken')
    .build();
  const document = SwaggerModule.createDocument(app, outline, {
    standardSchemaConverter: (schema) => ({ schema: jsonSchemaOf(schema as z.ZodMiniType) }),
  });
  finishOperations(document);

  const content = { 'application/json': { schema: jsonSchemaOf(problemSchema) } };
  document.components = {
    ...document.components,
    schemas: { ...document.components?.schemas, Receipt: jsonSchemaOf(receiptSchema) },
    responses: { Problem: { description: 'Why the request was turned down', content } },
  };
  return document;
}
