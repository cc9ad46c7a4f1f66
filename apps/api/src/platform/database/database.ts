import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Pool } from 'pg';
import { Config } from '../config';
import { type Prisma, PrismaClient } from './generated/client';
import { LongTextAdapter } from './long-text';

export { Prisma } from './generated/client';

/** The database, or one transaction on it. */
export type Queries = Prisma.TransactionClient;

/**
 * A raw statement that begins `-- prepared NAME` is planned once for each connection. That is for
 * the few that every write runs: the rest would pile up, and need plans that suit their values.
 */
function statementNameGenerator({ sql }: { sql: string }): string {
  return /^\s*-- prepared (\S+)/.exec(sql)?.[1] ?? '';
}

@Injectable()
export class Database extends PrismaClient implements OnApplicationShutdown {
  private readonly pool: Pool;

  constructor({ databaseUrl }: Config) {
    const pool = new Pool({
      connectionString: databaseUrl,
      max: 20,
      // A new connection must sign in, and plan each prepared statement again.
      idleTimeoutMillis: 300_000,
      connectionTimeoutMillis: 10_000,
      // Prisma's adapter sends times with no offset, and drops the offset of those that it reads.
      onConnect: (connection) => connection.query(`SET TIME ZONE 'UTC'; SET DateStyle = ISO`),
    });
    // A lost connection fails its query and is replaced. Unheard, these events would end the process,
    // and Prisma does not yet listen to a connection in the moment when it is handed over.
    pool.on('error', () => undefined);
    pool.on('connect', (connection) => connection.on('error', () => undefined));
    super({
      adapter: new LongTextAdapter(pool, { statementNameGenerator }),
      // An import of years of history is one transaction.
      transactionOptions: { maxWait: 30_000, timeout: 600_000 },
    });
    this.pool = pool;
  }

  /** For what every request runs, where Prisma's own work would cost more than the statement. */
  async queryDirectly<Row extends object>({ text, values }: Prisma.Sql): Promise<Row[]> {
    const name = statementNameGenerator({ sql: text });
    return (await this.pool.query<Row>({ name, text, values })).rows;
  }

  async onApplicationShutdown(): Promise<void> {
    await this.$disconnect();
    if (!this.pool.ending) await this.pool.end();
  }
}
