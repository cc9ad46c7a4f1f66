import { type Need, NEED_NAMES } from '@castbook/contracts';
import { say } from '@castbook/engine';
import {
  asBuiltChecksOf,
  concurrenceRequestKind,
  fileSeenBy,
  isOf,
  type Nonconformance,
  nonconformanceIdOf,
  nonconformancesOf,
  pieceIdOf,
  planOf,
  type PlantRecord,
  type PourFile,
  recordsNaming,
} from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { Recorder } from '../../ledger/recorder';
import { Alerts, type NewAlert } from '../alerts/alerts';
import { inspectorsOf } from '../alerts/audience';

/** An engineer is told of a concurrence too, since an owner may give it by letter. */
const TOLD: Partial<Record<Need, NewAlert['roles']>> = {
  disposition: ['engineer'],
  concurrence: ['engineer'],
  repair: ['technician'],
  reinspection: ['technician', 'engineer'],
};

/** One form writes a record for each piece. Those at the same step in the same hour share an alert. */
function keyOf(
  file: PourFile,
  id: string,
  need: Need,
  pieceId: string | undefined,
  step: PlantRecord,
): string {
  // A check is run on one piece and is no step, so it must not set that piece apart.
  const checks = new Set<PlantRecord>(asBuiltChecksOf(file, id));
  const stepsTaken = recordsNaming(file, id).filter(
    (record) => pieceIdOf(record) === pieceId && !checks.has(record),
  );
  const hour = step.receivedAt.slice(0, 'yyyy-mm-ddThh'.length);
  return ['nonconformance', id, need, stepsTaken.length, hour].join(':');
}

function about(
  file: PourFile,
  { id, headline }: Nonconformance,
): Pick<NewAlert, 'plantId' | 'detail' | 'href'> {
  return {
    plantId: file.plant.id,
    detail: say`Pour ${planOf(file).name}: ${headline}`,
    href: `/nonconformance/?pour=${file.id}&id=${id}`,
  };
}

/** Worded from the project's own view of the pour, so that it says nothing of another. */
function askingInspectors(whole: PourFile, request: PlantRecord): NewAlert[] {
  const { projectId } = request;
  if (!projectId || !isOf(concurrenceRequestKind, request)) return [];
  const { nonconformanceId, pieceId } = request.body.data;
  const file = fileSeenBy({ projectIds: [projectId] }, whole);
  const seen = file && nonconformancesOf(file).find(({ id }) => id === nonconformanceId);
  if (!file || !seen) return [];
  const key = `${keyOf(file, seen.id, 'concurrence', pieceId, request)}:${projectId}`;
  const title = `${seen.name} needs your concurrence`;
  return [{ ...about(file, seen), key, title, roles: [inspectorsOf(projectId)] }];
}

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
    return {
      ...about(file, now),
      key: keyOf(file, now.id, need, piece.id, step),
      title: `${now.name} ${NEED_NAMES[need].toLowerCase()}`,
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
  alerts.push(...steps.flatMap((step) => askingInspectors(file, step)));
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
