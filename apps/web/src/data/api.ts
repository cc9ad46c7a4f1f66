import { finishSwitch } from '@/offline/who';
import { request, type Method } from './request';

export type Query = Record<string, string | number | boolean | undefined>;

/** What a picker asks for. A tablet keeps this same list for work offline. */
export const PICKER_QUERY = { size: 200 };

export function apiUrl(path: string, query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== '');
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return `/api/v1${path}${given.length > 0 ? `?${search}` : ''}`;
}

/** At the edge of the Wi-Fi a request hangs rather than fails, so this one gives up in time. */
export async function within<Reply>(
  patienceMs: number | undefined,
  method: Method,
  url: string,
  body?: unknown,
): Promise<Reply> {
  await finishSwitch();
  return request(method, url, body, patienceMs);
}

export function get<Reply>(path: string, query?: Query): Promise<Reply> {
  return within(undefined, 'GET', apiUrl(path, query));
}

/** A `Blob` is sent as it is, and anything else as JSON. Throws a `Problem`. */
export function send<Reply>(
  method: Exclude<Method, 'GET'>,
  path: string,
  body?: unknown,
  query?: Query,
): Promise<Reply> {
  return within(undefined, method, apiUrl(path, query), body);
}
