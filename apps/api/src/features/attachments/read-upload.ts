import { Problem } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { applyDecorators } from '@nestjs/common';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { Request } from 'express';

const MEGABYTE = 1024 * 1024;

/** Documents a route whose whole body is one file. */
export function FileBody(): MethodDecorator {
  return applyDecorators(
    ApiConsumes('application/octet-stream'),
    ApiBody({ schema: { type: 'string', format: 'binary' } }),
  );
}

/** Reads a request's body, after its sender has been let in. */
export async function readUpload(request: Request, maxBytes: number): Promise<Buffer> {
  const limit = `The most is ${Math.round(maxBytes / MEGABYTE)} MB.`;
  const tooLarge = new Problem('too-large', `This file is too large. ${limit}`, { field: 'file' });
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge;

  const chunks: Buffer[] = [];
  let size = 0;
  // The connection must outlive a refusal, so that the sender can be told.
  const body: AsyncIterable<Buffer> = request.iterator({ destroyOnReturn: false });
  for await (const chunk of body) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge;
    chunks.push(chunk);
  }
  if (size === 0) throw new Refusal('file', 'This file is empty.');
  return Buffer.concat(chunks);
}
