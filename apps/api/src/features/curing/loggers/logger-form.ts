import { parse, Problem } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { FILE_LIMITS } from '@castbook/readers';
import { applyDecorators, type NestInterceptor, UseInterceptors } from '@nestjs/common';
import { FileInterceptor } from '@nestjs/platform-express';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { Request } from 'express';
import * as z from 'zod/mini';

const MEGABYTE = 1024 * 1024;
const PARTS = { fileSize: FILE_LIMITS.bytes, fieldSize: MEGABYTE, files: 1, fields: 1 };

/** Turns a file away by its stated length, before any of it is taken in. */
const refuseTooLarge: NestInterceptor = {
  intercept(context, next) {
    const length = Number(context.switchToHttp().getRequest<Request>().headers['content-length']);
    if (!(length > PARTS.fileSize + PARTS.fieldSize)) return next.handle();
    const max = `The most is ${FILE_LIMITS.bytes / MEGABYTE} MB.`;
    throw new Problem('too-large', `This file is too large. ${max} Export a shorter period.`, {
      field: 'file',
    });
  },
};

/** A route whose body is a form of two parts: the `file`, and the `request` as JSON. */
export function LoggerForm(schema: z.ZodMiniType): MethodDecorator {
  const request = z.toJSONSchema(schema, { target: 'openapi-3.0', io: 'input' }) as object;
  const properties = { file: { type: 'string', format: 'binary' }, request };
  return applyDecorators(
    UseInterceptors(refuseTooLarge, FileInterceptor('file', { limits: PARTS })),
    ApiConsumes('multipart/form-data'),
    ApiBody({ schema: { type: 'object', required: ['file'], properties } }),
  );
}

function jsonIn(text: unknown): unknown {
  try {
    return text === undefined ? {} : JSON.parse(String(text));
  } catch {
    throw new Refusal('request', 'This part of the form must be JSON.');
  }
}

export function partsOf<Schema extends z.ZodMiniType>(
  { file, body }: Request & { file?: { buffer: Buffer } },
  schema: Schema,
): [bytes: Uint8Array, request: z.output<Schema>] {
  if (!file) throw new Refusal('file', 'Send a multipart form with the file as its part "file".');
  if (file.buffer.length === 0) throw new Refusal('file', 'This file is empty.');
  return [file.buffer, parse(schema, jsonIn(body?.request))];
}
