import type { TicketOutcome } from '@castbook/contracts';
import {
  type PourFile,
  poursInDoubt,
  type ReadTicket,
  ticketNoticeAnswerKind,
  ticketNoticeKind,
  ticketNoticesOn,
} from '@castbook/records';
import { randomUUID } from 'node:crypto';
import { CASTBOOK_DEVICE } from '../../ledger/castbook-device';
import type { LedgerTransaction } from '../../ledger/ledger-transaction';

/** Keeps the pours that a failing ticket may be for from shipping while it waits. */
export class TicketNotices {
  constructor(
    private readonly ledger: LedgerTransaction,
    private readonly plantId: string,
  ) {}

  async give(keptId: string, ticket: ReadTicket, files: PourFile[]): Promise<void> {
    const data = { keptId, ticket: ticket.sent.ticket, batchedAt: ticket.sent.batchedAt };
    for (const file of poursInDoubt(ticket, files)) {
      if (ticketNoticesOn(file).some((notice) => notice.keptId === keptId)) continue;
      await this.write(ticketNoticeKind, file.id, data);
    }
  }

  async answer(keptId: string, outcome: TicketOutcome): Promise<void> {
    const told = await this.ledger.db.$queryRaw<{ pourId: string }[]>`
      SELECT "pourId" FROM "LedgerEntry"
      WHERE "plantId" = ${this.plantId}::uuid AND kind = ${ticketNoticeKind.name}
        AND body -> 'data' ->> 'keptId' = ${keptId}`;
    const pourIds = told.map(({ pourId }) => pourId);
    await this.ledger.lock(pourIds);
    for (const id of pourIds) await this.write(ticketNoticeAnswerKind, id, { keptId, outcome });
  }

  private write(
    kind: { name: string },
    pourId: string,
    data: Record<string, string>,
  ): Promise<unknown> {
    const id = randomUUID();
    return this.ledger.add({ id, kind: kind.name, pourId, data, device: CASTBOOK_DEVICE });
  }
}
