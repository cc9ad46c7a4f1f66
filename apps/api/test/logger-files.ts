import type { Client } from './client';

/** Sends a logger file for a `preview` or an `import`. */
export async function sendLoggerFile(
  client: Client,
  action: string,
  file: string | Buffer,
  request = {},
) {
  const form = new FormData();
  form.set('request', JSON.stringify(request));
  form.set(
    'file',
    new Blob([typeof file === 'string' ? file : new Uint8Array(file)]),
    'logger.csv',
  );
  const encoded = new Response(form);
  const headers = { 'content-type': encoded.headers.get('content-type') };
  return client.send(
    'POST',
    `/logger-files/${action}`,
    new Uint8Array(await encoded.arrayBuffer()),
    headers,
  );
}
