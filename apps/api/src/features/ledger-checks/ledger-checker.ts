import { checkPour, describeFinding } from '@castbook/audit';
import type { PlantSettings } from '@castbook/contracts';
import { planOf } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { PourFiles } from '../../ledger/pour-files';
import { Database, type Queries } from '../../platform/database/database';
import { isDatabaseAway } from '../../platform/database/errors';
import { checkAttachments } from './check-attachments';
import { checkChains } from './check-chains';
import { checkDefinitions } from './check-definitions';
import { listsAtOdds } from './check-pour-rows';
import { Findings } from './findings';

export const MAX_CHECK_MS = 4 * 60 * 60 * 1000;

/** Reads a plant's whole database afresh, in one snapshot, and holds it against its own ledger. */
@Injectable()
export class LedgerChecker {
  constructor(
    private readonly database: Database,
    private readonly files: PourFiles,
  ) {}

  check(plant: PlantSettings): Promise<Findings> {
    const snapshot = { isolationLevel: 'RepeatableRead', timeout: MAX_CHECK_MS } as const;
    return this.database.$transaction(async (db) => {
      const found = new Findings();
      const expected = await checkChains(db, plant.id, found);
      await checkDefinitions(db, plant.id, expected.definitions, found);
      const bound = new Set([...expected.attachments, ...expected.originals.values()]);
      await checkAttachments(db, plant.id, bound, found);

      const listed = await db.pour.findMany({ where: { plantId: plant.id }, select: { id: true } });
      for (const pourId of new Set([...expected.pourIds, ...listed.map(({ id }) => id)])) {
        await this.checkPour(db, plant, pourId, found).catch((error: Error) => {
          if (isDatabaseAway(error)) throw error;
          found.fault(`The records of pour ${pourId} cannot be read: ${error.message}`);
        });
      }
      return found;
    }, snapshot);
  }

  private async checkPour(
    db: Queries,
    plant: PlantSettings,
    pourId: string,
    found: Findings,
  ): Promise<void> {
    const { file } = await this.files.load(db, plant, pourId, { afresh: true });
    const { verdicts, faults } = checkPour(file, new Set(file.records.map(({ id }) => id)));
    found.verdicts += verdicts;
    faults.forEach((fault) => found.fault(describeFinding(fault)));
    for (const list of await listsAtOdds(db, file)) {
      found.fault(
        `The list of ${list} shows pour ${planOf(file).name} otherwise than the ledger has it.`,
      );
    }
  }
}
