import type { KindReplies } from '@castbook/replies';
import { ApiBody, ApiOkResponse, ApiResponse } from '@nestjs/swagger';
import * as z from 'zod/mini';

export function jsonSchemaOf(schema: z.ZodMiniType): object {
  return z.toJSONSchema(schema, { target: 'openapi-3.0', io: 'input', unrepresentable: 'any' });
}

/** Documents a body that the handler parses by itself. */
export function DocumentedBody(schema: z.ZodMiniType): MethodDecorator {
  return ApiBody({ schema: jsonSchemaOf(schema) });
}

/** Documents the reply of a route that is made for each kind. Other routes are listed in `Replies`. */
export function AnswersWith(status: number, name: keyof KindReplies): MethodDecorator {
  const schema = { $ref: `#/components/schemas/${name}` };
  return ApiResponse({ status, description: 'Done', schema });
}

/** Documents a reply that is not JSON. */
export function Downloads(...mediaTypes: string[]): MethodDecorator {
  const file = { schema: { type: 'string', format: 'binary' } };
  const content = Object.fromEntries(mediaTypes.map((type) => [type.split(';')[0], file]));
  return ApiOkResponse({ description: 'The file', content });
}
