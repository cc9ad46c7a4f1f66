import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { PrismaPg } from '@prisma/adapter-pg';
import { Config } from '../config';
import { PrismaClient, type Prisma } from './generated/client';

export { Prisma } from './generated/client';

/** The database, or one transaction on it. */
export type Queries = Prisma.TransactionClient;

@Injectable()
export class Database extends PrismaClient implements OnApplicationShutdown {
  constructor(config: Config) {
    const pool = { connectionString: config.databaseUrl, max: 20, connectionTimeoutMillis: 10_000 };
    super({
      adapter: new PrismaPg(pool),
      // An import of years of history is one transaction.
      transactionOptions: { maxWait: 30_000, timeout: 600_000 },
    });
  }

  async onApplicationShutdown(): Promise<void> {
    await this.$disconnect();
  }
}
