import {
  type Actor,
  notFound,
  type SignatureRequest,
  type SigningQuery,
  type StampData,
  type StampRequest,
} from '@castbook/contracts';
import { lineOf, type PourKind, type Receipt, type Signing, signingOf } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Passwords } from '../../access/passwords';
import { PourFiles } from '../../ledger/pour-files';
import { Recorder } from '../../ledger/recorder';

@Injectable()
export class Signatures {
  constructor(
    private readonly passwords: Passwords,
    private readonly files: PourFiles,
    private readonly recorder: Recorder,
  ) {}

  async describe(actor: Actor, pourId: string, query: SigningQuery): Promise<Signing> {
    const file = await this.files.read(actor, pourId);
    if (!lineOf(file).some(({ id }) => id === query.pieceId)) throw notFound('piece');
    return signingOf(file, query.pieceId, query.step);
  }

  /** The kind confirms, with the pour locked, that the hash is that of the record as it stands. */
  async sign(
    actor: Actor,
    pourId: string,
    kind: PourKind,
    { id, password, data }: SignatureRequest | StampRequest,
  ): Promise<Receipt> {
    await this.passwords.confirm(actor, password);
    await this.describe(actor, pourId, data);

    const committed = await this.recorder.transaction(actor, async (ledger) => {
      const file = await ledger.file(pourId);
      const first = file.record(id)?.body.data as Partial<StampData> | undefined;
      const step = 'step' in data ? data.step : undefined;
      const kinds = first?.kinds ?? signingOf(file, data.pieceId, step).kinds;
      await ledger.add({ id, pourId, kind: kind.name, data: { ...data, kinds } });
      return ledger;
    });
    return committed.receipt({ id, pourId });
  }
}
