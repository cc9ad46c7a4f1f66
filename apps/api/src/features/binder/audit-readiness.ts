import type { Actor, Readiness } from '@castbook/contracts';
import { dayOf, monthsAfter, startOfDay } from '@castbook/engine';
import {
  bondTestKind,
  calibrationFindings,
  certificationFindings,
  certificationKind,
  confirmationKind,
  Definitions,
  failedResultFindings,
  type GradedStockpile,
  gradingNonconformanceFinding,
  jackKind,
  lapsedPieceFinding,
  manualFindings,
  nonconformanceFinding,
  ownSpecificationKind,
  qcManualKind,
  readinessOf,
  routineFindings,
  sensorKind,
  sieveAnalysisKind,
  stockpileKind,
  supplierFindings,
  testingMachineKind,
  unconfirmedLimits,
  welderCertificationKind,
} from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { labRecordsOf } from '../../ledger/lab-records';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database/database';
import { Conclusions } from '../certificate/conclusions';
import { MaterialNonconformances } from '../gradings/material-nonconformances';
import { Instruments } from '../instruments/instruments';
import { NonconformanceQueue } from '../nonconformances/queue';
import { historiesOf } from '../routine/routine-facts';
import { Routines } from '../routine/routines';
import { everyPage } from './every-page';
import { limitsUsedSince } from './limits-used';
import { type Findings, missedBreaks, openActions, waitingTickets } from './undone-work';

/** An auditor comes twice a year. */
const MONTHS_LOOKED_BACK = 6;
/** A year of weekly tests, among which one is sure to have passed or failed. */
const LATEST_ANALYSES = 52;

export const KINDS_AUDITED = [
  bondTestKind,
  certificationKind,
  confirmationKind,
  jackKind,
  ownSpecificationKind,
  qcManualKind,
  sensorKind,
  stockpileKind,
  testingMachineKind,
  welderCertificationKind,
];

/** Gathers what each part of the plant knows of its own gaps. */
@Injectable()
export class AuditReadiness {
  constructor(
    private readonly database: Database,
    private readonly conclusions: Conclusions,
    private readonly queue: NonconformanceQueue,
    private readonly ofMaterials: MaterialNonconformances,
    private readonly instruments: Instruments,
    private readonly routines: Routines,
    private readonly clock: Clock,
  ) {}

  async today(actor: Actor): Promise<Readiness> {
    const { id: plantId, timeZone } = actor.plant;
    const now = this.clock.now().toISOString();
    const today = dayOf(now, timeZone);
    const since = monthsAfter(today, -MONTHS_LOOKED_BACK);
    const definitions = new Definitions(await historiesOf(this.database, plantId, KINDS_AUDITED));
    const instruments = await this.instruments.standing(actor);
    const stockpiles = await this.graded(plantId, definitions);
    const duties = (await this.routines.today(actor))?.duties ?? [];
    const missed = await this.routines.missed(actor, { from: since, to: today });
    const limits = await limitsUsedSince(this.database, plantId, startOfDay(since, timeZone));
    const findings = {
      shipped: await this.shipped(actor),
      nonconformances: await this.nonconformances(actor),
      actions: await openActions(this.database, actor.plant, today),
      results: failedResultFindings(stockpiles, instruments, timeZone),
      calibrations: calibrationFindings(definitions, instruments, today),
      certifications: certificationFindings(definitions, today),
      suppliers: supplierFindings(definitions, today),
      cylinders: await missedBreaks(this.database, actor.plant, now),
      routine: routineFindings(duties, missed, today),
      tickets: await waitingTickets(this.database, actor.plant),
      limits: limits && unconfirmedLimits(limits, definitions),
      manual: manualFindings(definitions, today),
    };
    return readinessOf(findings, now, since);
  }

  private async graded(plantId: string, definitions: Definitions): Promise<GradedStockpile[]> {
    const graded: GradedStockpile[] = [];
    for (const stockpile of definitions.inUse(stockpileKind)) {
      const latest = { subjectId: stockpile.id, take: LATEST_ANALYSES };
      const analyses = await labRecordsOf(this.database, plantId, sieveAnalysisKind, latest);
      graded.push({ stockpile, analyses });
    }
    return graded;
  }

  private async shipped(actor: Actor): Findings {
    const where = { plantId: actor.plant.id, status: 'shipped' };
    const lapsed = await everyPage((query) => this.conclusions.lapsed(actor, query));
    const isUsed = lapsed.length > 0 || (await this.database.piece.findFirst({ where }));
    return isUsed ? lapsed.map(lapsedPieceFinding) : undefined;
  }

  private async nonconformances(actor: Actor): Findings {
    const ofPours = await everyPage((query) =>
      this.queue.page(actor, { ...query, status: 'open', order: 'severity' }),
    );
    const ofGradings = await everyPage((query) =>
      this.ofMaterials.page(actor, { ...query, status: 'open' }),
    );
    const open = [
      ...ofPours.map(nonconformanceFinding),
      ...ofGradings.map(gradingNonconformanceFinding),
    ];
    const where = { plantId: actor.plant.id, placedAt: { not: null } };
    return open.length > 0 || (await this.database.pour.findFirst({ where })) ? open : undefined;
  }
}
