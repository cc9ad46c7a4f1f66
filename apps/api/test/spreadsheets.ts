import { CSRF_HEADER } from '@castbook/contracts';
import type { Client } from './client';

/** `action` is an import's name, or that with `/dry-run`. Lines are joined into a CSV file. */
export async function sendSheet(
  client: Client,
  action: string,
  file: string[] | Uint8Array,
  request = {},
) {
  const form = new FormData();
  form.set('request', JSON.stringify(request));
  form.set(
    'file',
    new Blob([Array.isArray(file) ? file.join('\r\n') : new Uint8Array(file)]),
    'sheet',
  );
  const response = await fetch(`${client.url}/api/v1/imports/${action}`, {
    method: 'POST',
    body: form,
    headers: { cookie: client.cookie, [CSRF_HEADER]: '1' },
  });
  return { status: response.status, body: (await response.json()) as any };
}

/** The report of an import that must succeed. */
export async function importSheet(...args: Parameters<typeof sendSheet>) {
  const { status, body } = await sendSheet(...args);
  if (status >= 300) throw new Error(`${args[1]}: ${status} ${JSON.stringify(body)}`);
  return body;
}
