import { CSRF_HEADER, Problem, type ProblemDetails } from '@castbook/contracts';
import { Watched } from '@/lib/watched';

export type Method = 'GET' | 'POST' | 'PUT' | 'DELETE';

/** Whether the last request got through. The browser's own word says nothing of the plant's server. */
export const isReachable = new Watched(true);

export function isUnreachable(error: unknown): boolean {
  return error instanceof Problem && error.code === 'unavailable';
}

async function exchange(url: string, init: RequestInit): Promise<{ ok: boolean; body: unknown }> {
  try {
    const response = await fetch(url, init);
    const text = await response.text();
    // A proxy for a server that is down, or a guest network, answers with a page of its own.
    return { ok: response.ok, body: text === '' ? undefined : JSON.parse(text) };
  } catch {
    return { ok: false, body: undefined };
  }
}

function problemIn(body: unknown): Problem {
  const error = (body as { error?: ProblemDetails } | undefined)?.error;
  if (error?.code) return new Problem(error.code, error.message, error);
  return new Problem('unavailable', 'The server cannot be reached. Check the Wi-Fi.');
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
  const reply = await exchange(url, {
    method,
    ...(method === 'GET' ? {} : contentOf(body)),
    signal: timeoutMs ? AbortSignal.timeout(timeoutMs) : undefined,
  });
  const problem = reply.ok ? undefined : problemIn(reply.body);
  isReachable.set(!isUnreachable(problem));
  if (problem) throw problem;
  return reply.body;
}
