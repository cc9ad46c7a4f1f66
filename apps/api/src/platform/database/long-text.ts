// Prisma writes a raw statement's values as JSON and reads them back, and offers no way around it.
// For a batch of records that takes a fifth of the server's time, or a tenth if they go as bytes.
// So the statement is given a short ticket, which the driver's adapter trades for the text.
import { PrismaPg } from '@prisma/adapter-pg';
import { randomUUID } from 'node:crypto';

type Adapter = Awaited<ReturnType<PrismaPg['connect']>>;
type Connection = Pick<Adapter, 'executeRaw'>;

/** Holds a text only while its statement runs. */
const textsByTicket = new Map<unknown, string>();

export async function withLongText<Result>(
  text: string,
  execute: (ticket: string) => Promise<Result>,
): Promise<Result> {
  const ticket = randomUUID();
  textsByTicket.set(ticket, text);
  try {
    return await execute(ticket);
  } finally {
    textsByTicket.delete(ticket);
  }
}

function tradingTickets<Each extends Connection>(connection: Each): Each {
  const execute = connection.executeRaw.bind(connection);
  connection.executeRaw = (query) =>
    execute({ ...query, args: query.args.map((value) => textsByTicket.get(value) ?? value) });
  return connection;
}

export class LongTextAdapter extends PrismaPg {
  override async connect(): Promise<Adapter> {
    const adapter = await super.connect();
    const start = adapter.startTransaction.bind(adapter);
    adapter.startTransaction = async (level) => tradingTickets(await start(level));
    return tradingTickets(adapter);
  }
}
