import { CSRF_HEADER, Problem, type ProblemDetails } from '@castbook/contracts';

export type Query = Record<string, string | number | boolean | undefined>;

export function apiUrl(path: string, query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== '');
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return `/api/v1${path}${given.length > 0 ? `?${search}` : ''}`;
}

function unreachable(): Problem {
  return new Problem('unavailable', 'The server cannot be reached. Check the Wi-Fi.');
}

async function problemIn(response: Response): Promise<Problem> {
  // A proxy that stands in for a server that is down answers with a page of its own.
  const body: { error?: ProblemDetails } = await response.json().catch(() => ({}));
  return body.error ? new Problem(body.error.code, body.error.message, body.error) : unreachable();
}

async function request<Reply>(url: string, init?: RequestInit): Promise<Reply> {
  const response = await fetch(url, init).catch(() => Promise.reject(unreachable()));
  if (!response.ok) throw await problemIn(response);
  const text = await response.text().catch(() => Promise.reject(unreachable()));
  return (text === '' ? undefined : JSON.parse(text)) as Reply;
}

export function get<Reply>(path: string, query?: Query): Promise<Reply> {
  return request(apiUrl(path, query));
}

/** A `Blob` or a form is sent as it is, and anything else as JSON. Throws a `Problem`. */
export function send<Reply>(
  method: 'POST' | 'PUT' | 'DELETE',
  path: string,
  body?: unknown,
  query?: Query,
): Promise<Reply> {
  // The browser writes a form's type itself, with the boundary between its parts.
  if (body instanceof FormData) {
    return request(apiUrl(path, query), { method, headers: { [CSRF_HEADER]: '1' }, body });
  }
  const isFile = body instanceof Blob;
  const type = isFile ? 'application/octet-stream' : 'application/json';
  return request(apiUrl(path, query), {
    method,
    headers: { [CSRF_HEADER]: '1', 'Content-Type': type },
    body: isFile ? body : JSON.stringify(body),
  });
}
