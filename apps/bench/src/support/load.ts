import http from 'node:http';
import { CSRF_HEADER } from '@castbook/contracts';

export const CLIENTS = 16;

export interface Call {
  path: string;
  /** JSON to post. Without it, the call is a GET. */
  body?: string;
}

export interface Answer {
  status: number;
  text: string;
}

export interface Target {
  url: string;
  cookie?: string;
}

// An idle socket is dropped before a server would drop it.
const agent = new http.Agent({ keepAlive: true, timeout: 3000 });

/** Much lighter than `fetch`, which matters because the load shares its cores with the server. */
export function send({ url, cookie = '' }: Target, { path, body }: Call): Promise<Answer> {
  const method = body === undefined ? 'GET' : 'POST';
  const headers = { cookie, [CSRF_HEADER]: '1', 'content-type': 'application/json' };
  return new Promise((resolve, reject) => {
    const request = http.request(`${url}/api/v1${path}`, { method, headers, agent }, (response) => {
      let text = '';
      response.setEncoding('utf8').on('data', (part) => (text += part));
      response.on('error', reject);
      response.on('end', () => resolve({ status: response.statusCode ?? 0, text }));
    });
    request.on('error', reject).end(body);
  });
}

/** The text of an answer that must be a success. */
export async function sendOk(target: Target, call: Call): Promise<string> {
  const { status, text } = await send(target, call);
  if (status >= 300) throw new Error(`${call.path}: ${status} ${text}`);
  return text;
}

/** Works through `items` in order, with several clients at once. */
export async function inParallel<Item, Result>(
  items: Item[],
  work: (item: Item) => Promise<Result>,
  clients = CLIENTS,
): Promise<Result[]> {
  const results: Result[] = [];
  const waiting = items.entries();
  const client = async (): Promise<void> => {
    for (const [index, item] of waiting) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: clients }, client));
  return results;
}
