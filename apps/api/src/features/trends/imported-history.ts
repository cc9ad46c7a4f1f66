import type { ImportedTest } from '@castbook/contracts';
import { breakHistoryKind, latestImports } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Attachments } from '../../ledger/attachments';
import { Database } from '../../platform/database/database';
import { importedTests } from '../spreadsheets/imported-tests';

type TestsByMix = Map<string, ImportedTest[]>;

/** An import may hold decades, so its latest tests are kept until the plant's imports change. */
@Injectable()
export class ImportedHistory {
  private readonly kept = new Map<string, { stamp: string; tests: TestsByMix }>();

  constructor(
    private readonly database: Database,
    private readonly attachments: Attachments,
  ) {}

  async byMix(plantId: string): Promise<TestsByMix> {
    const revisions = await this.database.definition.findMany({
      where: { plantId, kind: breakHistoryKind.name },
      select: { recordId: true },
      orderBy: { id: 'asc' },
    });
    const stamp = revisions.map(({ recordId }) => recordId).join();
    const kept = this.kept.get(plantId);
    if (kept?.stamp === stamp) return kept.tests;

    const whole = await importedTests(this.database, this.attachments, plantId);
    const tests = new Map([...whole].map(([mixId, all]) => [mixId, latestImports(all)]));
    this.kept.set(plantId, { stamp, tests });
    return tests;
  }
}
