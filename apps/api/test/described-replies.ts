import type { INestApplication } from '@nestjs/common';
import Ajv from 'ajv';
import { ApiDescription } from '../src/features/openapi/api-description';
import type { Reply } from './client';

/** OpenAPI leaves room for fields that a later release adds. Today's replies must name them all. */
function closed(schema: any): any {
  if (Array.isArray(schema)) return schema.map(closed);
  if (typeof schema !== 'object' || schema === null) return schema;
  const copy = Object.fromEntries(Object.entries(schema).map(([key, part]) => [key, closed(part)]));
  return copy.type === 'object' && copy.properties
    ? { additionalProperties: false, ...copy }
    : copy;
}

/** Gives a check that throws if a successful reply is not what the server's OpenAPI says of it. */
export function replyChecker(app: INestApplication) {
  const { paths, components } = app.get(ApiDescription).document as any;
  const ajv = new Ajv({
    strict: false,
    inlineRefs: false,
    validateSchema: false,
    code: { optimize: false },
  });
  ajv.addSchema({ components: closed({ schemas: components.schemas }) }, 'api');
  // A route with a word in the place of a parameter comes first.
  const routes = Object.keys(paths)
    .sort((a, b) => a.split('{').length - b.split('{').length)
    .map((route) => ({ route, pattern: new RegExp(`^${route.replace(/{\w+}/g, '[^/]+')}$`) }));
  const validators = new Map();
  const validatorOf = (schema: object) => {
    const text = JSON.stringify(closed(schema)).replaceAll('"#/', '"api#/');
    if (!validators.has(text)) validators.set(text, ajv.compile(JSON.parse(text)));
    return validators.get(text);
  };

  return (method: string, url: string, { status, headers, bytes, body }: Reply) => {
    const verb = method.toLowerCase();
    const { pathname } = new URL(url);
    const found = routes.find(({ route, pattern }) => paths[route][verb] && pattern.test(pathname));
    if (!found || status >= 300 || bytes.length === 0) return;

    const { content = {} } = paths[found.route][verb].responses[status] ?? {};
    const type = headers.get('content-type')!.split(';')[0];
    if (content['*/*'] || (content[type] && body === undefined)) return;
    const name = `${method} ${found.route}`;
    if (!content[type]) throw new Error(`OpenAPI lacks the ${status} ${type} of ${name}.`);
    const validate = validatorOf(content[type].schema);
    if (!validate(body)) {
      throw new Error(
        `${name} is not as OpenAPI says: ${JSON.stringify(validate.errors.slice(-6))}`,
      );
    }
  };
}
