import { randomUUID } from 'node:crypto';
import { PrismaPg } from '@prisma/adapter-pg';

type Adapter = Awaited<ReturnType<PrismaPg['connect']>>;
type Connection = Pick<Adapter, 'executeRaw'>;

const texts = new Map<unknown, string>();

/**
 * Prisma writes a raw statement's values as JSON and reads them back, which for megabytes of text
 * costs more than storing them. So `execute` gets a ticket, which the adapter changes for the text.
 */
export async function withLongText<Result>(
  text: string,
  execute: (ticket: string) => Promise<Result>,
): Promise<Result> {
  const ticket = randomUUID();
  texts.set(ticket, text);
  try {
    return await execute(ticket);
  } finally {
    texts.delete(ticket);
  }
}

function redeemingTickets<Each extends Connection>(connection: Each): Each {
  const execute = connection.executeRaw.bind(connection);
  connection.executeRaw = (query) =>
    execute({ ...query, args: query.args.map((value) => texts.get(value) ?? value) });
  return connection;
}

export class LongTextAdapter extends PrismaPg {
  override async connect(): Promise<Adapter> {
    const adapter = await super.connect();
    const start = adapter.startTransaction.bind(adapter);
    adapter.startTransaction = async (level) => redeemingTickets(await start(level));
    return redeemingTickets(adapter);
  }
}
