import { randomUUID } from 'node:crypto';
import { CSRF_HEADER } from '@castbook/contracts';
import { kindNamed, PourFile } from '@castbook/records';

export interface Reply {
  status: number;
  headers: Headers;
  bytes: Buffer;
  body: any;
}

/** One person at the API, over real HTTP, with their own cookie. */
export class Client {
  cookie = '';

  constructor(public url: string) {}

  async send(method: string, path: string, body?: unknown, headers = {}): Promise<Reply> {
    const isFile = body instanceof Uint8Array;
    const response = await fetch(`${this.url}${path.startsWith('/api') ? '' : '/api/v1'}${path}`, {
      method,
      body: isFile ? (body as BodyInit) : JSON.stringify(body),
      redirect: 'manual',
      headers: {
        cookie: this.cookie,
        [CSRF_HEADER]: '1',
        'content-type': isFile ? 'application/octet-stream' : 'application/json',
        ...headers,
      },
    });
    this.cookie = response.headers.get('set-cookie')?.split(';')[0] ?? this.cookie;
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get('content-type')?.includes('json');
    const parsed = isJson ? JSON.parse(bytes.toString()) : undefined;
    return { status: response.status, headers: response.headers, bytes, body: parsed };
  }

  /** The body of a request that must succeed. */
  async ok(method: string, path: string, body?: unknown): Promise<any> {
    return succeeded(await this.send(method, path, body), `${method} ${path}`);
  }

  get(path: string): Promise<any> {
    return this.ok('GET', path);
  }

  /** Sends an entry to its kind's route. `envelope` may hold pourId, measuredAt, corrects and so on. */
  attempt(kindName: string, data: object, { pourId, ...envelope }: any = {}): Promise<Reply> {
    const kind = kindNamed(kindName);
    const outsidePours = kind.scope === 'definition' ? `/${kind.route}` : '/pours';
    const path = pourId ? `/pours/${pourId}/${kind.route}` : outsidePours;
    return this.send('POST', path, { id: randomUUID(), ...envelope, data });
  }

  /** Gives the receipt: `{ record, consequences }`. */
  async record(kindName: string, data: object, envelope?: object): Promise<any> {
    return succeeded(await this.attempt(kindName, data, envelope), kindName);
  }

  /** Gives the new record's id. */
  async add(kindName: string, data: object, envelope?: object): Promise<string> {
    return (await this.record(kindName, data, envelope)).record.id;
  }

  async file(pourId: string): Promise<PourFile> {
    return PourFile.from(await this.get(`/pours/${pourId}`));
  }
}

function succeeded(reply: Reply, what: string) {
  if (reply.status < 300) return reply.body;
  throw new Error(`${what}: ${reply.status} ${JSON.stringify(reply.body)}`);
}
