import { Client } from 'pg';

/** The keys of Castbook's advisory locks, in the two-number key space that they have to themselves. */
export const LOCKS = {
  inUse: '72707369, 1',
  serving: '72707369, 2',
  migrating: '72707369, 3',
} as const;

export async function connect(url: string): Promise<Client> {
  const client = new Client({ connectionString: url, connectionTimeoutMillis: 30_000 });
  // A lost connection fails the query in hand. Unheard, this event would also end the process.
  client.on('error', () => undefined);
  await client.connect();
  return client;
}

export async function withClient<Result>(
  url: string,
  use: (client: Client) => Promise<Result>,
): Promise<Result> {
  const client = await connect(url);
  try {
    return await use(client);
  } finally {
    await client.end();
  }
}

export async function tryLock(client: Client, key: string): Promise<boolean> {
  const { rows } = await client.query<{ got: boolean }>(`SELECT pg_try_advisory_lock(${key}) got`);
  return rows[0]?.got === true;
}
