import { NEED_NAMES, type Need } from '@castbook/contracts';
import { say } from '@castbook/engine';
import {
  nonconformanceIdOf,
  nonconformancesOf,
  pieceIdOf,
  planOf,
  recordsNaming,
  type Nonconformance,
  type PlantRecord,
  type PourFile,
} from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Alerts, type NewAlert } from '../alerts/alerts';
import { Recorder } from '../ledger/recorder';

/** An engineer asks the owner for concurrence. The inspector finds it among the work that is due. */
const TOLD: Partial<Record<Need, NewAlert['roles']>> = {
  disposition: ['engineer'],
  concurrence: ['engineer'],
  repair: ['technician'],
  reinspection: ['technician', 'engineer'],
};

function alertsOf(
  file: PourFile,
  now: Nonconformance,
  before: Nonconformance | undefined,
  step: PlantRecord,
): NewAlert[] {
  return now.pieces.flatMap(({ piece, need }) => {
    const roles = need && TOLD[need];
    const neededBefore = before?.pieces.find((each) => each.piece.id === piece.id)?.need;
    if (!roles || need === neededBefore) return [];
    // One form writes a record for each piece. Those at the same step in the same hour share an alert.
    const stepsTaken = recordsNaming(file, now.id).filter(
      (record) => pieceIdOf(record) === piece.id,
    );
    const hour = step.receivedAt.slice(0, 'yyyy-mm-ddThh'.length);
    return {
      plantId: file.plant.id,
      key: ['nonconformance', now.id, need, stepsTaken.length, hour].join(':'),
      title: `${now.name} ${NEED_NAMES[need].toLowerCase()}`,
      detail: say`Pour ${planOf(file).name}: ${now.headline}`,
      href: `/nonconformance/?pour=${file.id}&id=${now.id}`,
      roles,
      isUrgent: now.severity === 'critical',
    };
  });
}

function alertsAfter(records: PlantRecord[], file: PourFile): NewAlert[] {
  const steps = records.filter(nonconformanceIdOf);
  if (steps.length === 0) return [];
  const written = new Set(records);
  const earlier = nonconformancesOf(file.where((record) => !written.has(record)));
  const alerts = nonconformancesOf(file).flatMap((now) => {
    const step = steps.find((record) => nonconformanceIdOf(record) === now.id);
    const before = earlier.find(({ id }) => id === now.id);
    return step ? alertsOf(file, now, before, step) : [];
  });
  return [...new Map(alerts.map((alert) => [alert.key, alert])).values()];
}

/** Tells whoever must take a nonconformance's next step. */
@Injectable()
export class StepAlerts {
  constructor(recorder: Recorder, alerts: Alerts) {
    recorder.onWrite(async ({ records, file }, db) => {
      for (const alert of file ? alertsAfter(records, file) : []) await alerts.raise(alert, db);
    });
  }
}
