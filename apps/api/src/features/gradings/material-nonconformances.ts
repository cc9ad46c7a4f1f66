import {
  type Actor,
  type MaterialNonconformanceListing,
  type MaterialNonconformanceQuery,
  notFound,
  type Page,
} from '@castbook/contracts';
import { say } from '@castbook/engine';
import {
  GRADING_OUT,
  type GradingHistory,
  isOf,
  type MaterialNonconformanceDetail,
  materialNonconformanceKind,
  nonconformanceName,
  timeInDoubt,
} from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { gradingHistoryOf, materialNonconformancesOf } from '../../ledger/grading-history';
import type { Written } from '../../ledger/ledger-transaction';
import { Recorder } from '../../ledger/recorder';
import { recordFrom } from '../../ledger/rows';
import { Database, type Queries } from '../../platform/database/database';
import { pageOf, rowsOfPage } from '../../platform/database/paging';
import { Alerts } from '../alerts/alerts';

type Case = GradingHistory['nonconformances'][number];

/** The nonconformances that failing gradings have opened. They name pours of every project, so only staff see them. */
@Injectable()
export class MaterialNonconformances {
  constructor(
    private readonly database: Database,
    private readonly alerts: Alerts,
    recorder: Recorder,
  ) {
    recorder.onWrite((written, db) => this.tellEngineers(written, db));
  }

  async page(
    { plant }: Actor,
    query: MaterialNonconformanceQuery,
  ): Promise<Page<MaterialNonconformanceListing>> {
    const all = await materialNonconformancesOf(this.database, plant.id, query.stockpileId);
    const wanted = all.filter(
      ({ decision }) => !query.status || query.status === (decision ? 'closed' : 'open'),
    );
    const { skip, take } = rowsOfPage(query);
    const listings = await Promise.all(
      wanted.slice(skip, skip + take).map((each) => this.listingOf(each)),
    );
    return pageOf(listings, query);
  }

  async one({ plant }: Actor, id: string): Promise<MaterialNonconformanceDetail> {
    const all = await materialNonconformancesOf(this.database, plant.id);
    const found = all.find(({ nonconformance }) => nonconformance.id === id);
    if (!found) throw notFound('nonconformance');
    const { stockpileId, failures } = found.nonconformance.data;
    const { analyses } = await gradingHistoryOf(this.database, plant.id, stockpileId);
    const failed = await this.database.ledgerEntry.findMany({
      where: { id: { in: failures.map(({ recordId }) => recordId) } },
      orderBy: { position: 'asc' },
    });
    return {
      ...(await this.listingOf(found)),
      ...timeInDoubt(failures, analyses),
      failures: failed.map(recordFrom),
    };
  }

  private async listingOf({
    nonconformance,
    decision,
  }: Case): Promise<MaterialNonconformanceListing> {
    const { id, name, data } = nonconformance;
    const definitionOf = (of: string) =>
      this.database.definition.findUniqueOrThrow({
        where: { id: of },
        select: { name: true, createdAt: true },
      });
    const pours = await this.database.pour.findMany({
      where: { uses: { some: { definitionId: id } } },
      select: { id: true, name: true, plannedFor: true },
      orderBy: [{ plannedFor: 'asc' }, { name: 'asc' }],
    });
    return {
      id,
      name,
      stockpileId: data.stockpileId,
      stockpile: (await definitionOf(data.stockpileId)).name,
      openedAt: (await definitionOf(id)).createdAt.toISOString(),
      pours,
      decision: decision && {
        decision: decision.body.data.decision,
        reason: decision.body.data.reason,
        correctiveAction: decision.body.data.correctiveAction,
        by: decision.author.name,
        at: decision.receivedAt,
      },
    };
  }

  private async tellEngineers({ plantId, records }: Written, db: Queries): Promise<void> {
    for (const record of records) {
      if (!isOf(materialNonconformanceKind, record) || record.body.corrects) continue;
      const alert = {
        plantId,
        key: `grading:${record.id}`,
        title: `${nonconformanceName(record.body.data.number)} needs a decision`,
        detail: say`${GRADING_OUT}`,
        href: `/nonconformance/material/?id=${record.id}`,
        roles: ['engineer' as const],
      };
      await this.alerts.raise(alert, db);
    }
  }
}
