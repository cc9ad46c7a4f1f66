import { Problem } from '@castbook/contracts';
import {
  batchKind,
  type DecisionRecord,
  entriesForPour,
  failureOf,
  type GradingHistory,
  isOf,
  materialDecisionKind,
  materialNonconformanceKind,
  nonconformanceJoinedBy,
  placingKind,
  type PlantRecord,
  pourPlanKind,
  showsBadGrading,
  sieveAnalysisKind,
  stockpileIdsOf,
  timeInDoubt,
} from '@castbook/records';
import { randomUUID } from 'node:crypto';
import type { Prisma } from '../platform/database/database';
import { CASTBOOK_DEVICE } from './castbook-device';
import { gradingHistoryOf, materialNonconformancesOf } from './grading-history';
import type { LedgerTransaction } from './ledger-transaction';
import { takeNumbers } from './nonconformance-numbers';
import { recordWithId } from './rows';

/** These decide which stockpiles went into a pour, and when. */
const NAMING_STOCKPILES = [placingKind.name, pourPlanKind.name, batchKind.name];

/** Keeps a stockpile's nonconformances, and the pours that used it, in step with its sieve analyses. */
class Gradings {
  constructor(
    private readonly ledger: LedgerTransaction,
    private readonly plantId: string,
  ) {}

  async afterAnalysis(
    analysis: PlantRecord<{ stockpileId: string; retired?: boolean }>,
  ): Promise<void> {
    const { data, corrects } = analysis.body;
    await this.lock('alone');
    if (showsBadGrading(analysis) && !data.retired) await this.open(analysis, data.stockpileId);
    // A good test that is moved to another stockpile no longer vouches for the first.
    const before = corrects && (await recordWithId(this.ledger.db, corrects.recordId));
    const former = before?.body.data as typeof data | undefined;
    for (const id of new Set([data.stockpileId, former?.stockpileId ?? data.stockpileId])) {
      await this.tellPoursOf(id);
    }
  }

  async afterDecision({ author, body }: DecisionRecord): Promise<void> {
    await this.lock('alone');
    const all = await materialNonconformancesOf(this.ledger.db, this.plantId);
    const decided = all.find(
      ({ nonconformance }) => nonconformance.id === body.data.nonconformanceId,
    );
    if (!decided) return;
    const { failures, stockpileId } = decided.nonconformance.data;
    if (
      body.data.decision === 'accept' &&
      failures.some(({ authorId }) => authorId === author.id)
    ) {
      const message =
        'You ran this test, so another engineer must accept the concrete. You can refer it to each pour.';
      throw new Problem('forbidden', message, { field: 'decision' });
    }
    await this.tellPoursOf(stockpileId);
  }

  async afterWorkOn(pourId: string): Promise<void> {
    const stockpileIds = stockpileIdsOf(await this.ledger.file(pourId));
    if (stockpileIds.length > 0) await this.lock('shared');
    for (const id of stockpileIds) await this.tell(pourId, await this.historyOf(id));
  }

  /** So that of a placing and a failing test that are saved together, one sees the other. */
  private async lock(mode: 'alone' | 'shared'): Promise<void> {
    const key = `gradings ${this.plantId}`;
    const { db } = this.ledger;
    await (mode === 'alone'
      ? db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${key}, 0))`
      : db.$executeRaw`SELECT pg_advisory_xact_lock_shared(hashtextextended(${key}, 0))`);
  }

  private historyOf(stockpileId: string): Promise<GradingHistory> {
    return gradingHistoryOf(this.ledger.db, this.plantId, stockpileId);
  }

  private async open(analysis: PlantRecord, stockpileId: string): Promise<void> {
    const { analyses, nonconformances } = await this.historyOf(stockpileId);
    const undecided = nonconformances.flatMap((each) => (each.decision ? [] : each.nonconformance));
    const joined = nonconformanceJoinedBy(analysis, undecided, analyses);
    const number = joined?.data.number ?? (await takeNumbers(this.ledger.db, this.plantId, 1));
    const failures = [...(joined?.data.failures ?? []), failureOf(analysis)];
    await this.ledger.add({
      id: randomUUID(),
      kind: materialNonconformanceKind.name,
      device: CASTBOOK_DEVICE,
      data: { number, stockpileId, failures },
      corrects: joined && {
        recordId: joined.recordId,
        reason: 'Castbook added another failed test.',
      },
    });
  }

  /** Opens only the pours that have something to learn. */
  private async tellPoursOf(stockpileId: string): Promise<void> {
    const history = await this.historyOf(stockpileId);
    const isNew = (record?: PlantRecord): boolean => record?.receivedAt === this.ledger.receivedAt;
    const reaches = history.nonconformances.flatMap(({ nonconformance, decision }) => {
      const { lastGood, nextGood } = timeInDoubt(nonconformance.data.failures, history.analyses);
      const notice = { definitionId: nonconformance.id };
      const unnamed = {
        placedAt: { not: null, gt: lastGood, lt: nextGood },
        uses: { none: notice },
      };
      return (
        isNew(decision) ? [unnamed, { uses: { some: notice } }] : [unnamed]
      ) satisfies Prisma.PourWhereInput[];
    });
    const pours = await this.ledger.db.pour.findMany({
      where: { plantId: this.plantId, uses: { some: { definitionId: stockpileId } }, OR: reaches },
      select: { id: true },
    });
    await this.ledger.lock(pours.map(({ id }) => id));
    for (const { id } of pours) await this.tell(id, history);
  }

  private async tell(pourId: string, history: GradingHistory): Promise<void> {
    for (const entry of entriesForPour(await this.ledger.file(pourId), history)) {
      await this.ledger.add({ ...entry, id: randomUUID(), pourId, device: CASTBOOK_DEVICE });
    }
  }
}

/** Runs on what a transaction has added, before its commit. */
export async function followGradings(
  ledger: LedgerTransaction,
  plantId: string,
  added: PlantRecord[],
): Promise<void> {
  const gradings = new Gradings(ledger, plantId);
  for (const record of added) {
    if (isOf(sieveAnalysisKind, record)) await gradings.afterAnalysis(record);
    else if (isOf(materialDecisionKind, record)) await gradings.afterDecision(record);
  }
  const naming = added.filter(({ kind }) => NAMING_STOCKPILES.includes(kind));
  for (const pourId of new Set(naming.flatMap(({ body }) => body.pourId ?? []))) {
    await gradings.afterWorkOn(pourId);
  }
}
