import type { Check } from '@castbook/engine';
import { verdictOf, type PlantRecord, type PourFile } from '../core';
import { standingVersionOf, type AffectedPiece } from './affected-piece';
import { failuresHolding, type Nonconformance } from './read-nonconformances';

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

/** Tells one strand of a pour from the next. */
function strandOf({ body }: PlantRecord): unknown {
  return (body.data as { strand?: unknown }).strand;
}

function measuresAgain(record: PlantRecord, failure: PlantRecord, failed: Check): boolean {
  const isSamePlace = record.subject === failure.subject && strandOf(record) === strandOf(failure);
  return (
    isSamePlace &&
    record.id !== failure.id &&
    record.kind === failure.kind &&
    checksOf(record).some(({ rule, subject }) => rule === failed.rule && subject === failed.subject)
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
  for (const failure of failuresHolding(nonconformance, piece.id)) {
    if (!standingVersionOf(file, failure)) continue;
    const since = (decision === 'repair' && repair ? repair : failure).measuredAt;
    const later = file.records
      .filter((record) => record.measuredAt >= since && file.isCurrent(record))
      .sort((a, b) => a.measuredAt.localeCompare(b.measuredAt));
    for (const failed of checksOf(failure).filter(({ verdict }) => verdict === 'fail')) {
      const again = later.findLast((record) => measuresAgain(record, failure, failed));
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
