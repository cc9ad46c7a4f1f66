import { CSRF_HEADER, problemSchema } from '@castbook/contracts';
import { REPLY_SCHEMAS } from '@castbook/replies/schemas';
import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import * as z from 'zod/mini';
import { SESSION_COOKIE } from '../../access/session-cookie';
import { jsonSchemaOf } from '../../platform/http/openapi';

const PREFIX = /^\/api(\/v1)?/;
const METHODS = ['get', 'post', 'put', 'patch', 'delete'] as const;

/** `GET /api/v1/pours/{id}` is `getPoursById`, whatever the code behind it is called. */
function operationIdOf(method: string, path: string): string {
  const words =
    path
      .replace(PREFIX, '')
      .replaceAll('{', 'by-')
      .match(/[a-z\d]+/gi) ?? [];
  return method + words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

type Operation = NonNullable<OpenAPIObject['paths'][string]['get']>;

/** A route that is in no table and declares no download answers with no body. */
function describeReply({ responses }: Operation, route: string): void {
  const schema = REPLY_SCHEMAS.routes[route];
  const status = Object.keys(responses).find((code) => code.startsWith('2'));
  if (!schema || !status) return;
  responses[status] = { description: 'Done', content: { 'application/json': { schema } } };
}

function finishOperations({ paths }: OpenAPIObject): void {
  for (const [path, item] of Object.entries(paths)) {
    for (const method of METHODS) {
      const operation = item[method];
      if (!operation) continue;
      operation.operationId = operationIdOf(method, path);
      describeReply(operation, `${method.toUpperCase()} ${path.replace(PREFIX, '')}`);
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
    schemas: { ...document.components?.schemas, ...REPLY_SCHEMAS.components },
    responses: { Problem: { description: 'Why the request was turned down', content } },
  };
  return document;
}
