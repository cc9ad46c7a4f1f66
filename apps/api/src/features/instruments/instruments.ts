import type { Actor } from '@castbook/contracts';
import {
  Definitions,
  instrumentKind,
  type InstrumentStanding,
  presentStanding,
  routineFrequencyKind,
} from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { withChecks } from '../../ledger/instrument-checks';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';
import { historiesOf } from '../routine/routine-facts';

@Injectable()
export class Instruments {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  /** Each instrument in use, by name. */
  async standing({ plant }: Actor): Promise<InstrumentStanding[]> {
    const kinds = [instrumentKind, routineFrequencyKind];
    const found = await historiesOf(this.database, plant.id, kinds);
    const known = new Definitions(await withChecks(this.database, plant.id, found));
    const frequencies = known.inUse(routineFrequencyKind);
    const now = this.clock.now().toISOString();
    return known
      .inUse(instrumentKind)
      .map((instrument) => presentStanding(instrument, frequencies, plant.timeZone, now));
  }
}
