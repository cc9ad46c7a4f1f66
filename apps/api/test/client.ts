import { CSRF_HEADER } from '@castbook/contracts';
import { kindNamed, PourFile } from '@castbook/records';
import { Author, succeeded } from '@castbook/records/test/staff';
import { randomUUID } from 'node:crypto';

export interface Reply {
  status: number;
  headers: Headers;
  bytes: Buffer;
  body: any;
}

/** One person at the API, over real HTTP, with their own cookie. */
export class Client extends Author {
  /** Jest's servers set this, to hold every reply against OpenAPI. */
  static checkReply?: (method: string, url: string, reply: Reply) => void;

  cookie = '';

  constructor(public url: string) {
    super();
  }

  async send(method: string, path: string, body?: unknown, headers = {}): Promise<Reply> {
    const isFile = body instanceof Uint8Array;
    const isForm = body instanceof FormData;
    const response = await fetch(`${this.url}${path.startsWith('/api') ? '' : '/api/v1'}${path}`, {
      method,
      body: isFile || isForm ? (body as BodyInit) : JSON.stringify(body),
      redirect: 'manual',
      headers: {
        cookie: this.cookie,
        [CSRF_HEADER]: '1',
        ...(!isForm && {
          'content-type': isFile ? 'application/octet-stream' : 'application/json',
        }),
        ...headers,
      },
    });
    this.cookie = response.headers.get('set-cookie')?.split(';')[0] ?? this.cookie;
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get('content-type')?.includes('json');
    const parsed = isJson ? JSON.parse(bytes.toString()) : undefined;
    const reply = { status: response.status, headers: response.headers, bytes, body: parsed };
    Client.checkReply?.(method, response.url, reply);
    return reply;
  }

  /** The body of a request that must succeed. */
  async ok(method: string, path: string, body?: unknown): Promise<any> {
    return succeeded(await this.send(method, path, body), `${method} ${path}`);
  }

  get(path: string): Promise<any> {
    return this.ok('GET', path);
  }

  /** Sends an entry to its kind's route. */
  attempt(kindName: string, data: object, { pourId, ...envelope }: any = {}): Promise<Reply> {
    const kind = kindNamed(kindName);
    const outsidePours = kind.scope === 'definition' ? `/${kind.route}` : '/pours';
    const path = pourId ? `/pours/${pourId}/${kind.route}` : outsidePours;
    return this.send('POST', path, { id: randomUUID(), ...envelope, data });
  }

  async attach(bytes: Buffer): Promise<string> {
    return (await this.ok('POST', '/attachments', bytes)).hash;
  }

  async file(pourId: string): Promise<PourFile> {
    return PourFile.from(await this.get(`/pours/${pourId}`));
  }
}
