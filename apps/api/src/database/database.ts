import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { PrismaPg } from '@prisma/adapter-pg';
import { Config } from '../config';
import { PrismaClient, type Prisma } from './generated/client';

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
  constructor(config: Config) {
    const pool = { connectionString: config.databaseUrl, max: 20, connectionTimeoutMillis: 10_000 };
    super({
      adapter: new PrismaPg(pool, { statementNameGenerator }),
      // An import of years of history is one transaction.
      transactionOptions: { maxWait: 30_000, timeout: 600_000 },
    });
  }

  async onApplicationShutdown(): Promise<void> {
    await this.$disconnect();
  }
}
