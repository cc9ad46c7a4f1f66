import {
  type Checkpoint,
  fingerprintOf,
  publicKeyOf,
  signCheckpoint,
  type Statement,
} from '@castbook/ledger';
import { Injectable } from '@nestjs/common';
import { Config } from '../../platform/config';
import { readPlantKey } from '../../platform/plant-key';

/** Kept outside the database, so that whoever can change records there cannot sign for them. */
@Injectable()
export class SigningKey {
  readonly fingerprint: string;
  private readonly secret: Uint8Array;

  constructor({ keysDir }: Config) {
    this.secret = readPlantKey(keysDir);
    this.fingerprint = fingerprintOf(publicKeyOf(this.secret));
  }

  sign(statement: Statement): Checkpoint {
    return signCheckpoint(statement, this.secret);
  }
}
