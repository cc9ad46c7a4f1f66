import { hoursBetween, inUnit, type Phrase, say } from '@castbook/engine';
import type { PlantRecord } from '../core';
import { kindNamed } from '../features';
import { isRemark } from '../owner';

/** A house rule, which judges nothing: a tablet that was out of reach for a shift is not late. */
export const LATE_AFTER_HOURS = 24;

const TOLD_IN_DAYS_FROM_HOURS = 48;

function delayOf({ measuredAt, receivedAt }: PlantRecord): number {
  return hoursBetween(measuredAt, receivedAt);
}

export function isLate(record: PlantRecord): boolean {
  const kind = kindNamed(record.kind);
  const hasNoTime = kind.scope === 'pour' && kind.timeless;
  if (hasNoTime || isRemark(record.kind) || record.body.causedBy || record.body.corrects)
    return false;
  return delayOf(record) > LATE_AFTER_HOURS;
}

/** "up to 3 days after the work", of late entries. */
export function howLate(records: PlantRecord[]): Phrase {
  const hours = records.reduce((max, record) => Math.max(max, delayOf(record)), 0);
  const delay = inUnit(hours, hours < TOLD_IN_DAYS_FROM_HOURS ? 'h' : 'd');
  return say`${records.length > 1 ? 'up to ' : ''}${delay} after the work`;
}
