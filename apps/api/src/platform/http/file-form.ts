import { parse, Problem } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { FILE_LIMITS } from '@castbook/readers';
import { applyDecorators, type NestInterceptor, UseInterceptors } from '@nestjs/common';
import { FileInterceptor } from '@nestjs/platform-express';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { Request } from 'express';
import * as z from 'zod/mini';

const MEGABYTE = 1024 * 1024;

interface FileLimit {
  bytes: number;
  advice: string;
}

const TABLE_LIMIT: FileLimit = { bytes: FILE_LIMITS.bytes, advice: 'Export a shorter period.' };

/** Turns a file away by its stated length, before any of it is taken in. */
function refuseTooLarge({ bytes, advice }: FileLimit): NestInterceptor {
  return {
    intercept(context, next) {
      const length = Number(context.switchToHttp().getRequest<Request>().headers['content-length']);
      if (!(length > bytes + MEGABYTE)) return next.handle();
      const message = `This file is too large. The most is ${bytes / MEGABYTE} MB. ${advice}`;
      throw new Problem('too-large', message, { field: 'file' });
    },
  };
}

/** A route whose body is a form of two parts: the `file`, and the `request` as JSON. */
export function FileForm(schema: z.ZodMiniType, limit = TABLE_LIMIT): MethodDecorator {
  const request = z.toJSONSchema(schema, { target: 'openapi-3.0', io: 'input' }) as object;
  const properties = { file: { type: 'string', format: 'binary' }, request };
  const limits = { fileSize: limit.bytes, fieldSize: MEGABYTE, files: 1, fields: 1 };
  return applyDecorators(
    UseInterceptors(refuseTooLarge(limit), FileInterceptor('file', { limits })),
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
