import type { Check } from '@castbook/engine';
import { byTimeMeasured, verdictOf, type PlantRecord, type PourFile } from '../core';
import { standingVersionOf, type AffectedPiece } from './affected-piece';
import { measurementsBehind } from './own-work';
import { distinctFailuresOf, type Nonconformance } from './read-nonconformances';

export interface Remeasurements {
  passing: PlantRecord[];
  /** The latest measurements that do not pass. */
  failing: PlantRecord[];
  /** The failures that nobody has measured again. */
  missing: PlantRecord[];
}

function checksOf({ body }: PlantRecord): Check[] {
  return body.judgement?.checks ?? [];
}

/** Tells one piece, strand or load of a pour from the next. */
function placeMeasured({ kind, subject, body }: PlantRecord): string {
  const { strand, loadNumber } = body.data as { strand?: number; loadNumber?: number };
  return [kind, subject, strand, loadNumber].join(' ');
}

function isJudgedBy(record: PlantRecord, failed: Check): boolean {
  return checksOf(record).some(
    ({ rule, subject }) => rule === failed.rule && subject === failed.subject,
  );
}

/** What has been measured since, of each limit that a piece failed. A repair counts from its own time. */
export function remeasurementsOf(
  file: PourFile,
  nonconformance: Nonconformance,
  { piece, decision, repair }: AffectedPiece,
): Remeasurements {
  const latest = new Set<PlantRecord>();
  const missing = new Set<PlantRecord>();
  for (const failure of distinctFailuresOf(nonconformance, piece.id)) {
    if (!standingVersionOf(file, failure)) continue;
    const firsts = measurementsBehind(file, failure);
    const places = firsts.map(placeMeasured);
    const since = (decision === 'repair' && repair ? repair : failure).measuredAt;
    const later = file.records
      .filter((record) => places.includes(placeMeasured(record)) && !firsts.includes(record))
      .filter((record) => record.measuredAt >= since && file.isCurrent(record))
      .sort(byTimeMeasured);
    for (const failed of checksOf(failure).filter(({ verdict }) => verdict === 'fail')) {
      const again = later.findLast((record) => isJudgedBy(record, failed));
      if (again) latest.add(again);
      else missing.add(failure);
    }
  }
  return {
    passing: [...latest].filter((record) => verdictOf(record) === 'pass'),
    failing: [...latest].filter((record) => verdictOf(record) !== 'pass'),
    missing: [...missing],
  };
}
