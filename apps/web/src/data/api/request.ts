import { CSRF_HEADER, Problem, type ProblemDetails } from '@castbook/contracts';
import { Watched } from '@/lib/watched';

export type Method = 'GET' | 'POST' | 'PUT' | 'DELETE';

/** Whether the last request got through. The browser's own word says nothing of the plant's server. */
export const isReachable = new Watched(true);

export function isUnreachable(error: unknown): boolean {
  return error instanceof Problem && error.code === 'unavailable';
}

async function jsonIn(response: Response): Promise<unknown> {
  const text = await response.text();
  return text === '' ? undefined : JSON.parse(text);
}

async function fileIn(response: Response): Promise<File> {
  const disposition = response.headers.get('content-disposition') ?? '';
  const name = /filename\*=UTF-8''([^;]+)/.exec(disposition)?.[1];
  if (!name) throw new Error('This is not one of the files that Castbook sends.');
  const blob = await response.blob();
  return new File([blob], decodeURIComponent(name), { type: blob.type });
}

function problemIn(body: unknown): Problem {
  const error = (body as { error?: ProblemDetails } | undefined)?.error;
  if (error?.code) return new Problem(error.code, error.message, error);
  return new Problem('unavailable', 'The server cannot be reached. Check the Wi-Fi.');
}

async function exchange<Body>(
  url: string,
  init: RequestInit,
  read: (response: Response) => Promise<Body>,
): Promise<Body> {
  const reply = await fetch(url, init)
    .then(async (response) => (response.ok ? read(response) : problemIn(await jsonIn(response))))
    // A proxy for a server that is down, or a guest network, answers with a page of its own.
    .catch(() => problemIn(undefined));
  isReachable.set(!isUnreachable(reply));
  if (reply instanceof Problem) throw reply;
  return reply;
}

function contentOf(body: unknown): Pick<RequestInit, 'headers' | 'body'> {
  const headers = { [CSRF_HEADER]: '1' };
  // The browser writes a form's type itself, with the boundary between its parts.
  if (body instanceof FormData) return { headers, body };
  const isFile = body instanceof Blob;
  const type = isFile ? 'application/octet-stream' : 'application/json';
  return {
    headers: { ...headers, 'Content-Type': type },
    body: isFile ? body : JSON.stringify(body),
  };
}

/** A `Blob` or a form is sent as it is, and anything else as JSON. Throws a `Problem`. */
export async function request(
  method: Method,
  url: string,
  body?: unknown,
  timeoutMs?: number,
): Promise<unknown> {
  const init = {
    method,
    ...(method === 'GET' ? {} : contentOf(body)),
    signal: timeoutMs ? AbortSignal.timeout(timeoutMs) : undefined,
  };
  return exchange(url, init, jsonIn);
}

export function requestFile(url: string): Promise<File> {
  return exchange(url, {}, fileIn);
}
