import { Readable } from 'node:stream';
import { StreamableFile } from '@nestjs/common';

interface DownloadOptions {
  type: string;
  /** May hold anything that a user typed. */
  name: string;
  /** Shows it in the browser. Only for types that cannot run a script. */
  inline?: boolean;
}

export function download(
  content: Uint8Array | AsyncIterable<Uint8Array | string>,
  { type, name, inline }: DownloadOptions,
): StreamableFile {
  const plainName = name.replace(/[^\w. -]/g, '_');
  const fullName = encodeURIComponent(name.replace(/[\\/'()*]/g, '_'));
  const place = inline ? 'inline' : 'attachment';
  const disposition = `${place}; filename="${plainName}"; filename*=UTF-8''${fullName}`;
  const stream = Readable.from(content instanceof Uint8Array ? [content] : content, {
    objectMode: false,
  });
  // Cut off, so that a download that failed half way is not taken for whole.
  return new StreamableFile(stream, { type, disposition }).setErrorHandler((_error, response) =>
    (response as unknown as { destroy(): void }).destroy(),
  );
}
