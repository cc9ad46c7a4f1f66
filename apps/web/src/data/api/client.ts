import type { ReplyTo } from '@castbook/replies';
import { type Method, request, requestFile } from './request';
import { finishSwitch } from './who';

export type Query = Record<string, string | number | boolean | undefined>;

interface CallOptions {
  query?: Query;
  body?: unknown;
  /** At the edge of the Wi-Fi a request hangs rather than fails, and must give up in time. */
  timeoutMs?: number;
}

/** What a picker asks for. A tablet keeps this same list for work offline. */
export const PICKER_QUERY = { size: 200 };

export function apiUrl(path: string, query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== '');
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return `/api/v1${path}${given.length > 0 ? `?${search}` : ''}`;
}

async function call(
  method: Method,
  path: string,
  { query, body, timeoutMs }: CallOptions = {},
): Promise<unknown> {
  await finishSwitch();
  return request(method, apiUrl(path, query), body, timeoutMs);
}

export function get<Path extends string>(
  path: Path,
  query?: Query,
  timeoutMs?: number,
): Promise<ReplyTo<`GET ${Path}`>> {
  return call('GET', path, { query, timeoutMs }) as Promise<ReplyTo<`GET ${Path}`>>;
}

/** Takes an address from `apiUrl`. Throws a `Problem`. */
export async function getFile(url: string): Promise<File> {
  await finishSwitch();
  return requestFile(url);
}

/** A `Blob` is sent as it is, and anything else as JSON. Throws a `Problem`. */
export function send<Verb extends Exclude<Method, 'GET'>, Path extends string>(
  method: Verb,
  path: Path,
  body?: unknown,
  timeoutMs?: number,
): Promise<ReplyTo<`${Verb} ${Path}`>> {
  return call(method, path, { body, timeoutMs }) as Promise<ReplyTo<`${Verb} ${Path}`>>;
}
